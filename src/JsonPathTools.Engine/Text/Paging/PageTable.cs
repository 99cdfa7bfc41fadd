using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace JsonPathTools.Text;

/// <summary>
/// The pages of one text, by number. Pages are scanned as they are first needed; only the recently used ones stay in
/// memory, and the others are made again on demand. So any offset can be reached, in flat memory.
/// A caller must not hold a page across a call that may load two others.
/// </summary>
internal sealed class PageTable : IDisposable
{
    private const int RescanRun = 2048;

    private readonly ByteSource _source;
    private readonly ReadOptions _options;
    private readonly PageSupply _supply;
    private readonly byte[]? _wholeText;
    private readonly List<Entry> _entries = [];
    private readonly ResidentPages _resident;
    private long _firstNumber;
    private bool _isEnded;
    private (Fault? Fault, bool IsEnded) _beforeFault;

    public PageTable(ByteSource source, ReadOptions options)
    {
        _source = source;
        _options = options;
        _supply = new PageSupply(source, options);
        _resident = new ResidentPages(options.ResidentPages);
        _wholeText = options.KeepsPages ? ((MemorySource)source).PaddedBytes : null;
    }

    /// <summary>The number that the next new page will get.</summary>
    public long Count => _firstNumber + _entries.Count;

    /// <summary>The offset at which the scanned text ends.</summary>
    public long Frontier { get; private set; }

    public ScanState FrontierState { get; private set; }

    /// <summary>Whether a string with a line break in it has been scanned.</summary>
    public bool HasMultilineString { get; private set; }

    /// <summary>What stopped the scanning, once it is reached.</summary>
    public Fault? Fault { get; private set; }

    /// <summary>The page last loaded, while it is still this table's.</summary>
    public Page Recent { get; private set; } = Page.None;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public Page Load(long number)
    {
        ref Entry entry = ref EntryOf(number);
        Page page = entry.Page ?? Rescan(number, ref entry);
        _resident.Touch(page);
        if (page.IsInOtherCache)
            page.Fetch();
        Recent = page;
        return page;
    }

    /// <summary>
    /// The first page from <paramref name="number"/> on that has a token, or -1 if the text stops before one.
    /// </summary>
    public long FindTokens(long number)
    {
        for (; number < Count || TryScanNext(isLookingAhead: false); number++)
        {
            if (EntryOf(number).TokenCount > 0)
                return number;
        }

        return -1;
    }

    /// <summary>
    /// Finds where the text falls back to <paramref name="depth"/>, from page <paramref name="number"/> on, without
    /// loading the pages between. Fails if the text stops first, or if it would have to be scanned beyond
    /// <paramref name="horizon"/>.
    /// </summary>
    public bool TryFindCloser(ref long number, int depth, long horizon, out int token)
    {
        bool isLookingAhead = horizon != long.MaxValue;
        for (; number < Count || (Frontier <= horizon && TryScanNext(isLookingAhead)); number++)
        {
            ref Entry entry = ref EntryOf(number);
            if (entry.MinDepth <= depth)
            {
                int closedBefore = entry.Span.State.Depth - depth - 1;
                token = Load(number).OuterClosers[closedBefore];
                return true;
            }
        }

        token = 0;
        return false;
    }

    /// <summary>Forgets the pages before <paramref name="number"/>.</summary>
    public void DropBefore(long number)
    {
        if (number <= _firstNumber || _wholeText is not null)
            return;
        for (long dropped = _firstNumber; dropped < number; dropped++)
        {
            if (EntryOf(dropped).Page is { } page)
                Evict(page);
        }

        _entries.RemoveRange(0, (int)(number - _firstNumber));
        _firstNumber = number;
    }

    /// <summary>
    /// Keeps the pages on which the containers open that hold page <paramref name="number"/>, so that their text can be
    /// let go.
    /// </summary>
    public void PinOpenersBefore(long number)
    {
        for (int depth = EntryOf(number).Span.State.Depth; depth > 0;)
        {
            number--;
            if (EntryOf(number).MinDepth >= depth)
                continue;
            depth = EntryOf(number).MinDepth;
            _resident.Remove(Load(number));
        }
    }

