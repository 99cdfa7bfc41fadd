using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using System.Security.AccessControl;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace JsonPathTools.IO;

/// <summary>
/// The steps of a save on Windows. ReplaceFile is not among them: it is not atomic, and can fail with the old file
/// gone. So what it would carry over to the new file is copied here.
/// </summary>
[SupportedOSPlatform("windows")]
internal sealed class WindowsFileSystem : LocalFileSystem
{
    private const FileAttributes KeptAttributes =
        FileAttributes.ReadOnly | FileAttributes.Hidden | FileAttributes.System | FileAttributes.NotContentIndexed;

    // Room for a WIN32_FIND_DATAW or a WIN32_FIND_STREAM_DATA, and where the name starts in each, in characters.
    private const int FoundLength = 304, FoundFileName = 22, FoundStreamName = 4;

    public override FileFacts? FactsOf(string path)
    {
        if (WindowsPath.IsDevice(path))
            return new FileFacts(FileKind.Other, 0, 0, false, 0, 0);

        // BY_HANDLE_FILE_INFORMATION is thirteen words.
        uint[] words = new uint[13];
        using SafeFileHandle file = Win32.Open(path, Win32.ReadAttributesAccess);
        if (file.IsInvalid || !Win32.GetFileInformationByHandle(file, words))
            return FactsFromFolder(path);

        var attributes = (FileAttributes)words[0];
        return new FileFacts(
            attributes.HasFlag(FileAttributes.Directory) ? FileKind.Folder : FileKind.Regular,
            Length: Join(words[8], words[9]),
            LastWrite: Join(words[6], words[5]),
            attributes.HasFlag(FileAttributes.ReadOnly),
            Links: words[10],
            Id: (ulong)Join(words[11], words[12]));
    }

    // Windows refuses to keep writers out of a file that already has one.
    public override bool IsOpenForWriting(string path)
    {
        const FileShare NoWriters = FileShare.Read | FileShare.Delete;
        Exception? error = FileErrors.Try(() => Open(path, FileAccess.Read, NoWriters).Dispose());
        if (error is null || !FileErrors.IsBusy(error))
            return false;

        // This throws if the cause is instead a program that shares the file with no one.
        OpenRead(path).Dispose();
        return true;
    }

    public override Stream CreateReplacement(string path, string old)
    {
        FileAttributes attributes = File.GetAttributes(old);
        FileOptions options = attributes.HasFlag(FileAttributes.Encrypted) ? FileOptions.Encrypted : FileOptions.None;
        FileStream file = Create(path, WindowsAccess.PrivateLike(WindowsAccess.Read(old)), options);
        if (attributes.HasFlag(FileAttributes.Compressed))
        {
            const uint SetCompression = 0x9C040;
            _ = Win32.DeviceIoControl(file.SafeFileHandle, SetCompression, 1, sizeof(short), 0, 0, out _, 0);
        }

        return file;
    }

    public override Stream CreateNew(string path, string? origin)
    {
        RawSecurityDescriptor? model = File.Exists(origin) ? WindowsAccess.Read(origin) : null;
        return Create(path, WindowsAccess.ForNewFile(model), FileOptions.None);
    }

    public override Stream OpenWrite(string path)
    {
        bool wasReadOnly = MakeWritable(path);
        try
        {
            return Open(path, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete);
        }
        finally
        {
            if (wasReadOnly)
                new FileInfo(path).IsReadOnly = true;
        }
    }

    public override bool TryCopyMetadata(string from, string to)
    {
        // Only the file itself has the keys of the other users who may decrypt it.
        FileAttributes attributes = File.GetAttributes(from);
        if (attributes.HasFlag(FileAttributes.Encrypted) || !MayRename(from))
            return false;

        foreach (string stream in NamedStreamsOf(from))
        {
            using Stream source = OpenRead(from + stream), target = File.Create(to + stream);
            source.CopyTo(target);
        }

        File.SetCreationTimeUtc(to, File.GetCreationTimeUtc(from));
        File.SetAttributes(to, (attributes & KeptAttributes) | FileAttributes.Archive);
        return WindowsAccess.TryCopy(from, to);
    }

    public override void Rename(string from, string to, bool replace)
    {
        bool wasReadOnly = replace && MakeWritable(to);
        try
        {
            if (!replace || !TryRenameOverOpenFile(from, to))
                File.Move(from, to, replace);
        }
        finally
        {
            if (wasReadOnly)
                _ = FileErrors.Try(() => new FileInfo(to).IsReadOnly = true);
        }
    }

    // NTFS journals a rename, and Windows has no call that flushes a folder.
    public override void FlushFolderOf(string path)
    {
    }

    public override void Delete(string path)
    {
        _ = MakeWritable(path);
        File.Delete(path);
    }

