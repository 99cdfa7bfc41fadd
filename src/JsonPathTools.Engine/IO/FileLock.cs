using System.Globalization;
using Microsoft.Win32.SafeHandles;

namespace JsonPathTools.IO;

/// <summary>
/// Lets one writer of this module at a time, in any thread or process of the machine, edit a file.
/// It is a named mutex: a lock on the file itself would turn its readers away, and a lock file would outlive a killed process.
/// The thread that takes it must dispose of it.
/// </summary>
internal sealed class FileLock : IDisposable
{
    private const int PollMilliseconds = 50;

    private readonly Mutex? _mutex;
    private readonly SafeFileHandle? _folder;

    public FileLock(string realPath, CancellationToken cancellation)
    {
        // A file with several names keeps its number, since it is never renamed over.
        ulong key = FileFacts.Of(realPath) is { Links: > 1 } facts ? facts.Id : HashOf(realPath);
        try
        {
            _mutex = new Mutex(initiallyOwned: false, @"Global\JsonPathTools." + key.ToString("x16", CultureInfo.InvariantCulture));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            if (OperatingSystem.IsWindows())
                throw;

            // Unix keeps named mutexes in /tmp, which a container may have read-only. There, writers lock the file's whole folder.
            _folder = UnixFile.OpenFolder(Path.GetDirectoryName(realPath)!);
            if (_folder.IsInvalid)
                throw;
        }

        while (!TryTake())
        {
            if (!cancellation.IsCancellationRequested)
                continue;
            Close();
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
        _mutex?.ReleaseMutex();
        Close();
    }

    private void Close()
    {
        _mutex?.Dispose();
        _folder?.Dispose();
    }

    private bool TryTake()
    {
        if (_folder is not null && !OperatingSystem.IsWindows())
            return UnixFile.TryLock(_folder, PollMilliseconds);
        try
        {
            return _mutex!.WaitOne(PollMilliseconds);
        }
        catch (AbandonedMutexException)
        {
            // Its holder was killed, which leaves the file whole.
            return true;
        }
    }
}