    /// <summary>Ends the text early, in a way that <see cref="TakeBackFault"/> can undo.</summary>
    public void EndWith(Fault fault)
    {
        _beforeFault = (Fault, _isEnded);
        (Fault, _isEnded) = (fault, true);
    }

    public void TakeBackFault() => (Fault, _isEnded) = _beforeFault;

    /// <summary>Starts afresh at a place between documents.</summary>
    public void RestartAt(long start, ScanState state = default)
    {
        _supply.Dispose();
        DropBefore(Count);
        (Frontier, FrontierState, Fault, _isEnded) = (start, state, null, false);
    }

    /// <summary>Has the page after page <paramref name="number"/> start further on, leaving text out.</summary>
    public void JumpAfter(long number, long start, ScanState state)
    {
        _supply.Dispose();
        while (Count > number + 1)
        {
            if (_entries[^1].Page is { } page)
                Evict(page);
            _entries.RemoveAt(_entries.Count - 1);
        }

        (Frontier, FrontierState, Fault, _isEnded) = (start, state, null, false);
    }

    public void Dispose()
    {
        _supply.Dispose();
        DropBefore(Count);
    }

    private ref Entry EntryOf(long number) => ref CollectionsMarshal.AsSpan(_entries)[(int)(number - _firstNumber)];

    private bool TryScanNext(bool isLookingAhead)
    {
        if (_isEnded)
            return false;
        Tick(Frontier);
        Page page = _supply.ScanFrom(Frontier, FrontierState);
        _isEnded = page.IsPastEnd || page.Fault is not null;
        Fault = page.Fault;
        if (page.End == 0)
        {
            PagePool.Return(page);
            return false;
        }

        page.Number = Count;
        Frontier += page.End;
        FrontierState = page.EndState;
        HasMultilineString |= page.HasMultilineString;
        var entry = new Entry { Span = page.Span, TokenCount = page.TokenCount, MinDepth = page.MinDepth };
        if (_wholeText is null)
        {
            entry.Page = Admit(page, isLookingAhead);
        }
        else
        {
            // The token scanner blanks out the color codes inside documents.
            if (_options.Extract && !page.Span.IsKnownStrict)
                page.Bytes.AsSpan(0, page.End).CopyTo(_wholeText.AsSpan((int)page.Origin));
            entry.Page = page.KeepOver(_wholeText);
            PagePool.Return(page);
        }

        _entries.Add(entry);
        return true;
    }

    private Page Rescan(long number, ref Entry entry)
    {
        Tick(entry.Span.Start);
        Page page = _supply.Rescan(entry.Span, () => MissingSpansFrom(number + 1));
        if (page.TokenCount != entry.TokenCount || page.MinDepth != entry.MinDepth)
            throw _source.Changed();
        page.Number = number;
        entry.Page = Admit(page, isLookingAhead: false);
        return page;
    }

    private PageSpan[] MissingSpansFrom(long number)
    {
        List<PageSpan> spans = [];
        for (; number < Count && EntryOf(number).Page is null && spans.Count < RescanRun; number++)
            spans.Add(EntryOf(number).Span);
        return [.. spans];
    }

    private void Tick(long offset)
    {
        _options.Cancellation.ThrowIfCancellationRequested();
        _options.Progress?.Invoke(offset);
    }

    private Page Admit(Page page, bool isLookingAhead)
    {
        _resident.Add(page);
        while (_resident.Surplus(isLookingAhead) is { } surplus)
            Evict(surplus);
        return page;
    }

    private void Evict(Page page)
    {
        if (Recent == page)
            Recent = Page.None;
        _resident.Remove(page);
        EntryOf(page.Number).Page = null;
        PagePool.Return(page);
    }

    private struct Entry
    {
        public PageSpan Span;
        public int TokenCount;
        public int MinDepth;
        public Page? Page;
    }
}
