using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using Microsoft.Win32.SafeHandles;

namespace JsonPathTools.IO;

/// <summary>The calls to Windows that saving a file needs. Both libraries are always loaded from System32.</summary>
[SupportedOSPlatform("windows")]
internal static class Win32
{
    public const uint ReadAttributesAccess = 0x80, DeleteAccess = 0x10000;
    public const int AccessDenied = 5;
    public const nint InvalidHandle = -1;

    private const string Kernel = "kernel32.dll", Security = "advapi32.dll";
    private const uint OpensFoldersToo = 0x02000000;
    private const FileShare ShareAll = FileShare.ReadWrite | FileShare.Delete;

    /// <summary>Opens a file or folder and shares it with everyone. A failure gives an invalid handle.</summary>
    public static SafeFileHandle Open(string path, uint access) =>
        CreateFileW(WindowsPath.ToExtended(path), access, ShareAll, 0, FileMode.Open, OpensFoldersToo, 0);

    /// <summary>The last call's error, as the exception that the runtime would throw for it.</summary>
    public static Exception LastError()
    {
        int code = Marshal.GetLastPInvokeError();
        string message = Marshal.GetPInvokeErrorMessage(code);
        if (code == AccessDenied)
            return new UnauthorizedAccessException(message);
        return new IOException(message, unchecked((int)0x80070000) | code);
    }

    [DllImport(Kernel)]
    public static extern bool GetFileInformationByHandle(SafeFileHandle file, [Out] uint[] information);

    [DllImport(Kernel, SetLastError = true)]
    public static extern bool SetFileInformationByHandle(SafeFileHandle file, int kind, byte[] information, int size);

    [DllImport(Kernel, CharSet = CharSet.Unicode)]
    public static extern int GetFinalPathNameByHandleW(SafeFileHandle file, [Out] char[]? path, int size, uint flags);

    [DllImport(Kernel, CharSet = CharSet.Unicode)]
    public static extern nint FindFirstFileW(string path, [Out] char[] found);

    [DllImport(Kernel, CharSet = CharSet.Unicode)]
    public static extern nint FindFirstStreamW(string path, int level, [Out] char[] found, uint flags);

    [DllImport(Kernel, CharSet = CharSet.Unicode)]
    public static extern bool FindNextStreamW(nint search, [Out] char[] found);

    [DllImport(Kernel)]
    public static extern bool FindClose(nint search);

    [DllImport(Kernel)]
    public static extern bool DeviceIoControl(
        SafeFileHandle file, uint code, in short input, int size, nint output, int room, out int filled, nint wait);

    [DllImport(Kernel, CharSet = CharSet.Unicode, SetLastError = true)]
    public static extern SafeWaitHandle CreateMutexExW(
        in SecurityAttributes security, string name, uint flags, uint access);

    [DllImport(Security, CharSet = CharSet.Unicode, SetLastError = true)]
    public static extern bool GetFileSecurityW(
        string path, uint parts, [Out] byte[]? descriptor, int size, out int needed);

    [DllImport(Security, CharSet = CharSet.Unicode)]
    public static extern bool SetFileSecurityW(string path, uint parts, byte[] descriptor);

    [DllImport(Kernel, CharSet = CharSet.Unicode, SetLastError = true)]
    private static extern SafeFileHandle CreateFileW(
        string path, uint access, FileShare share, nint security, FileMode mode, uint flags, nint template);

    [StructLayout(LayoutKind.Sequential)]
    public readonly struct SecurityAttributes(nint descriptor)
    {
        public readonly int Size = Marshal.SizeOf<SecurityAttributes>();
        public readonly nint Descriptor = descriptor;
        public readonly int IsInherited;
    }
}
