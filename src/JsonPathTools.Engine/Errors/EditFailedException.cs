namespace JsonPathTools;

/// <summary>An edit or patch cannot apply; nothing was changed.</summary>
public sealed class EditFailedException : JsonPathToolsException
{
    internal EditFailedException(string message, Exception? cause = null)
        : base(message, cause)
    {
    }

    /// <summary>Null if the failure has nothing to do with a path, as when a file cannot be saved.</summary>
    public JsonPathMissReason? Reason { get; internal init; }

    /// <summary>The step that failed, as an index into <see cref="JsonPath.Segments"/>.</summary>
    public int? SegmentIndex { get; internal set; }

    internal override string ErrorId => "EditFailed";
}
