using System.Diagnostics.CodeAnalysis;
using System.Text;
using JsonPathTools.Conversion;
using JsonPathTools.Errors;
using JsonPathTools.Input;
using JsonPathTools.LiveObjects;
using JsonPathTools.Output;
using JsonPathTools.Runtime;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools;

/// <summary>
/// A value that a path matched, and where it stands. It outlives its file: it keeps its own bytes, and decodes them
/// when asked.
/// </summary>
public sealed class JsonMatch : IDocumentHolder, IFormattable
{
    private const int ShownLength = 1000;

    // The depth was checked when the document was read.
    private static readonly ReadOptions AnyDepth = new() { MaxDepth = int.MaxValue };

    private readonly NormalizedPath _place;

    // Under -Where a path starts at a record. The place is still told from the document's root, where an edit starts.
    private readonly long? _recordIndex;
    private readonly byte[]? _json;
    private readonly Node _live;

    /// <param name="match">A match with its location.</param>
    /// <param name="document">What the path started from.</param>
    /// <param name="origin">An earlier match that served as the document. Lines are those of its file.</param>
    internal JsonMatch(in Match match, InputDocument document, JsonMatch? origin)
    {
        Node node = match.Node;
        _place = match.Location!.Path;
        Type = node.Type;
        Path = document.Path;
        _recordIndex = document.Index;
        if (node.Source is LiveValue live)
            _live = live.HandOver(CancellationToken.None);
        else
            _json = (node.Source as JsonText)?.CopyBytes(node) ?? Encoding.UTF8.GetBytes(node.GetRawText());

        // A match that has no line stands in no text, and neither does anything inside it.
        if (node.Source is not JsonText text || !match.Location.IsInDocument || origin is { Line: null })
            return;
        (long line, long column) = text.PositionOf(node);
        Line = origin is null ? line : origin.Line + line - 1;
        Column = origin is null || line > 1 ? column : origin.Column + column - 1;
    }

    /// <summary>The normalized path of RFC 9535. That of a computed value ends in the call.</summary>
    public string JsonPath => _recordIndex is { } index ? $"$[{index}]{_place.ToString()[1..]}" : _place.ToString();

    /// <summary>The JSON Pointer of RFC 6901; null for a computed value.</summary>
    [SuppressMessage("Naming", "CA1720", Justification = "It is the standard's own name.")]
    public string? Pointer =>
        _recordIndex is { } index && _place.ToPointer() is { } inRecord ? $"/{index}{inRecord}" : _place.ToPointer();

    /// <summary>The member's name or the element's index; null for the root and for a computed value.</summary>
    public object? Key => ReferenceEquals(_place, NormalizedPath.Root) ? _recordIndex : _place.Key;

    public JsonType Type { get; }

    public object? Value => field ??= PowerShellValue.From(ToNode());

    /// <summary>The JSON text, as it stands in the source.</summary>
    public string Raw => _json is null ? _live.GetRawText() : Encoding.UTF8.GetString(_json);

    /// <summary>The file, if the document came from one.</summary>
    public string? Path { get; }

    /// <summary>The line on which the value starts, from 1; null unless the value stands in text.</summary>
    public long? Line { get; }

    /// <summary>The column in which the value starts, from 1; null unless the value stands in text.</summary>
    public long? Column { get; }

    Node IDocumentHolder.Root => ToNode();

    public override string ToString() => JsonPath;

    /// <summary>Gives the views a property's text that is safe to show, as in <c>'{0:Value}' -f $match</c>.</summary>
    string IFormattable.ToString(string? format, IFormatProvider? formatProvider) => format switch
    {
        nameof(JsonPath) => Printable.Of(JsonPath),
        nameof(Pointer) => Printable.Of(Pointer),
        nameof(Key) => Printable.Of(Key?.ToString()),
        nameof(Path) => Printable.Of(Path),
        nameof(Value) => _json is null ? JsonPreview.Of(_live, ShownLength) : PreviewOf(_json),
        _ => ToString(),
    };

    // The text as written, on one line.
    private static string PreviewOf(byte[] json)
    {
        const StringSplitOptions Trimmed = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;
        int length = Math.Min(json.Length, ShownLength * 4);
        string start = string.Join(' ', Encoding.UTF8.GetString(json, 0, length).Split(['\r', '\n'], Trimmed));
        return Printable.Of(length < json.Length ? $"{start}..." : start, ShownLength);
    }

    internal Node ToNode() => _json is null ? _live : JsonText.Parse(_json, AnyDepth);
}
