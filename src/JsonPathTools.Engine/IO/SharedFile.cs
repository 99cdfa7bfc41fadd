using Microsoft.Win32.SafeHandles;

namespace JsonPathTools.IO;

/// <summary>Finds and opens a file for reading while others may be saving or scanning it.</summary>
internal static class SharedFile
{
    public static bool Exists(string path) => File.Exists(path) || Reappears(path, CancellationToken.None);

    /// <summary>Shares the file with any writer, as a log needs, and with a save that replaces it.</summary>
    public static SafeFileHandle Open(string path, CancellationToken cancellation)
    {
        try
        {
            return OpenNow(path);
        }
        catch (IOException error) when (error is FileNotFoundException || FileErrors.IsBusy(error))
        {
            return OpenPatiently(path, cancellation);
        }
    }

    private static SafeFileHandle OpenPatiently(string path, CancellationToken cancellation)
    {
        var retry = new Retry(LocalFileSystem.Instance, cancellation);
        while (true)
        {
            try
            {
                return OpenNow(path);
            }
            catch (FileNotFoundException) when (retry.HasTimeLeft)
            {
                if (!Reappears(path, cancellation))
                    throw;
            }
            catch (IOException error) when (FileErrors.IsBusy(error) && retry.HasTimeLeft)
            {
                retry.Pause();
            }
        }
    }

    private static SafeFileHandle OpenNow(string path) => File.OpenHandle(
        path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, FileOptions.SequentialScan);

    // A file is absent between the two renames of a swap, and just then its backup exists.
    private static bool Reappears(string path, CancellationToken cancellation)
    {
        string backup = SideFiles.Backup(path);
        var retry = new Retry(LocalFileSystem.Instance, cancellation);
        while (File.Exists(backup) && !File.Exists(path) && retry.HasTimeLeft)
            retry.Pause();
        return File.Exists(path);
    }
}
