using System.Buffers;
using System.Text;

namespace JsonPathTools.Text;

/// <summary>
/// What stands where a document should have started: what kind of text it is, and where JSON follows.
/// </summary>
internal sealed class ForeignText
{
    private const int MostBytes = 64 << 10;
    private const int MostLines = 200;

    private static readonly SearchValues<byte> KeyBytes =
        SearchValues.Create("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-./"u8);

    /// <summary>The offset of the first document after the text; null if none is near.</summary>
    public long? JsonStart { get; private set; }

    /// <summary>Whether the search gave up before the end of the text.</summary>
    public bool GoesOn { get; private set; }

    public bool IsYaml { get; private set; }

    /// <summary>Whether it is JSON with quotes around it, such as a shell has left there.</summary>
    public bool IsQuotedJson { get; private set; }

    /// <summary>Whether its first line has several words.</summary>
    public bool IsProse { get; private set; }

    /// <summary>Whether it starts with a bracket, as a document does that is broken at its very start.</summary>
    public bool StartsWithBracket { get; private set; }

    /// <summary>Null if the text at <paramref name="start"/> does begin as JSON.</summary>
    /// <param name="isOneLine">Whether only that line is in question, as in JSON Lines.</param>
    public static ForeignText? At(ByteSource source, long start, bool isOneLine)
    {
        byte[] buffer = ArrayPool<byte>.Shared.Rent(MostBytes + Sizes.Padding);
        try
        {
            int length = source.ReadWhatIsThere(start, buffer.AsSpan(0, isOneLine ? MostBytes / 16 : MostBytes));
            if (isOneLine && Spacing.IndexOfLineBreak(buffer.AsSpan(0, length)) is >= 0 and int lineEnd)
                length = lineEnd;
            buffer.AsSpan(length, Sizes.Padding).Fill((byte)' ');
            var found = new ForeignText();
            found.Examine(buffer.AsSpan(0, length), start);
            return found.JsonStart == start ? null : found;
        }
        finally
        {
            ArrayPool<byte>.Shared.Return(buffer);
        }
    }

    /// <summary>Whether a text starts with a quote, and an object or an array inside it.</summary>
    public static bool StartsQuotedJson(ReadOnlySpan<byte> text) =>
        text is [var quote, var opener, .. var rest] && Symbols.IsQuote(quote) && Symbols.IsOpener(opener)
        && rest.TrimStart(" \t\r\n"u8) is [] or [(byte)'"' or (byte)'{', ..];

    private void Examine(ReadOnlySpan<byte> text, long start)
    {
        int at = 0, lines = 0;
        var finding = new Finding(FindingKind.Text, 0);
        while (at < text.Length && lines < MostLines && finding.Kind == FindingKind.Text)
        {
            finding = DocumentFinder.Next(text[at..], isLast: true);
            at += finding.Offset;
            lines += at > 0 && text[at - 1] == '\n' ? 1 : 0;
        }

        bool hasJson = finding.Kind == FindingKind.Document;
        JsonStart = hasJson ? start + at : null;
        GoesOn = lines == MostLines || text.Length == MostBytes;
        IsQuotedJson = StartsQuotedJson(text);
        StartsWithBracket = text is [var first, ..] && Symbols.IsBracket(first);
        IsProse = !StartsWithBracket && LineOf(text).Trim(" "u8).Contains((byte)' ');

        // YAML may hold JSON, but not at the margin or as an event's data.
        ReadOnlySpan<byte> before = text[..at];
        ReadOnlySpan<byte> label = before[(before.LastIndexOfAny((byte)'\n', (byte)'\r') + 1)..].TrimEnd((byte)' ');
        IsYaml = !(hasJson && (label.IsEmpty || label.SequenceEqual("data:"u8))) && StartsAsYaml(before, hasJson);
    }

    private static ReadOnlySpan<byte> LineOf(ReadOnlySpan<byte> text) =>
        Spacing.IndexOfLineBreak(text) is >= 0 and int end ? text[..end] : text;

    private static bool StartsAsYaml(ReadOnlySpan<byte> text, bool hasJson)
    {
        int entries = 0;
        bool hasPhrase = false;
        while (!text.IsEmpty && entries < 2)
        {
            ReadOnlySpan<byte> line = LineOf(text).Trim(" "u8);
            text = text[Math.Min(LineOf(text).Length + 1, text.Length)..];
            if (line is [] or [(byte)'#', ..] || line.SequenceEqual("---"u8) || line.StartsWith("%YAML"u8))
                continue;
            if (!IsYamlEntry(line))
                return false;
            hasPhrase |= line.Count((byte)' ') > 1;
            entries++;
        }

        // One line such as "curl: could not resolve host" is a message.
        return entries == 2 || (entries == 1 && !hasPhrase && !hasJson);
    }

    private static bool IsYamlEntry(ReadOnlySpan<byte> line)
    {
        if (line is [(byte)'-'] or [(byte)'-', (byte)' ', ..])
            return true;
        int colon = line.IndexOfAnyExcept(KeyBytes);
        bool hasKey = colon > 0 && line[colon..] is [(byte)':'] or [(byte)':', (byte)' ', ..];
        return hasKey && !IsLabel(Encoding.ASCII.GetString(line[..colon]));
    }

    // These start messages and server-sent events.
    private static bool IsLabel(string key) =>
        key is "event" or "retry" or "INFO" or "DEBUG" or "VERBOSE"
        || key.ToUpperInvariant() is "WARNING" or "WARN" or "ERROR" or "FATAL";
}
