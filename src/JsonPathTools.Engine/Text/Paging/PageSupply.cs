namespace JsonPathTools.Text;

/// <summary>
/// Makes pages as they are asked for, and shares the work with other cores once the requests prove to be a long run.
/// </summary>
internal sealed class PageSupply(ByteSource source, ReadOptions options) : IDisposable
{
    // Starting a thread pays only for about this many pages.
    private const int PagesBeforeReadAhead = 16;

    private readonly PageScanner _scanner = new(source, options);

    // New text and text read again have a read-ahead each, so that a single look back does not cost the other its
    // threads.
    private ReadAhead? _fresh;
    private ReadAhead? _again;
    private long _freshStart = -1;
    private long _againStart = -1;
    private long _lookBackEnd = -1;
    private int _freshPages;
    private int _lookBackPages;
    private int _wrongGuesses;
    private long _guessesAfter;

    private bool CanReadAhead => source.AllowsParallelReads && options.SpareCores > 0;

    /// <summary>Scans new text.</summary>
    public Page ScanFrom(long start, ScanState state)
    {
        if (start != _freshStart)
            StopFresh();
        _freshPages++;
        if (_freshPages == PagesBeforeReadAhead && CanReadAhead)
        {
            var plan = new ScanPlan(source, options, start, state, _guessesAfter);
            _fresh = new ReadAhead(plan, _scanner, options.SpareCores);
        }

        Page page = (_fresh is null ? null : TakeFresh(start, state)) ?? _scanner.ScanFrom(start, state);
        _freshStart = page.HasSuccessor ? start + page.End : -1;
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
        _lookBackPages = span.Start == _lookBackEnd ? _lookBackPages + 1 : 0;
        _lookBackEnd = span.Start + page.End;
        if (_lookBackPages == PagesBeforeReadAhead && CanReadAhead)
        {
            _again?.Dispose();
            _again = new ReadAhead(new RescanPlan(following()), _scanner, options.SpareCores);
            _againStart = _lookBackEnd;
        }

        return page;
    }

    public void Dispose()
    {
        StopFresh();
        _again?.Dispose();
        (_again, _freshStart, _againStart) = (null, -1, -1);
    }

    // A page that was scanned from the true offset and state is the true page, however its start was guessed.
    private Page? TakeFresh(long start, ScanState state)
    {
        Page? page = _fresh!.Take();
        if (page?.Origin == start && page.Span.State.IsSameAs(state))
            return page;

        if (page is not null)
            PagePool.Return(page);
        StopFresh();

        // The pause doubles, so text that keeps misleading costs next to nothing.
        _wrongGuesses++;
        _guessesAfter = start + ((long)options.PageSize * PagesBeforeReadAhead << Math.Min(_wrongGuesses, 20));
        return null;
    }

    private void StopFresh()
    {
        _fresh?.Dispose();
        (_fresh, _freshPages) = (null, 0);
    }
}
