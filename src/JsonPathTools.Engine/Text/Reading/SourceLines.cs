namespace JsonPathTools.Text;

/// <summary>How a line begins and ends, which tells a record of its own from a part of a longer document.</summary>
/// <param name="End">The offset of its line break, or of the end of the text.</param>
/// <param name="First">Its first byte that is no blank; 0 if it has none. <paramref name="Last"/> is the last.</param>
/// <param name="EndsElement">Whether it ends with a closer and a comma.</param>
/// <param name="IsMember">Whether it starts with a quoted name and a colon.</param>
/// <param name="HasDocument">Whether a document starts on it, with or without text before.</param>
internal readonly record struct SourceLine(
    long Start, long End, int Indent, byte First, byte Last, bool EndsElement, bool IsMember, bool HasDocument);

/// <summary>Reads lines straight from a source, for the rare questions that the tape cannot answer.</summary>
internal sealed class SourceLines(ByteSource source, CancellationToken cancellation)
{
    // Of a longer line only this much is looked at, from each end.
    private const int Sample = 1024;

    /// <summary>The offset of the first line break in a range, or -1.</summary>
    public long FindBreak(long from, long to = long.MaxValue) => FindBreak(from, to, out _);

    /// <summary>The line that starts here, or the rest of one.</summary>
    public SourceLine ReadFrom(long start)
    {
        FindBreak(start, long.MaxValue, out long end);
        Span<byte> buffer = stackalloc byte[Sample + Sizes.Padding];
        buffer.Fill((byte)' ');
        ReadOnlySpan<byte> head = Read(start, end, buffer), content = Spacing.SkipBlanks(head);
        int indent = head.Length - head.TrimStart(" \t"u8).Length;
        byte first = content.IsEmpty ? Blank(end - start) : content[0];
        bool isMember = IsMember(content);
        bool hasDocument = DocumentFinder.Next(head, isLast: true).Kind == FindingKind.Document;

        ReadOnlySpan<byte> tail = TrimEnd(end - start > Sample ? Read(end - Sample, end, buffer) : head);
        byte last = tail.IsEmpty ? default : tail[^1];
        bool endsElement = last == ',' && TrimEnd(tail[..^1]) is [.., var closer] && Symbols.IsCloser(closer);
        return new SourceLine(start, end, indent, first, last, endsElement, isMember, hasDocument);
    }

    /// <summary>The next line that is not blank; null if the text has none, or none yet.</summary>
    public SourceLine? ReadAfter(long lineEnd) => ReadAfter(ref lineEnd);

    /// <summary>The same, and moves <paramref name="lineEnd"/> over the blank lines.</summary>
    public SourceLine? ReadAfter(ref long lineEnd)
    {
        Span<byte> lineBreak = stackalloc byte[1];
        while (source.ReadWhatIsThere(lineEnd, lineBreak) > 0)
        {
            SourceLine line = ReadFrom(lineEnd + 1);
            if (line.First != default)
                return line;
            lineEnd = line.End;
        }

        return null;
    }

    /// <summary>The indent of the line that an offset is on, and the byte before the offset.</summary>
    public (int Indent, byte Previous) LookBack(long offset, long earliest)
    {
        ReadOnlySpan<byte> text = Read(Math.Max(earliest, offset - Sample), offset, stackalloc byte[Sample]);
        text = text[(text.LastIndexOfAny((byte)'\n', (byte)'\r') + 1)..];
        return (text.Length - text.TrimStart(" \t"u8).Length, text is [.., var previous] ? previous : default);
    }

    private ReadOnlySpan<byte> Read(long start, long end, Span<byte> buffer) =>
        start < end ? buffer[..source.ReadWhatIsThere(start, buffer[..(int)Math.Min(end - start, Sample)])] : [];

    // A line whose indent fills the sample is not known to be empty.
    private static byte Blank(long length) => length > Sample ? (byte)' ' : default;

    private static bool IsMember(ReadOnlySpan<byte> content)
    {
        if (content is not [(byte)'"', .. var rest] || rest.IndexOf((byte)'"') is not (>= 0 and int quote))
            return false;
        return Spacing.SkipBlanks(rest[(quote + 1)..]) is [(byte)':', ..];
    }

    private static ReadOnlySpan<byte> TrimEnd(ReadOnlySpan<byte> text)
    {
        while (true)
        {
            text = text.TrimEnd(" \t"u8);
            int code = text.LastIndexOf(Spacing.Escape);
            if (code < 0 || code + Spacing.ColorCodeLength(text[code..]) != text.Length)
                return text;
            text = text[..code];
        }
    }

    private long FindBreak(long from, long to, out long stop)
    {
        Span<byte> buffer = stackalloc byte[4096];
        for (stop = from; stop < to;)
        {
            cancellation.ThrowIfCancellationRequested();
            int read = source.ReadWhatIsThere(stop, buffer[..(int)Math.Min(buffer.Length, to - stop)]);
            if (read == 0)
                break;
            int index = Spacing.IndexOfLineBreak(buffer[..read]);
            stop += index < 0 ? read : index;
            if (index >= 0)
                return stop;
        }

        return -1;
    }
}
