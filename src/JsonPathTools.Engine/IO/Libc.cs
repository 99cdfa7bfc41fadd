using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace JsonPathTools.IO;

/// <summary>The calls to the C library that saving a file needs on Linux and macOS.</summary>
[UnsupportedOSPlatform("windows")]
internal static class Libc
{
    private const string Library = "libc";
    private const int ExclusiveWithoutWaiting = 2 | 4;

    // O_CLOEXEC and O_NONBLOCK.
    private static int OpenFlags => OperatingSystem.IsLinux() ? 0x80000 | 0x800 : 0x1000000 | 0x4;

    public static byte[] CString(string text) => Encoding.UTF8.GetBytes(text + '\0');

    /// <summary>Unlike the runtime, opens folders too, and takes no lock. A failure gives an invalid handle.</summary>
    public static SafeFileHandle OpenForReading(string path) => new(open(CString(path), OpenFlags), ownsHandle: true);

    public static int DescriptorOf(SafeFileHandle handle) => (int)handle.DangerousGetHandle();

    /// <summary>Takes the lock that closing the handle frees; false if another has it.</summary>
    public static bool TryLock(SafeFileHandle handle)
    {
        if (flock(DescriptorOf(handle), ExclusiveWithoutWaiting) == 0)
            return true;
        int error = Marshal.GetLastPInvokeError();
        if (error == FileErrors.WouldBlock)
            return false;
        throw new IOException($"The file's folder cannot be locked: {Marshal.GetPInvokeErrorMessage(error)}.");
    }

    [DllImport(Library)]
    public static extern nint realpath(byte[] path, [Out] byte[] resolved);

    [DllImport(Library)]
    public static extern int access(byte[] path, int mode);

    [DllImport(Library)]
    public static extern int statx(int folder, byte[] path, int flags, uint mask, [Out] byte[] status);

    [DllImport(Library, EntryPoint = "syscall")]
    public static extern nint fstatat(nint number, nint folder, byte[] path, [Out] byte[] status, nint flags);

    [DllImport(Library)]
    public static extern int stat(byte[] path, [Out] byte[] status);

    [DllImport(Library, EntryPoint = "stat$INODE64")]
    public static extern int statWithWideInode(byte[] path, [Out] byte[] status);

    [DllImport(Library)]
    public static extern int fstatfs(int descriptor, [Out] byte[] status);

    [DllImport(Library)]
    public static extern int lchown(byte[] path, uint owner, uint group);

    [DllImport(Library)]
    public static extern int copyfile(byte[] from, byte[] to, nint state, uint flags);

    [DllImport(Library)]
    public static extern nint listxattr(byte[] path, [Out] byte[]? names, nint size);

    [DllImport(Library)]
    public static extern nint getxattr(byte[] path, byte[] name, [Out] byte[] value, nint size);

    [DllImport(Library)]
    public static extern int lsetxattr(byte[] path, byte[] name, byte[] value, nint size, int flags);

    [DllImport(Library)]
    public static extern int lremovexattr(byte[] path, byte[] name);

    [DllImport(Library)]
    public static extern int fsync(int descriptor);

    /// <summary>Only for Linux: Apple silicon passes the arguments of a variadic function in another way.</summary>
    [DllImport(Library, SetLastError = true)]
    public static extern int fcntl(int descriptor, int command, nint argument);

    [DllImport(Library)]
    private static extern int open(byte[] path, int flags);

    [DllImport(Library, SetLastError = true)]
    private static extern int flock(int descriptor, int operation);
}
