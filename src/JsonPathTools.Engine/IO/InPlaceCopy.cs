using JsonPathTools.Errors;
using Microsoft.Win32.SafeHandles;

namespace JsonPathTools.IO;

/// <summary>
/// Writes a finished side file into a file that cannot be renamed over. What the file grows by is written first, so that a
/// full disk shows while the old text is still whole; and the side file stays, under a name that no writer clears, until the end.
/// </summary>
internal static class InPlaceCopy
{
    public static void Run(string side, string path)
    {
        // ReplaceFile can fail after it has taken the old file away.
        if (!File.Exists(path))
        {
            File.Move(side, path);
            return;
        }

        using SafeFileHandle target = File.OpenHandle(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
        string rescue = SideFile.PathFor(path, "new");
        File.Move(side, rescue, overwrite: true);
        if (!OperatingSystem.IsWindows())
            UnixFile.FlushFolder(Path.GetDirectoryName(path)!);

        long oldLength = RandomAccess.GetLength(target), newLength = new FileInfo(rescue).Length;
        try
        {
            Copy(rescue, target, oldLength, newLength);
        }
        catch (IOException)
        {
            RandomAccess.SetLength(target, oldLength);
            File.Delete(rescue);
            throw;
        }

        try
        {
            Copy(rescue, target, 0, Math.Min(oldLength, newLength));
            RandomAccess.SetLength(target, newLength);
            RandomAccess.FlushToDisk(target);
        }
        catch (IOException error)
        {
            throw new EditFailedException($"Writing '{Printable.Of(path)}' failed part of the way: {error.Message} Its whole new text is in '{Printable.Of(rescue)}'.", error);
        }

        File.Delete(rescue);
    }

    private static void Copy(string from, SafeFileHandle target, long start, long end)
    {
        using SafeFileHandle source = File.OpenHandle(from);
        byte[] buffer = new byte[Math.Clamp(end - start, 0, 256 << 10)];
        for (int count; start < end; start += count)
        {
            count = RandomAccess.Read(source, buffer.AsSpan(0, (int)Math.Min(buffer.Length, end - start)), start);
            if (count == 0)
                throw new EndOfStreamException();
            RandomAccess.Write(target, buffer.AsSpan(0, count), start);
        }
    }
}
