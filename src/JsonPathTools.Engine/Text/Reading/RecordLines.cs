namespace JsonPathTools.Text;

/// <summary>Knows whether a text is JSON Lines, and so where a broken record ends. It reads the source only when asked.</summary>
internal sealed class RecordLines(ByteSource source, ReadOptions options)
{
    private long _previousEnd = -1;
    private bool? _wasOneLine = false;

    /// <summary>Where the last sound document starts; the text from there on must stay readable.</summary>
    public long PreviousStart { get; private set; }

    public bool IsJsonLines => IsNamedAsLines || (_wasOneLine ??= FindLineBreak(PreviousStart, _previousEnd) < 0);

    private bool IsNamedAsLines => IsNameOfLines(source.Path, source.Format.IsGzip);

    public static bool IsNameOfLines(string? path, bool isGzip) =>
        Path.GetExtension(isGzip ? Path.GetFileNameWithoutExtension(path) : path)?.ToUpperInvariant() is ".JSONL" or ".NDJSON";

    public void Passed(long start, long end)
    {
        // A document that streamed may be gone from a pipe; it is no line of a log.
        bool hasStreamed = end - start > options.CheckedBytes;
        (PreviousStart, _previousEnd, _wasOneLine) = hasStreamed ? (end, end, false) : (start, end, (bool?)null);
    }

    public bool SharesLineWithPrevious(long start) => _previousEnd >= 0 && FindLineBreak(_previousEnd, start) < 0;

    /// <summary>A record that is cut off runs into the next one, where the scanner first notices. The fault is the cut.</summary>
    public Fault Blame(Fault fault, long recordStart)
    {
        if (fault.Kind is FaultKind.TooDeep or FaultKind.TokenTooLong or FaultKind.DamagedGzip || !IsJsonLines)
            return fault;
        long lineEnd = FindLineBreak(recordStart, fault.Offset);
        if (lineEnd < 0)
            return fault;

        // An indented line continues a document of many lines, whose fault is where it was found.
        Span<byte> next = stackalloc byte[16];
        ReadOnlySpan<byte> nextLine = next[..source.Read(lineEnd, next)].TrimStart("\r\n"u8);
        return IsNamedAsLines || nextLine.IsEmpty || Symbols.IsOpener(nextLine[0]) ? new Fault(FaultKind.CutRecord, lineEnd) : fault;
    }

    /// <summary>Where to read on after a broken record, or -1 if the text must end with it.</summary>
    public long ResumeAfter(long recordStart)
    {
        long lineEnd = IsJsonLines ? FindLineBreak(recordStart, long.MaxValue) : -1;

        // The line break has yet to arrive, with the next piece.
        if (lineEnd < 0 && IsJsonLines && source is Spool { IsOpen: true } spool)
            lineEnd = spool.Length;
        if (lineEnd >= 0)
            (PreviousStart, _previousEnd, _wasOneLine) = (lineEnd, -1, true);
        return lineEnd;
    }

    private long FindLineBreak(long from, long to)
    {
        Span<byte> buffer = stackalloc byte[4096];
        try
        {
            for (int read; from < to && (read = source.Read(from, buffer[..(int)Math.Min(buffer.Length, to - from)])) > 0; from += read)
            {
                options.Cancellation.ThrowIfCancellationRequested();
                int index = buffer[..read].IndexOfAny((byte)'\n', (byte)'\r');
                if (index >= 0)
                    return from + index;
            }
        }
        catch (Exception lost) when (lost is InvalidDataException or TextReleasedException)
        {
            // A damaged archive has no more lines, and a document that streamed was no line of a log.
        }

        return -1;
    }
}
