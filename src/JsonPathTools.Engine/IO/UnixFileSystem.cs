using System.Runtime.Versioning;
using System.Text;
using Microsoft.Win32.SafeHandles;
using static System.IO.UnixFileMode;

namespace JsonPathTools.IO;

/// <summary>The steps of a save on Linux and macOS.</summary>
[UnsupportedOSPlatform("windows")]
internal sealed class UnixFileSystem : LocalFileSystem
{
    private const UnixFileMode OwnerOnly = UserRead | UserWrite;
    private const UnixFileMode Everyone = OwnerOnly | GroupRead | GroupWrite | OtherRead | OtherWrite;
    private const UnixFileMode AnyWrite = UserWrite | GroupWrite | OtherWrite;
    private const uint CopyAclAndAttributes = 1 | 4;
    private const int WriteAccess = 2;
    private const int LongestPath = 4096;
    private const int LongestAttribute = 64 << 10;

    public override FileFacts? FactsOf(string path)
    {
        var file = new FileInfo(path);
        if (!file.Exists)
            return Directory.Exists(path) ? new FileFacts(FileKind.Folder, 0, 0, false, 0, 0) : null;

        // Root may write anything, but a file that no one else may write is meant to stay as it is.
        bool isReadOnly = (file.UnixFileMode & AnyWrite) == 0 || !IsWritable(path);
        UnixStatus? status = UnixStatus.Of(path);
        FileKind kind = status?.Kind ?? FileKind.Regular;
        return new(kind, file.Length, file.LastWriteTimeUtc.Ticks, isReadOnly, status?.Links ?? 0, status?.Id ?? 0);
    }

    public override bool IsOpenForWriting(string path) => OperatingSystem.IsLinux() && LinuxWriters.AnyHolds(path);

    public override Stream CreateReplacement(string path, string old) => Create(path, OwnerOnly);

    public override Stream CreateNew(string path, string? origin)
    {
        if (!File.Exists(origin))
            return Create(path, Everyone);

        // The new file's group may be another than the origin's, so it gets no more than everyone has.
        UnixFileMode mode = File.GetUnixFileMode(origin) & Everyone;
        return Create(path, mode.HasFlag(OtherRead) ? mode | OwnerOnly : OwnerOnly);
    }

    public override Stream OpenWrite(string path)
    {
        if (IsWritable(path))
            return Open(path, FileAccess.Write, FileShare.ReadWrite);

        UnixFileMode mode = File.GetUnixFileMode(path);
        File.SetUnixFileMode(path, mode | UserWrite);
        try
        {
            return Open(path, FileAccess.Write, FileShare.ReadWrite);
        }
        finally
        {
            File.SetUnixFileMode(path, mode);
        }
    }

    public override bool TryCopyMetadata(string from, string to)
    {
        byte[] source = Libc.CString(from), target = Libc.CString(to);
        if (UnixStatus.Of(from) is not { } wanted || UnixStatus.Of(to) is not { } present)
            return false;
        bool hasOwner = present.Owner == wanted.Owner && present.Group == wanted.Group;
        if (!hasOwner && Libc.lchown(target, wanted.Owner, wanted.Group) != 0)
            return false;

        bool hasAttributes = OperatingSystem.IsLinux()
            ? TryCopyLinuxAttributes(source, target)
            : Libc.copyfile(source, target, 0, CopyAclAndAttributes) == 0;
        if (!hasAttributes)
            return false;

        // A file system without modes refuses to set one, and already gives every file the same.
        UnixFileMode mode = File.GetUnixFileMode(from);
        return File.GetUnixFileMode(to) == mode || FileErrors.Try(() => File.SetUnixFileMode(to, mode)) is null;
    }

    public override void Rename(string from, string to, bool replace) => File.Move(from, to, replace);

    public override void FlushFolderOf(string path)
    {
        using SafeFileHandle folder = Libc.OpenForReading(Path.GetDirectoryName(path)!);
        _ = Libc.fsync(Libc.DescriptorOf(folder));
    }

    public override void Delete(string path) => File.Delete(path);

    protected override string? RealPathOfExisting(string path)
    {
        byte[] real = new byte[LongestPath + 1];
        if (Libc.realpath(Libc.CString(path), real) == 0)
            return null;
        return Encoding.UTF8.GetString(real, 0, real.AsSpan().IndexOf((byte)0));
    }

    private static bool IsWritable(string path) => Libc.access(Libc.CString(path), WriteAccess) == 0;

    private static FileStream Create(string path, UnixFileMode mode) => new(path, new FileStreamOptions
    {
        Mode = FileMode.CreateNew,
        Access = FileAccess.Write,
        Share = FileShare.None,
        BufferSize = 0,
        UnixCreateMode = mode,
    });

    private static bool TryCopyLinuxAttributes(byte[] source, byte[] target)
    {
        // The access list is one of the attributes. The one that the target inherited from its folder must go.
        _ = Libc.lremovexattr(target, Libc.CString("system.posix_acl_access"));
        nint length = Libc.listxattr(source, null, 0);
        if (length <= 0)
            return true;

        byte[] names = new byte[length], value = new byte[LongestAttribute];
        length = Libc.listxattr(source, names, length);
        for (int start = 0, end; start < length; start = end)
        {
            end = Array.IndexOf(names, (byte)0, start) + 1;
            byte[] name = names[start..end];
            nint size = Libc.getxattr(source, name, value, value.Length);
            if (size < 0 || Libc.lsetxattr(target, name, value, size, 0) != 0)
                return false;
        }

        return length >= 0;
    }
}
