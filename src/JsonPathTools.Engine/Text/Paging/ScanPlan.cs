namespace JsonPathTools.Text;

/// <summary>
/// Runs of new text. A scan needs the state in which the text before it ends, so one run normally has to wait for
/// another. Once a run has shown a <see cref="RecordBoundary"/>, the next ones go from boundary to boundary, and can be
/// scanned at the same time. Whoever takes the pages must check that each starts where, and in the state in which, the
/// one before it ended.
/// </summary>
/// <param name="guessesAfter">No boundary is used before this offset.</param>
internal sealed class ScanPlan(ByteSource source, ReadOptions options, long start, ScanState state, long guessesAfter)
    : IRunPlan
{
    private volatile RunStart? _next = new(start, state, null);

    private int RunSize => ReadAhead.RunPages * options.PageSize;

    public IEnumerable<Page>? NextRun(PageScanner scanner)
    {
        if (_next is not { } from)
            return null;

        // Half a page short, so that the boundary mostly falls within the run's last page.
        long earliest = from.Offset + RunSize - (options.PageSize / 2);
        long end = from.Boundary?.Find(source, earliest, options.PageSize) ?? -1;
        _next = end < 0 ? null : new RunStart(end, from.Boundary!.State, from.Boundary);
        return end < 0 ? ScanOn(scanner, from) : ScanUpTo(end, scanner, from);
    }

    private static IEnumerable<Page> ScanUpTo(long end, PageScanner scanner, RunStart from)
    {
        for ((long offset, ScanState state, _) = from; offset < end;)
        {
            // A fault may come of a wrong guess at either end. If it is real, the scan that fills the gap finds it
            // again.
            Page page = scanner.ScanFrom(offset, state, end);
            if (!page.HasSuccessor)
            {
                PagePool.Return(page);
                break;
            }

            (offset, state) = (offset + page.End, page.EndState);
            yield return page;
        }
    }

    private IEnumerable<Page> ScanOn(PageScanner scanner, RunStart from)
    {
        (long offset, ScanState state, _) = from;
        RecordBoundary? outermost = null;
        while (offset < from.Offset + RunSize)
        {
            Page page = scanner.ScanFrom(offset, state);
            (offset, state) = (offset + page.End, page.EndState);
            if (offset >= guessesAfter && !(outermost?.State.Depth <= page.MinDepth))
                outermost = RecordBoundary.On(page, options.Extract) ?? outermost;
            yield return page;
            if (!page.HasSuccessor)
                yield break;
        }

        _next = new RunStart(offset, state, outermost);
    }

    private sealed record RunStart(long Offset, ScanState State, RecordBoundary? Boundary);
}
