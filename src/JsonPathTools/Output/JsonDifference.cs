using JsonPathTools.Comparison;
using JsonPathTools.Conversion;
using JsonPathTools.Errors;
using JsonPathTools.Output;
using JsonPathTools.Values;

namespace JsonPathTools;

/// <summary>One place where a document departs from the reference.</summary>
public sealed class JsonDifference : IFormattable
{
    private const int ShownLength = 200;

    private readonly string _referenceText;
    private readonly string _differenceText;

    internal JsonDifference(Difference difference, string? path, CancellationToken cancellation)
    {
        Path = path;
        JsonPath = difference.Path.ToString();
        Kind = difference.Kind;
        (Reference, _referenceText) = Read(difference.Reference, cancellation);
        (Difference, _differenceText) = Read(difference.Input, cancellation);
    }

    /// <summary>The normalized path: in the reference for a removed value, otherwise in the input.</summary>
    public string JsonPath { get; }

    public JsonDifferenceKind Kind { get; }

    /// <summary>The value in the reference; null if it was added.</summary>
    public object? Reference { get; }

    /// <summary>The value in the input; null if it was removed.</summary>
    public object? Difference { get; }

    /// <summary>The file that was compared with the reference; null for other input.</summary>
    public string? Path { get; }

    /// <summary>The reference's value as short JSON that is safe to show; empty if there is none.</summary>
    public string FormatReference() => _referenceText;

    /// <summary>The input's value as short JSON that is safe to show; empty if there is none.</summary>
    public string FormatDifference() => _differenceText;

    public override string ToString() => Printable.Of(JsonPath) + Kind switch
    {
        JsonDifferenceKind.Added => $": expected nothing, but got {_differenceText}",
        JsonDifferenceKind.Removed => $": expected {_referenceText}, but it is missing",
        _ => $": expected {_referenceText}, but got {_differenceText}",
    };

    /// <summary>Gives the views their text. In Constrained Language Mode they can use -f, but call no method.</summary>
    string IFormattable.ToString(string? format, IFormatProvider? formatProvider) => format switch
    {
        nameof(JsonPath) => Printable.Of(JsonPath),
        nameof(Reference) => _referenceText,
        nameof(Difference) => _differenceText,
        _ => ToString(),
    };

    private static (object? Value, string Text) Read(Node node, CancellationToken cancellation) => node.Exists
        ? (PowerShellValue.From(node, asHashtable: false, cancellation), JsonPreview.Of(node, ShownLength))
        : (null, "");
}