    protected override string? RealPathOfExisting(string path)
    {
        if (WindowsPath.IsDevice(path))
            return path;

        using SafeFileHandle file = Win32.Open(path, Win32.ReadAttributesAccess);
        char[] real = new char[file.IsInvalid ? 0 : Win32.GetFinalPathNameByHandleW(file, null, 0, 0) + 1];
        int length = real.Length > 1 ? Win32.GetFinalPathNameByHandleW(file, real, real.Length, 0) : 0;
        if (length == 0 || length >= real.Length)
            return null;
        return WithStoredName(WindowsPath.FromExtended(new string(real, 0, length)));
    }

    private static long Join(uint high, uint low) => ((long)high << 32) | low;

    // For what cannot be opened, such as a folder that this user may add to but not list.
    private static FileFacts? FactsFromFolder(string path)
    {
        var file = new FileInfo(path);
        if (!file.Exists)
            return Directory.Exists(path) ? new FileFacts(FileKind.Folder, 0, 0, false, 0, 0) : null;
        return new FileFacts(FileKind.Regular, file.Length, file.LastWriteTime.ToFileTime(), file.IsReadOnly, 0, 0);
    }

    private static FileStream Create(string path, RawSecurityDescriptor? access, FileOptions options)
    {
        FileSecurity? security = access is null ? null : WindowsAccess.ToFileSecurity(access);
        const FileSystemRights Rights = FileSystemRights.Read | FileSystemRights.Write;
        return new FileInfo(path).Create(FileMode.CreateNew, Rights, FileShare.None, bufferSize: 1, options, security);
    }

    /// <returns>Whether the file was read-only.</returns>
    private static bool MakeWritable(string path)
    {
        var file = new FileInfo(path);
        if (!file.Exists || !file.IsReadOnly)
            return false;
        file.IsReadOnly = false;
        return true;
    }

    // With the access list of a file that this user may write but not delete, the new file could not be renamed either.
    private static bool MayRename(string path)
    {
        using SafeFileHandle file = Win32.Open(path, Win32.DeleteAccess);
        return !file.IsInvalid || Marshal.GetLastPInvokeError() != Win32.AccessDenied;
    }

    /// <summary>
    /// A rename with POSIX semantics, which leaves readers with the old file. NTFS has it since Windows 10 and
    /// Server 2016. False where it is refused for any reason but a file in use, as on FAT and on shares.
    /// </summary>
    private static bool TryRenameOverOpenFile(string from, string to)
    {
        const int FileRenameInfoEx = 22, ReplaceIfExists = 1, PosixSemantics = 2;

        // FILE_RENAME_INFO: the flags, a handle that stays null, the name's length in bytes, and the name.
        byte[] name = Encoding.Unicode.GetBytes(WindowsPath.ToExtended(to));
        int lengthOffset = 2 * nint.Size, nameOffset = lengthOffset + sizeof(int);
        byte[] request = new byte[nameOffset + name.Length + sizeof(char)];
        MemoryMarshal.Write(request, ReplaceIfExists | PosixSemantics);
        MemoryMarshal.Write(request.AsSpan(lengthOffset), name.Length);
        name.CopyTo(request, nameOffset);

        using SafeFileHandle file = Win32.Open(from, Win32.DeleteAccess);
        if (!file.IsInvalid && Win32.SetFileInformationByHandle(file, FileRenameInfoEx, request, request.Length))
            return true;
        Exception error = Win32.LastError();
        if (FileErrors.IsBusy(error))
            throw error;
        return false;
    }

    // A rename gives the file its name as spelled, and some file systems echo the spelling that was asked for.
    private static string WithStoredName(string path)
    {
        char[] found = new char[FoundLength];
        if (Path.GetDirectoryName(path) is not { } folder)
            return path;
        nint search = Win32.FindFirstFileW(WindowsPath.ToExtended(path), found);
        if (search == Win32.InvalidHandle)
            return path;
        _ = Win32.FindClose(search);
        return Path.Join(folder, NameIn(found, FoundFileName));
    }

    /// <summary>Such as ":Zone.Identifier:$DATA", which marks a download.</summary>
    private static List<string> NamedStreamsOf(string path)
    {
        char[] found = new char[FoundLength];
        nint search = Win32.FindFirstStreamW(WindowsPath.ToExtended(path), 0, found, 0);
        if (search == Win32.InvalidHandle)
            return [];

        List<string> names = [NameIn(found, FoundStreamName)];
        while (Win32.FindNextStreamW(search, found))
            names.Add(NameIn(found, FoundStreamName));
        _ = Win32.FindClose(search);
        _ = names.Remove("::$DATA");
        return names;
    }

    private static string NameIn(char[] found, int start) => new(found, start, found.AsSpan(start).IndexOf('\0'));
}
