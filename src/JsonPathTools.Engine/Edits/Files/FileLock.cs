using System.Globalization;

namespace JsonPathTools.Edits;

/// <summary>
/// Lets one writer of this module at a time, in any thread or process of the machine, edit a file.
/// It is a named mutex: a lock on the file itself would turn its readers away, and a lock file would outlive a killed process.
/// The thread that takes it must dispose of it.
/// </summary>
internal sealed class FileLock : IDisposable
{
    private const int PollMilliseconds = 100;

    private readonly Mutex _mutex;

    public FileLock(string realPath, CancellationToken cancellation)
    {
        // A file with several names keeps its number, since it is never renamed over.
        ulong key = FileFacts.Of(realPath) is { Links: > 1 } facts ? facts.Id : HashOf(realPath);
        _mutex = new Mutex(initiallyOwned: false, @"Global\JsonPathTools." + key.ToString("x16", CultureInfo.InvariantCulture));
        while (!TryTake())
        {
            if (!cancellation.IsCancellationRequested)
                continue;
            _mutex.Dispose();
            throw new OperationCanceledException(cancellation);
        }
    }

    /// <summary>FNV-1a, the same in every process. Letter case is ignored, as some file systems do.</summary>
    public static ulong HashOf(string path)
    {
        ulong hash = 14695981039346656037;
        foreach (char c in path)
            hash = (hash ^ char.ToUpperInvariant(c)) * 1099511628211;
        return hash;
    }

    public void Dispose()
    {
        _mutex.ReleaseMutex();
        _mutex.Dispose();
    }

    private bool TryTake()
    {
        try
        {
            return _mutex.WaitOne(PollMilliseconds);
        }
        catch (AbandonedMutexException)
        {
            // Its holder was killed, which leaves the file whole.
            return true;
        }
    }
}
