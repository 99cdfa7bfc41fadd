namespace JsonPathTools.Text;

/// <summary>
/// Runs of new text. A scan needs the state in which the text before it ends, so one run normally has to wait for another.
/// Once a run has shown a <see cref="Seam"/>, the next ones go from seam to seam, and can be scanned at the same time.
/// Whoever takes the pages must check that each starts where, and in the state in which, the one before it ended.
/// </summary>
/// <param name="guessesAfter">No seam is used before this offset.</param>
internal sealed class ScanPlan(ByteSource source, ReadOptions options, long start, ScanState state, long guessesAfter)
    : IRunPlan
{
    private volatile Place? _next = new(start, state, null);

    private int RunSize => ReadAhead.RunPages * options.PageSize;

    public IEnumerable<Page>? NextRun(PageScanner scanner)
    {
        if (_next is not { } from)
            return null;

        // Half a page short, so that the seam mostly falls within the run's last page.
        long earliest = from.Offset + RunSize - (options.PageSize / 2);
        long end = from.Seam?.Find(source, earliest, options.PageSize) ?? -1;
        _next = end < 0 ? null : new Place(end, from.Seam!.State, from.Seam);
        return end < 0 ? ScanOn(scanner, from) : ScanUpTo(end, scanner, from);
    }

    private static IEnumerable<Page> ScanUpTo(long end, PageScanner scanner, Place from)
    {
        for ((long offset, ScanState state, _) = from; offset < end;)
        {
            // A fault may come of a wrong guess at either end. If it is real, the scan that fills the gap finds it again.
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

    private IEnumerable<Page> ScanOn(PageScanner scanner, Place from)
    {
        (long offset, ScanState state, _) = from;
        Seam? outermost = null;
        while (offset < from.Offset + RunSize)
        {
            Page page = scanner.ScanFrom(offset, state);
            (offset, state) = (offset + page.End, page.EndState);
            if (offset >= guessesAfter && !(outermost?.State.Depth <= page.MinDepth))
                outermost = Seam.On(page, options.Extract) ?? outermost;
            yield return page;
            if (!page.HasSuccessor)
                yield break;
        }

        _next = new Place(offset, state, outermost);
    }

    private sealed record Place(long Offset, ScanState State, Seam? Seam);
}
