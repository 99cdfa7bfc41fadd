namespace JsonPathTools.Text;

/// <summary>
/// Chooses which pages stay in memory. A forward walk is fastest when it cycles through a few pages that stay in the
/// processor's cache, so the full allowance is used only while looking ahead, or once the walk has shown that it looks
/// back.
/// </summary>
internal sealed class ResidentPages(int allowance)
{
    private const int ForwardAllowance = 8;

    private readonly List<Page> _pages = [];
    private long _bytes;
    private long _clock;
    private long _newest;
    private bool _looksBack;

    public void Touch(Page page)
    {
        _clock++;
        page.LastUse = _clock;
    }

    public void Add(Page page)
    {
        _looksBack |= page.Number < _newest && _newest - page.Number < allowance;
        _newest = page.Number;
        _bytes += page.Bytes.Length;
        _pages.Add(page);
        Touch(page);
    }

    public void Remove(Page page)
    {
        if (_pages.Remove(page))
            _bytes -= page.Bytes.Length;
    }

    /// <summary>The least recently used page, if there are too many. The last two always stay.</summary>
    public Page? Surplus(bool isLookingAhead)
    {
        long pages = isLookingAhead || _looksBack ? allowance : Math.Min(allowance, ForwardAllowance);
        if (_pages.Count <= 2 || _bytes <= pages * (Sizes.Page + Sizes.Padding))
            return null;

        Page oldest = _pages[0];
        foreach (Page page in _pages)
        {
            if (page.LastUse < oldest.LastUse)
                oldest = page;
        }

        return oldest;
    }
}
