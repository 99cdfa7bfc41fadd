using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using Microsoft.Win32.SafeHandles;

namespace JsonPathTools.IO;

/// <summary>Tells whether any process has a file open for writing.</summary>
[SupportedOSPlatform("linux")]
internal static class LinuxWriters
{
    private const int SetSignal = 10, SetLease = 1024;
    private const int ReadLease = 0, NoLease = 2;
    private const int UrgentSignal = 23;
    private const int AccessModeBits = 3;
    private const uint Nfs = 0x6969, Cifs = 0xFF534D42, Smb2 = 0xFE534D42;

    public static bool AnyHolds(string path) => AskForLease(path) ?? SearchProcesses(path);

    /// <summary>
    /// The kernel refuses a read lease on just such a file, at once, whichever user or container the writer runs in.
    /// Null where it does not say: only the owner and root may ask, and not every file system has leases.
    /// </summary>
    public static bool? AskForLease(string path)
    {
        using SafeFileHandle file = Libc.OpenForReading(path);
        int descriptor = Libc.DescriptorOf(file);

        // A writer that arrives during the lease raises a signal here. SIGIO would end the process; SIGURG is ignored.
        if (file.IsInvalid || Libc.fcntl(descriptor, SetSignal, UrgentSignal) != 0)
            return null;
        if (Libc.fcntl(descriptor, SetLease, ReadLease) == 0)
        {
            _ = Libc.fcntl(descriptor, SetLease, NoLease);
            return false;
        }

        bool isRefused = Marshal.GetLastPInvokeError() == FileErrors.WouldBlock;
        return isRefused && !IsOnNetwork(descriptor) ? true : null;
    }

    /// <summary>Slower, and sees only the processes that this user may inspect.</summary>
    public static bool SearchProcesses(string path) =>
        Directory.Exists("/proc/self") && Directory.EnumerateDirectories("/proc")
            .Any(process => char.IsAsciiDigit(process[^1]) && Holds(process, path));

    // These refuse a lease whenever the server has not granted one.
    private static bool IsOnNetwork(int descriptor)
    {
        byte[] status = new byte[256];
        return Libc.fstatfs(descriptor, status) != 0 || BitConverter.ToUInt32(status) is Nfs or Cifs or Smb2;
    }

    private static bool Holds(string process, string path)
    {
        // Most processes are another user's, and an exception for each would be slow.
        const int ReadAccess = 4;
        if (Libc.access(Libc.CString($"{process}/fd"), ReadAccess) != 0)
            return false;
        try
        {
            return Directory.EnumerateFiles($"{process}/fdinfo").Any(details =>
                new FileInfo($"{process}/fd/{Path.GetFileName(details)}").LinkTarget == path && IsForWriting(details));
        }
        catch (Exception error) when (FileErrors.IsFailure(error))
        {
            // The process ended meanwhile.
            return false;
        }
    }

    // The line reads "flags:\t0102001", in octal.
    private static bool IsForWriting(string details) => File.ReadLines(details)
        .Any(line => line.StartsWith("flags:", StringComparison.Ordinal) && ((line[^1] - '0') & AccessModeBits) != 0);
}
