using System.Globalization;
using Microsoft.Win32.SafeHandles;

namespace JsonPathTools.IO;

/// <summary>
/// Lets one writer of this module at a time, in any thread or process of the machine, edit a file. It is a named mutex:
/// a lock on the file itself would turn its readers away, and a lock file would outlive a killed process.
/// The thread that takes it must dispose of it.
/// </summary>
internal sealed class FileLock : IDisposable
{
    private const int PollMilliseconds = 50;

    private readonly Mutex? _mutex;
    private readonly SafeFileHandle? _folder;
    private int? _holdingThread;

    public FileLock(string realPath, FileFacts? facts, CancellationToken cancellation)
    {
        // A file with several names keeps its number, since it is never renamed over.
        ulong key = facts is { Links: > 1 } ? facts.Id : HashOf(realPath);
        string name = @"Global\JsonPathTools." + key.ToString("x16", CultureInfo.InvariantCulture);
        try
        {
            _mutex = OperatingSystem.IsWindows() ? WindowsAccess.OpenMutexForEveryone(name) : new Mutex(false, name);
        }
        catch (Exception error) when (FileErrors.IsFailure(error) && !OperatingSystem.IsWindows())
        {
            // Unix keeps named mutexes in /tmp, which a container may have read-only. There, writers lock the folder.
            _folder = Libc.OpenForReading(Path.GetDirectoryName(realPath)!);
            if (_folder.IsInvalid)
                throw;
        }

        try
        {
            while (!TryTake())
                cancellation.ThrowIfCancellationRequested();
            _holdingThread = Environment.CurrentManagedThreadId;
        }
        catch
        {
            Dispose();
            throw;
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
        if (_holdingThread == Environment.CurrentManagedThreadId)
            _mutex?.ReleaseMutex();
        _holdingThread = null;
        _mutex?.Dispose();
        _folder?.Dispose();
    }

    private bool TryTake()
    {
        if (_folder is not null && !OperatingSystem.IsWindows())
        {
            if (Libc.TryLock(_folder))
                return true;
            Thread.Sleep(PollMilliseconds);
            return false;
        }

        try
        {
            return _mutex!.WaitOne(PollMilliseconds);
        }
        catch (AbandonedMutexException)
        {
            // Its holder was killed, and the mutex is now ours.
            return true;
        }
    }
}
