namespace JsonPathTools.Text;

/// <summary>
/// Knows whether a text is JSON Lines, and so what a broken document costs: its own lines, or the rest of the text.
/// It reads the source only when asked.
/// </summary>
internal sealed class RecordLines(ByteSource source, ReadOptions options, FaultReport report)
{
    // So many lines that each open a container and close none are cut records, not one deep document.
    private const int CutLinesInRow = 100;

    // Text after a broken record is scanned again. Past this much of that, beyond the text's length, it is passed over.
    private const long RereadAllowance = 64 << 20;

    private long _previousEnd = -1;
    private bool? _wasOneLine = false;
    private long _rereadBytes;

    public SourceLines Lines => field ??= new SourceLines(source, options.Cancellation);

    /// <summary>Where the last sound document starts; the text from there on must stay readable.</summary>
    public long PreviousStart { get; private set; }

    public bool IsJsonLines
    {
        get
        {
            if (IsNamedAsLines)
                return true;
            _wasOneLine ??= Lines.FindBreak(PreviousStart, _previousEnd) < 0;
            return _wasOneLine.Value;
        }
    }

    private bool IsNamedAsLines => IsNameOfLines(source.Path, source.Format.IsGzip);

    public static bool IsNameOfLines(string? path, bool isGzip) =>
        Path.GetExtension(isGzip ? Path.GetFileNameWithoutExtension(path) : path)?.ToUpperInvariant()
            is ".JSONL" or ".NDJSON";

    public void Passed(long start, long end) => (PreviousStart, _previousEnd, _wasOneLine) = (start, end, null);

    /// <summary>For a document so large that its text may be gone from a pipe.</summary>
    public void PassedLarge(long end, bool isOneLine) =>
        (PreviousStart, _previousEnd, _wasOneLine) = (end, end, isOneLine);

    public void ResumedAt(long offset) => (PreviousStart, _previousEnd, _wasOneLine) = (offset, -1, true);

    public bool SharesLineWithPrevious(long start) => _previousEnd >= 0 && Lines.FindBreak(_previousEnd, start) < 0;

    /// <summary>The broken document that starts here, if the text can be read on after it; otherwise null.</summary>
    public BrokenRecord? FindBroken(long start, Fault fault)
    {
        long released = report.Lines.Released;
        (int margin, byte previous) = Lines.LookBack(start, released);
        if (!IsJsonLines && !options.Extract && previous != Spacing.RecordSeparator)
            return null;

        // The start of a huge record may be gone from a pipe.
        if (start < released && report.Lines.StartOfReleasedLine > start)
            return null;
        SourceLine first = Lines.ReadFrom(Math.Max(start, released));
        _rereadBytes += Math.Max(fault.Reach - first.End, 0);
        if (_rereadBytes > RereadAllowance + (16 * start) && fault.Reach > first.End)
            first = first with { End = Lines.ReadFrom(fault.Reach).End };
        return new BrokenRecord(Lines, first, margin, fault.Offset, IsNamedAsLines);
    }

    /// <summary>
    /// A record that is cut off runs into the next one, where the scanner first notices. The fault is the cut.
    /// </summary>
    public Fault Blame(Fault fault, long start, BrokenRecord? record)
    {
        if (fault.Kind is FaultKind.TokenTooLong or FaultKind.DamagedGzip || start < report.Lines.Released)
            return fault;
        bool isCutOff = record?.IsCutOff ?? (fault.Kind == FaultKind.TooDeep && StartsWithCutLines(start, fault));
        long lineEnd = isCutOff ? Lines.FindBreak(start, fault.Offset) : -1;
        return lineEnd < 0 ? fault : new Fault(FaultKind.CutRecord, lineEnd);
    }

    private bool StartsWithCutLines(long start, Fault fault)
    {
        SourceLine? next = Lines.ReadFrom(start);
        for (int count = 0; count < CutLinesInRow; count++)
        {
            if (next is not { Indent: 0 } line || !Symbols.IsOpener(line.First) || line.End > fault.Offset)
                return false;
            if (line.End == line.Start + 1)
                return false;
            next = Lines.ReadAfter(line.End);
        }

        return true;
    }
}
