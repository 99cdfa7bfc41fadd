namespace JsonPathTools.Jobs;

/// <summary>
/// Pieces of work that run on the thread pool and are taken in the order in which they were started. Only a few are
/// under way at a time, which bounds the memory that their results hold.
/// </summary>
internal sealed class OrderedWork<T>(int cores) : IDisposable
{
    private const int MostUnderWay = 32;

    private readonly Queue<Task<T>> _started = new();

    public bool IsEmpty => _started.Count == 0;

    /// <summary>Enough to keep every core busy while the caller takes a result.</summary>
    public int Capacity => Math.Min((2 * cores) + 2, MostUnderWay);

    public bool HasRoom => _started.Count < Capacity;

    /// <param name="work">Must not throw.</param>
    public void Start(Func<T> work) => _started.Enqueue(Task.Run(work));

    /// <summary>Waits for the oldest result.</summary>
    public T Take() => _started.Dequeue().GetAwaiter().GetResult();

    /// <summary>Waits for what is under way, since it reads from a source that is about to be closed.</summary>
    public void Dispose()
    {
        while (!IsEmpty)
            Take();
    }
}
