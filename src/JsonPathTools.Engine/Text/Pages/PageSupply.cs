namespace JsonPathTools.Text;

/// <summary>Hands out pages in the order asked, and moves the work to the second core once that order proves to be a long run.</summary>
internal sealed class PageSupply(ByteSource source, ReadOptions options) : IDisposable
{
    // Starting a thread pays only for about this many pages.
    private const int RunBeforeReadAhead = 16;

    private readonly PageScanner _scanner = new(source, options);
    private ReadAhead? _ahead;
    private long _expectedStart = -1;
    private int _runLength;

    /// <summary>Scans new text.</summary>
    public Page ScanFrom(long start, ScanState state)
    {
        if (IsLongRunAt(start))
            _ahead = new ReadAhead(PagesFrom(start, state));
        return Note(_ahead?.Take() ?? _scanner.ScanFrom(start, state));
    }

    /// <summary>Makes a page again.</summary>
    public Page Rescan(PageSpan span) => _scanner.Rescan(span);

    public void Dispose()
    {
        _ahead?.Dispose();
        _ahead = null;
        _runLength = 0;
    }

    private bool IsLongRunAt(long start)
    {
        if (start != _expectedStart)
            Dispose();
        return ++_runLength == RunBeforeReadAhead && source.AllowsParallelReads && Environment.ProcessorCount > 1;
    }

    private Page Note(Page page)
    {
        _expectedStart = page.Fault is null && !page.IsPastEnd ? page.Origin + page.End : -1;
        return page;
    }

    private IEnumerable<Page> PagesFrom(long start, ScanState state)
    {
        var scanner = new PageScanner(source, options);
        for (bool hasMore = true; hasMore;)
        {
            Page page = scanner.ScanFrom(start, state);
            (start, state, hasMore) = (start + page.End, page.EndState, page.Fault is null && !page.IsPastEnd);
            yield return page;
        }
    }
}
