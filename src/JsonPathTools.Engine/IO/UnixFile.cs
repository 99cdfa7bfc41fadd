using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace JsonPathTools.IO;

/// <summary>The calls to the C library that replacing a file needs on Linux and macOS.</summary>
[UnsupportedOSPlatform("windows")]
internal static class UnixFile
{
    private const string Library = "libc";
    private const int CurrentFolder = -100;
    private const uint BasicStatus = 0x7FF;
    private const int TypeMask = 0xF000;
    private const int RegularType = 0x8000;
    private const uint CopyAclAndAttributes = 1 | 4;
    private const int WriteAccess = 2;
    private const int ExclusiveWithoutWaiting = 2 | 4;
    private const int LinuxCloseOnExec = 0x80000, MacCloseOnExec = 0x1000000;
    private const int LinuxWouldBlock = 11, MacWouldBlock = 35;
    private const int LongestPath = 4096;

    /// <summary>The path without symbolic links; null if it leads nowhere.</summary>
    public static string? RealPathOf(string path)
    {
        byte[] real = new byte[LongestPath + 1];
        return realpath(Terminated(path), real) == 0 ? null : Encoding.UTF8.GetString(real, 0, real.AsSpan().IndexOf((byte)0));
    }

    public static bool IsWritable(string path) => access(Terminated(path), WriteAccess) == 0;

    public static FileFacts? FactsOf(string path)
    {
        try
        {
            return OperatingSystem.IsLinux() ? LinuxFactsOf(Terminated(path)) : OperatingSystem.IsMacOS() ? MacFactsOf(Terminated(path)) : null;
        }
        catch (EntryPointNotFoundException)
        {
            return null;
        }
    }

    /// <summary>Gives a file the owner, access list, extended attributes and mode of another; false if that is not allowed.</summary>
    public static bool TryCopyAccess(string from, FileFacts facts, string to)
    {
        byte[] source = Terminated(from), target = Terminated(to);
        bool hasOwner = FactsOf(to) is { } own && own.Owner == facts.Owner && own.Group == facts.Group;
        if (!hasOwner && lchown(target, facts.Owner, facts.Group) != 0)
            return false;
        if (OperatingSystem.IsLinux() ? !TryCopyAttributes(source, target) : copyfile(source, target, 0, CopyAclAndAttributes) != 0)
            return false;

        // A file system without modes refuses to set one, and already gives every file the same.
        UnixFileMode mode = File.GetUnixFileMode(from);
        if (File.GetUnixFileMode(to) != mode)
            File.SetUnixFileMode(to, mode);
        return true;
    }

    /// <summary>Makes a rename durable, where the file system lets a folder be flushed.</summary>
    public static void FlushFolder(string path)
    {
        using SafeFileHandle folder = OpenFolder(path);
        _ = fsync((int)folder.DangerousGetHandle());
    }

    /// <summary>The runtime opens only files. The handle is invalid if the folder may not be read.</summary>
    public static SafeFileHandle OpenFolder(string path) =>
        new(open(Terminated(path), OperatingSystem.IsLinux() ? LinuxCloseOnExec : MacCloseOnExec), ownsHandle: true);

    /// <summary>Takes the lock that closing the handle frees, or waits a while and fails.</summary>
    public static bool TryLock(SafeFileHandle handle, int milliseconds)
    {
        if (flock((int)handle.DangerousGetHandle(), ExclusiveWithoutWaiting) == 0)
            return true;
        int error = Marshal.GetLastPInvokeError();
        if (error != (OperatingSystem.IsLinux() ? LinuxWouldBlock : MacWouldBlock))
            throw new IOException($"The file's folder cannot be locked: {Marshal.GetPInvokeErrorMessage(error)}.");
        Thread.Sleep(milliseconds);
        return false;
    }

    // struct statx, unlike struct stat, is laid out alike on every processor.
    private static FileFacts? LinuxFactsOf(byte[] path)
    {
        byte[] status = new byte[256];
        return statx(CurrentFolder, path, 0, BasicStatus, status) != 0 ? null : new FileFacts(
            IsRegular: (BitConverter.ToUInt16(status, 28) & TypeMask) == RegularType,
            Links: BitConverter.ToUInt32(status, 16),
            Id: BitConverter.ToUInt64(status, 32),
            Owner: BitConverter.ToUInt32(status, 20),
            Group: BitConverter.ToUInt32(status, 24));
    }

    private static FileFacts? MacFactsOf(byte[] path)
    {
        byte[] status = new byte[256];
        int result = RuntimeInformation.ProcessArchitecture == Architecture.X64 ? statWithWideInode(path, status) : stat(path, status);
        return result != 0 ? null : new FileFacts(
            IsRegular: (BitConverter.ToUInt16(status, 4) & TypeMask) == RegularType,
            Links: BitConverter.ToUInt16(status, 6),
            Id: BitConverter.ToUInt64(status, 8),
            Owner: BitConverter.ToUInt32(status, 16),
            Group: BitConverter.ToUInt32(status, 20));
    }

    // Linux keeps the access list among the attributes. The one that the target inherited from its folder must go.
    private static bool TryCopyAttributes(byte[] source, byte[] target)
    {
        _ = lremovexattr(target, Terminated("system.posix_acl_access"));
        nint length = listxattr(source, null, 0);
        if (length <= 0)
            return true;

        byte[] names = new byte[length], value = new byte[64 << 10];
        length = listxattr(source, names, length);
        for (int start = 0, end; start < length; start = end)
        {
            end = Array.IndexOf(names, (byte)0, start) + 1;
            byte[] name = names[start..end];
            nint size = getxattr(source, name, value, value.Length);
            if (size < 0 || lsetxattr(target, name, value, size, 0) != 0)
                return false;
        }

        return length >= 0;
    }

    private static byte[] Terminated(string text) => Encoding.UTF8.GetBytes(text + '\0');

    [DllImport(Library)]
    private static extern nint realpath(byte[] path, [Out] byte[] resolved);

    [DllImport(Library)]
    private static extern int access(byte[] path, int mode);

    [DllImport(Library)]
    private static extern int statx(int folder, byte[] path, int flags, uint mask, [Out] byte[] status);

    [DllImport(Library)]
    private static extern int stat(byte[] path, [Out] byte[] status);

    [DllImport(Library, EntryPoint = "stat$INODE64")]
    private static extern int statWithWideInode(byte[] path, [Out] byte[] status);

    [DllImport(Library)]
    private static extern int lchown(byte[] path, uint owner, uint group);

    [DllImport(Library)]
    private static extern int copyfile(byte[] from, byte[] to, nint state, uint flags);

    [DllImport(Library)]
    private static extern nint listxattr(byte[] path, [Out] byte[]? names, nint size);

    [DllImport(Library)]
    private static extern nint getxattr(byte[] path, byte[] name, [Out] byte[] value, nint size);

    [DllImport(Library)]
    private static extern int lsetxattr(byte[] path, byte[] name, byte[] value, nint size, int flags);

    [DllImport(Library)]
    private static extern int lremovexattr(byte[] path, byte[] name);

    [DllImport(Library)]
    private static extern int open(byte[] path, int flags);

    [DllImport(Library)]
    private static extern int fsync(int descriptor);

    [DllImport(Library, SetLastError = true)]
    private static extern int flock(int descriptor, int operation);
}
