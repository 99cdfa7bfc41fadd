namespace JsonPathTools.Text;

/// <summary>Runs of pages that were made before, and so can be made again in any order.</summary>
internal sealed class RescanPlan(PageSpan[] spans) : IRunPlan
{
    private int _next;

    public IEnumerable<Page>? NextRun(PageScanner scanner)
    {
        int first = _next;
        int last = Math.Min(spans.Length, first + ReadAhead.RunPages);
        for (long bytes = 0; _next < last && bytes < ReadAhead.RunPages * Sizes.Page; _next++)
            bytes += spans[_next].Offered;
        return _next > first ? Rescan(scanner, first, _next) : null;
    }

    private IEnumerable<Page> Rescan(PageScanner scanner, int first, int end)
    {
        for (int i = first; i < end; i++)
            yield return scanner.Rescan(spans[i]);
    }
}
