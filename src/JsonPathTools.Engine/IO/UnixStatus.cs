using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using static System.BitConverter;

namespace JsonPathTools.IO;

/// <summary>The fields of stat that the runtime does not tell. Their offsets differ by system and processor.</summary>
[UnsupportedOSPlatform("windows")]
internal sealed record UnixStatus(int Mode, uint Links, ulong Id, uint Owner, uint Group)
{
    private const int CurrentFolder = -100;
    private const uint BasicFields = 0x7FF;
    private const int LargestStruct = 256;

    private static bool s_lacksStatx;

    public FileKind Kind => (Mode & 0xF000) switch
    {
        0x8000 => FileKind.Regular,
        0x4000 => FileKind.Folder,
        _ => FileKind.Other,
    };

    /// <summary>Null if the file is missing, or the system is not one of those known here.</summary>
    public static UnixStatus? Of(string path)
    {
        if (OperatingSystem.IsLinux())
            return FromStatx(path) ?? FromLinuxStat(path);
        return OperatingSystem.IsMacOS() ? FromMacStat(path) : null;
    }

    /// <summary>The same on every processor, but an older musl lacks it, and some sandboxes forbid it.</summary>
    public static UnixStatus? FromStatx(string path)
    {
        byte[] s = new byte[LargestStruct];
        try
        {
            if (s_lacksStatx || Libc.statx(CurrentFolder, Libc.CString(path), 0, BasicFields, s) != 0)
                return null;
        }
        catch (EntryPointNotFoundException)
        {
            s_lacksStatx = true;
            return null;
        }

        return new(ToUInt16(s, 28), ToUInt32(s, 16), ToUInt64(s, 32), ToUInt32(s, 20), ToUInt32(s, 24));
    }

    /// <summary>Asks the kernel directly, since glibc exports no stat before 2.33.</summary>
    public static UnixStatus? FromLinuxStat(string path)
    {
        Architecture processor = RuntimeInformation.ProcessArchitecture;
        int? call = processor switch
        {
            Architecture.X64 => 262,
            Architecture.Arm64 => 79,
            Architecture.Arm => 327,
            _ => null,
        };
        byte[] s = new byte[LargestStruct];
        if (call is null || Libc.fstatat(call.Value, CurrentFolder, Libc.CString(path), s, 0) != 0)
            return null;
        if (processor == Architecture.X64)
            return new(ToInt32(s, 24), ToUInt32(s, 16), ToUInt64(s, 8), ToUInt32(s, 28), ToUInt32(s, 32));

        ulong id = ToUInt64(s, processor == Architecture.Arm ? 96 : 8);
        return new(ToInt32(s, 16), ToUInt32(s, 20), id, ToUInt32(s, 24), ToUInt32(s, 28));
    }

    private static UnixStatus? FromMacStat(string path)
    {
        byte[] s = new byte[LargestStruct];
        int result = RuntimeInformation.ProcessArchitecture == Architecture.X64
            ? Libc.statWithWideInode(Libc.CString(path), s)
            : Libc.stat(Libc.CString(path), s);
        if (result != 0)
            return null;
        return new(ToUInt16(s, 4), ToUInt16(s, 6), ToUInt64(s, 8), ToUInt32(s, 16), ToUInt32(s, 20));
    }
}
