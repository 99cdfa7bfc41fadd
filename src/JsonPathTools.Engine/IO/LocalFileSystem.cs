namespace JsonPathTools.IO;

/// <summary>The machine's own file system: what is the same on Windows and Unix.</summary>
internal abstract class LocalFileSystem : IFileSystem
{
    private const int MostLinksInARow = 63;

    public static LocalFileSystem Instance { get; } =
        OperatingSystem.IsWindows() ? new WindowsFileSystem() : new UnixFileSystem();

    public long Now => Environment.TickCount64;

    public void Pause() => Thread.Sleep(2);

    public string RealPathOf(string path)
    {
        for (int links = 0; links <= MostLinksInARow; links++)
        {
            if (RealPathOfExisting(path) is { } real)
                return real;
            if (Path.GetDirectoryName(path) is not { } parent)
                return path;

            // What is missing may be the target of a link, and is then created there.
            string folder = RealPathOf(parent);
            path = Path.Join(folder, Path.GetFileName(path));
            if (new FileInfo(path).LinkTarget is not { } target)
                return path;
            path = Path.GetFullPath(target, folder);
        }

        throw new IOException("Its symbolic links form a loop.");
    }

    public IDisposable Lock(string path, CancellationToken cancellation) =>
        new FileLock(path, FactsOf(path), cancellation);

    public abstract FileFacts? FactsOf(string path);

    public abstract bool IsOpenForWriting(string path);

    public abstract Stream CreateReplacement(string path, string old);

    public abstract Stream CreateNew(string path, string? origin);

    public Stream OpenRead(string path) => Open(path, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

    public abstract Stream OpenWrite(string path);

    public void FlushToDisk(Stream file) => ((FileStream)file).Flush(flushToDisk: true);

    public abstract bool TryCopyMetadata(string from, string to);

    public abstract void Rename(string from, string to, bool replace);

    public abstract void FlushFolderOf(string path);

    public abstract void Delete(string path);

    public void DeleteUnused(string path)
    {
        Open(path, FileAccess.Read, FileShare.None).Dispose();
        Delete(path);
    }

    protected static FileStream Open(string path, FileAccess access, FileShare share) =>
        new(path, FileMode.Open, access, share, bufferSize: 0);

    /// <summary>Null if the path leads nowhere.</summary>
    protected abstract string? RealPathOfExisting(string path);
}
