namespace JsonPathTools.IO;

/// <summary>The steps that a save is made of. Tests put a failing one in the place of the machine's own.</summary>
internal interface IFileSystem
{
    /// <summary>A clock, in milliseconds.</summary>
    long Now { get; }

    /// <summary>Waits a moment before a step is tried again.</summary>
    void Pause();

    /// <summary>The path without symbolic links, spelled as it is stored. The file need not exist.</summary>
    string RealPathOf(string path);

    /// <summary>Waits until no other writer of this module is at the file.</summary>
    IDisposable Lock(string path, CancellationToken cancellation);

    /// <summary>Null if nothing is there, or the system does not say. Never throws.</summary>
    FileFacts? FactsOf(string path);

    /// <summary>False also where the system cannot tell.</summary>
    bool IsOpenForWriting(string path);

    /// <summary>Creates a file that will replace <paramref name="old"/>, and that no one more can read.</summary>
    Stream CreateReplacement(string path, string old);

    /// <summary>Creates a file that is private if <paramref name="origin"/>, where its text comes from, is.</summary>
    Stream CreateNew(string path, string? origin);

    Stream OpenRead(string path);

    /// <summary>Opens a file to write over it, even a read-only one.</summary>
    Stream OpenWrite(string path);

    void FlushToDisk(Stream file);

    /// <summary>Gives a file the owner, rights and attributes of another. False if it cannot stand in for it.</summary>
    bool TryCopyMetadata(string from, string to);

    /// <summary>A rename that throws may still have happened, or may have removed the file that it replaces.</summary>
    void Rename(string from, string to, bool replace);

    /// <summary>Makes the renames in a file's folder durable, where the system can. Never throws.</summary>
    void FlushFolderOf(string path);

    void Delete(string path);

    /// <summary>Throws if a writer, even one on another machine, still has the file open.</summary>
    void DeleteUnused(string path);
}

internal enum FileKind
{
    Regular,
    Folder,

    /// <summary>A device, a pipe or a socket.</summary>
    Other,
}

/// <param name="Kind">What is at the path.</param>
/// <param name="Length">Its size in bytes.</param>
/// <param name="LastWrite">When it last changed, in the system's own units.</param>
/// <param name="IsReadOnly">Whether writing it takes -Force.</param>
/// <param name="Links">How many names it has; 0 if that is unknown.</param>
/// <param name="Id">Its number in its file system, the same under each name.</param>
internal sealed record FileFacts(FileKind Kind, long Length, long LastWrite, bool IsReadOnly, uint Links, ulong Id);
