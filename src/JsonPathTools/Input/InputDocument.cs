using JsonPathTools.Values;

namespace JsonPathTools.Input;

/// <summary>What a cmdlet's paths start from: a document, or under -Where a record.</summary>
/// <param name="Path">The file that it stands in, if any.</param>
internal readonly record struct InputDocument(Node Root, string? Path)
{
    /// <summary>For a record that is an element of its document, which one.</summary>
    public long? Index { get; init; }

    /// <summary>Whether it arrived as an object, and so stays valid when the reading has moved on.</summary>
    public bool IsPipedObject { get; init; }

    /// <summary>
    /// Whether the path has read this array as it was collected. It now serves only to explain a miss.
    /// </summary>
    public bool IsAnswered { get; init; }

    /// <summary>Set if such an array holds only so many of the records.</summary>
    public long? SampledRecords { get; init; }
}
