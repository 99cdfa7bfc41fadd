using System.Runtime.ExceptionServices;

namespace JsonPathTools.Text;

/// <summary>
/// Makes the coming pages on other cores, a run at a time, while the caller queries and emits. When the caller would
/// have to wait, it makes a later run itself. Pages come out in the plan's order, and the work stays a bounded distance
/// ahead.
/// </summary>
internal sealed class ReadAhead : IDisposable
{
    /// <summary>
    /// How many full pages make a run: few enough to stay in a core's cache, and enough to pay for a lock.
    /// </summary>
    public const int RunPages = 4;

    /// <summary>About how many pages are ever made ahead.</summary>
    public const int PageLimit = (MostThreads + 1) * RunsForEachThread * RunPages;

    private const int MostThreads = 3;
    private const int RunsForEachThread = 3;
    private const int SpinLimit = 2000;

    private readonly IRunPlan _plan;
    private readonly PageScanner _scanner;
    private readonly Thread[] _threads;
    private readonly Queue<Run> _runs = new();
    private Run _current = new([]);
    private bool _isStopped;

    /// <param name="scanner">The caller's own.</param>
    public ReadAhead(IRunPlan plan, PageScanner scanner, int spareCores)
    {
        _plan = plan;
        _scanner = scanner;
        _threads = new Thread[Math.Min(spareCores, MostThreads)];
        for (int i = 0; i < _threads.Length; i++)
        {
            _threads[i] = new Thread(Work) { IsBackground = true, Name = "JsonPathTools read-ahead" };
            _threads[i].UnsafeStart();
        }
    }

    /// <summary>The next page, or null after the last. What another thread threw is thrown here, in its turn.</summary>
    public Page? Take()
    {
        Page? page;
        while (!_current.Made.TryDequeue(out page))
        {
            _current.Failure?.Throw();
            if (TakeRun() is not { } next)
                break;
            _current = next;
        }

        return page;
    }

    public void Dispose()
    {
        lock (_runs)
        {
            _isStopped = true;
            Monitor.PulseAll(_runs);
        }

        foreach (Thread thread in _threads)
            thread.Join();
        for (Run? run = _current; run is not null; _runs.TryDequeue(out run))
        {
            while (run.Made.TryDequeue(out Page? page))
                PagePool.Return(page);
        }
    }

    private Run? TakeRun()
    {
        while (true)
        {
            Run? oldest, claimed;
            lock (_runs)
            {
                if (_runs.TryPeek(out oldest) && oldest.IsDone)
                {
                    Monitor.PulseAll(_runs);
                    return _runs.Dequeue();
                }

                claimed = Claim(_scanner);
            }

            if (claimed is not null)
                Make(claimed, isForOtherThread: false);
            else if (oldest is not null)
                Await(oldest);
            else
                return null;
        }
    }

    private void Await(Run run)
    {
        // It is microseconds from done, far less than it takes to sleep and be woken.
        for (int spins = 0; !run.IsDone && spins < SpinLimit; spins++)
            Thread.SpinWait(4);

        lock (_runs)
        {
            while (!run.IsDone)
                Monitor.Wait(_runs);
        }
    }

    private void Work()
    {
        PageScanner scanner = _scanner.ForAnotherThread();
        while (true)
        {
            if (WaitForRun(scanner) is not { } claimed)
                return;
            Make(claimed, isForOtherThread: true);
        }
    }

    // Null once the work has been stopped.
    private Run? WaitForRun(PageScanner scanner)
    {
        lock (_runs)
        {
            while (!_isStopped)
            {
                Run? claimed = Claim(scanner);
                if (claimed is not null)
                    return claimed;
                Monitor.Wait(_runs);
            }
        }

        return null;
    }

    private Run? Claim(PageScanner scanner)
    {
        // A page that grew around one long token counts as all that may be made ahead.
        foreach (Run waiting in _runs)
        {
            if (waiting.IsOvergrown)
                return null;
        }

        if (_runs.Count >= (_threads.Length + 1) * RunsForEachThread || _plan.NextRun(scanner) is not { } pages)
            return null;
        var run = new Run(pages);
        _runs.Enqueue(run);
        return run;
    }

    private void Make(Run run, bool isForOtherThread)
    {
        try
        {
            foreach (Page page in run.Pages)
            {
                page.IsInOtherCache = isForOtherThread;
                run.Made.Enqueue(page);
                if (page.End > Sizes.Page)
                    run.IsOvergrown = true;
            }
        }
        catch (Exception failure)
        {
            run.Failure = ExceptionDispatchInfo.Capture(failure);
        }

        lock (_runs)
        {
            run.IsDone = true;
            Monitor.PulseAll(_runs);
        }
    }

    private sealed class Run(IEnumerable<Page> pages)
    {
        public readonly IEnumerable<Page> Pages = pages;
        public readonly Queue<Page> Made = new();
        public ExceptionDispatchInfo? Failure;
        public volatile bool IsOvergrown;
        public volatile bool IsDone;
    }
}
