namespace JsonPathTools.Text;

/// <summary>Makes pages as they are asked for, and moves the work to the second core once the requests prove to be a long run.</summary>
internal sealed class PageSupply(ByteSource source, ReadOptions options) : IDisposable
{
    // Starting a thread pays only for about this many pages.
    private const int RunBeforeReadAhead = 16;

    private readonly PageScanner _scanner = new(source, options);

    // New text and text read again have a run each, so that a single look back does not cost the other its thread.
    private ReadAhead? _fresh;
    private ReadAhead? _again;
    private long _freshStart = -1;
    private long _againStart = -1;
    private long _lookBackEnd = -1;
    private int _freshRun;
    private int _lookBackRun;

    private bool CanReadAhead => source.AllowsParallelReads && Environment.ProcessorCount > 1;

    /// <summary>Scans new text.</summary>
    public Page ScanFrom(long start, ScanState state)
    {
        if (start != _freshStart)
        {
            _fresh?.Dispose();
            (_fresh, _freshRun) = (null, 0);
        }

        if (++_freshRun == RunBeforeReadAhead && CanReadAhead)
            _fresh = new ReadAhead(PagesFrom(start, state));
        Page page = _fresh?.Take() ?? _scanner.ScanFrom(start, state);
        _freshStart = HasSuccessor(page) ? start + page.End : -1;
        return page;
    }

    /// <summary>Makes a page again.</summary>
    /// <param name="following">Lists the spans of the pages that are likely to be asked for next.</param>
    public Page Rescan(PageSpan span, Func<PageSpan[]> following)
    {
        if (span.Start == _againStart && _again!.Take() is { } ready)
        {
            _againStart += ready.End;
            return ready;
        }

        Page page = _scanner.Rescan(span);
        _lookBackRun = span.Start == _lookBackEnd ? _lookBackRun + 1 : 0;
        _lookBackEnd = span.Start + page.End;
        if (_lookBackRun == RunBeforeReadAhead && CanReadAhead)
        {
            _again?.Dispose();
            (_again, _againStart) = (new ReadAhead(PagesOf(following())), _lookBackEnd);
        }

        return page;
    }

    public void Dispose()
    {
        _fresh?.Dispose();
        _again?.Dispose();
        (_fresh, _again, _freshStart, _againStart) = (null, null, -1, -1);
    }

    private static bool HasSuccessor(Page page) => page.Fault is null && !page.IsPastEnd;

    private IEnumerable<Page> PagesFrom(long start, ScanState state)
    {
        var scanner = new PageScanner(source, options);
        for (bool hasMore = true; hasMore;)
        {
            Page page = scanner.ScanFrom(start, state);
            (start, state, hasMore) = (start + page.End, page.EndState, HasSuccessor(page));
            yield return page;
        }
    }

    private IEnumerable<Page> PagesOf(PageSpan[] spans)
    {
        var scanner = new PageScanner(source, options);
        foreach (PageSpan span in spans)
            yield return scanner.Rescan(span);
    }
}
