using System.Globalization;
using System.Runtime.Versioning;

namespace JsonPathTools.IO;

/// <summary>The temporary file, in the same folder, that holds a file's new text until all of it is on disk.</summary>
internal static class SideFile
{
    private const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite;
    private const UnixFileMode Everyone = OwnerOnly | UnixFileMode.GroupRead | UnixFileMode.GroupWrite | UnixFileMode.OtherRead | UnixFileMode.OtherWrite;

    // Room for the suffix within the 255 bytes of a file name, at three bytes a character.
    private const int KeptNameLength = 64;

    /// <summary>Always the same for one file, so that the next writer clears away what a killed one left.</summary>
    public static string PathFor(string path, string suffix)
    {
        string name = Path.GetFileName(path);
        if (name.Length > KeptNameLength)
            name = FileLock.HashOf(name).ToString("x16", CultureInfo.InvariantCulture);
        return Path.Join(Path.GetDirectoryName(path), $".{name}.jsonpathtools-{suffix}");
    }

    /// <summary>A path that is free for a file's new text.</summary>
    public static string Claim(string path)
    {
        string side = PathFor(path, "tmp");
        return !Path.Exists(side) || TryDeleteUnused(side) ? side : PathFor(path, Path.GetRandomFileName());
    }

    /// <param name="side">What <see cref="Claim"/> gave.</param>
    /// <param name="path">The file to be written.</param>
    /// <param name="origin">The file that the text comes from, if any: a new file is open to no one more.</param>
    public static FileStream Create(string side, string path, string? origin)
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write, Share = FileShare.None, BufferSize = 0 };
        bool exists = File.Exists(path);
        if (!OperatingSystem.IsWindows())
            options.UnixCreateMode = exists ? OwnerOnly : origin is null ? Everyone : NewModeLike(origin);
        else if ((exists ? path : origin) is { } model && WindowsFile.CreateLike(model, side) is { } like)
            return like;
        return new FileStream(side, options);
    }

    // The new file's group may be another than the origin's, so it gets no more than everyone has.
    [UnsupportedOSPlatform("windows")]
    private static UnixFileMode NewModeLike(string origin)
    {
        UnixFileMode mode = File.GetUnixFileMode(origin) & Everyone;
        return mode.HasFlag(UnixFileMode.OtherRead) ? mode | OwnerOnly : OwnerOnly;
    }

    // A writer on another machine, or in another container, shares no lock with this one, but it holds its side file open.
    private static bool TryDeleteUnused(string side)
    {
        try
        {
            File.OpenHandle(side, FileMode.Open, FileAccess.Read, FileShare.None, FileOptions.DeleteOnClose).Dispose();
            return !Path.Exists(side);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }
}
