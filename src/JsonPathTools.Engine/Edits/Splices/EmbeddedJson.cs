using System.Globalization;
using System.Text;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Edits;

/// <summary>Edits the JSON that a string holds, as a document of its own.</summary>
internal static class EmbeddedJson
{
    /// <summary>Whether a value is a string that starts and ends as an object or an array does.</summary>
    public static bool IsLikelyIn(Node value) =>
        value.Type == JsonType.String && value.GetString().AsSpan().Trim() is ['{', .., '}'] or ['[', .., ']'];

    /// <summary>Does nothing unless the value is a string that holds one document.</summary>
    public static void Edit(EditSite host, Action<EditSite> edit)
    {
        if (host.Value.Type != JsonType.String)
            return;
        MemorySource source = MemorySource.Of(host.Value.GetString());
        if (Parse(source, host.Cancellation) is not { Exists: true } root)
            return;

        using var window = new TextWindow(source, TextEditor.WindowSize);
        var splices = new SpliceList(window);
        var document = new DocumentText(root, window, reader: null);
        edit(new Planner(document, splices, host.Log, host.Cancellation) { Host = host }.Root);
        if (splices.ToList() is { Count: > 0 } changes)
            host.ReplaceWithin(changes);
    }

    private static Node Parse(MemorySource source, CancellationToken cancellation)
    {
        try
        {
            return DocumentReader.ReadOnly(source, ReadOptions.Default with { Cancellation = cancellation });
        }
        catch (InvalidJsonException)
        {
            return default;
        }
    }
}

/// <summary>Finds the bytes of a string's content among its escapes, going forward only.</summary>
/// <param name="window">The text that holds the string.</param>
/// <param name="start">The offset of its opening quote.</param>
internal sealed class StringContent(TextWindow window, long start)
{
    private const int UnicodeEscapeLength = 6;

    private readonly bool _hasSingleQuotes = window[start] == '\'';
    private long _offset = start + 1;
    private long _decoded;

    /// <summary>Where the text spells the character that starts at a byte of the content.</summary>
    public long OffsetOf(long decoded)
    {
        while (_decoded < decoded)
        {
            (int spelled, int bytes) = MeasureNext();
            _offset += spelled;
            _decoded += bytes;
        }

        return _offset;
    }

    /// <summary>Spells new content for this string.</summary>
    public string Escape(string content)
    {
        string escaped = JsonString.Quote(content)[1..^1];
        return _hasSingleQuotes ? escaped.Replace("'", "\\'") : escaped;
    }

    private (int Spelled, int Bytes) MeasureNext()
    {
        if (window[_offset] != '\\')
            return (1, 1);
        if (UnitAt(_offset) is not { } unit)
            return (2, 1);
        if (char.IsHighSurrogate(unit) && UnitAt(_offset + UnicodeEscapeLength) is { } low && char.IsLowSurrogate(low))
            return (2 * UnicodeEscapeLength, 4);

        // Half of a pair has no UTF-8, so the content holds it as an escape too.
        return (UnicodeEscapeLength, char.IsSurrogate(unit) ? UnicodeEscapeLength : new Rune(unit).Utf8SequenceLength);
    }

    private char? UnitAt(long offset)
    {
        if (!window.HasAt(offset, "\\u"u8))
            return null;
        string digits = window.GetString(offset + 2, offset + UnicodeEscapeLength);
        return (char)ushort.Parse(digits, NumberStyles.HexNumber, CultureInfo.InvariantCulture);
    }
}
