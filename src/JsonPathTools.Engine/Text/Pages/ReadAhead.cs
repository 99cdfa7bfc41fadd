using System.Runtime.ExceptionServices;

namespace JsonPathTools.Text;

/// <summary>Makes the coming pages on a thread of its own, while the caller queries and emits. It stays a bounded distance ahead.</summary>
internal sealed class ReadAhead : IDisposable
{
    public const int PageLimit = 32;

    // Waking a thread costs as much as a page, so the maker sleeps until half the queue is free.
    private const int RefillLevel = PageLimit / 2;
    private const int SpinLimit = 2000;

    private readonly Queue<Page> _ready = new();
    private readonly Thread _thread;
    private volatile int _readyCount;
    private volatile bool _isStopped;
    private bool _isDone;
    private ExceptionDispatchInfo? _failure;

    /// <param name="pages">Runs on the other thread.</param>
    public ReadAhead(IEnumerable<Page> pages)
    {
        _thread = new Thread(() => Make(pages)) { IsBackground = true, Name = "JsonPathTools read-ahead" };
        _thread.UnsafeStart();
    }

    /// <summary>The next page, or null after the last. What the other thread threw is thrown here, in its turn.</summary>
    public Page? Take()
    {
        // The next page is microseconds away, far less than it takes to sleep and be woken.
        for (int spins = 0; _readyCount == 0 && spins < SpinLimit; spins++)
            Thread.SpinWait(4);

        lock (_ready)
        {
            while (_ready.Count == 0 && !_isDone)
                Monitor.Wait(_ready);
            if (!_ready.TryDequeue(out Page? page))
                _failure?.Throw();
            if ((_readyCount = _ready.Count) is RefillLevel or 0)
                Monitor.Pulse(_ready);
            return page;
        }
    }

    public void Dispose()
    {
        lock (_ready)
        {
            _isStopped = true;
            Monitor.Pulse(_ready);
        }

        _thread.Join();
        while (_ready.TryDequeue(out Page? page))
            PagePool.Return(page);
    }

    private void Make(IEnumerable<Page> pages)
    {
        try
        {
            foreach (Page page in pages)
            {
                if (!Offer(page))
                    break;
            }
        }
        catch (Exception failure)
        {
            _failure = ExceptionDispatchInfo.Capture(failure);
        }

        lock (_ready)
        {
            _isDone = true;
            Monitor.Pulse(_ready);
        }
    }

    private bool Offer(Page page)
    {
        lock (_ready)
        {
            _ready.Enqueue(page);
            if ((_readyCount = _ready.Count) == 1)
                Monitor.Pulse(_ready);

            // A page that grew around one long token counts as a full queue.
            int resumeAt = page.End > Page.StandardSize ? 0 : RefillLevel;
            if (_ready.Count == PageLimit || resumeAt == 0)
            {
                while (_ready.Count > resumeAt && !_isStopped)
                    Monitor.Wait(_ready);
            }

            return !_isStopped;
        }
    }
}
