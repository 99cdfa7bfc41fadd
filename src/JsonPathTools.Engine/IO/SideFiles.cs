using System.Globalization;

namespace JsonPathTools.IO;

/// <summary>
/// The names of the files that a save keeps beside the real one. They are always the same for one file, so that the
/// next writer finds what a killed one left.
/// </summary>
internal static class SideFiles
{
    public const string RescueSuffix = ".jsonpathtools-new";

    // Leaves room for the suffix within the 255 bytes of a file name, at three bytes a character.
    private const int LongestKeptName = 64;

    /// <summary>Holds the new text while it is written. It may be incomplete, so the next writer deletes it.</summary>
    public static string Temporary(string path) => Beside(path, ".jsonpathtools-tmp");

    /// <summary>For when what is left in <see cref="Temporary"/> must be kept for now.</summary>
    public static string SecondTemporary(string path) => Temporary(path) + "2";

    /// <summary>For when another writer is still using the usual name.</summary>
    public static string UniqueTemporary(string path) => Beside(path, ".jsonpathtools-" + Path.GetRandomFileName());

    /// <summary>Holds the whole new text while the real file may be damaged.</summary>
    public static string Rescue(string path) => Beside(path, RescueSuffix);

    /// <summary>The old file, for the moment in which it has made way for the new one.</summary>
    public static string Backup(string path) => Beside(path, ".jsonpathtools-old");

    public static bool IsRescue(string path) =>
        Path.GetFileName(path) is ['.', .. var name] && name.EndsWith(RescueSuffix, StringComparison.Ordinal);

    /// <summary>The file that a rescue file belongs to, unless its name was too long to keep.</summary>
    public static string OwnerOfRescue(string rescue) =>
        Path.Join(Path.GetDirectoryName(rescue), Path.GetFileName(rescue)[1..^RescueSuffix.Length]);

    private static string Beside(string path, string suffix)
    {
        string name = Path.GetFileName(path);
        if (name.Length > LongestKeptName)
            name = FileLock.HashOf(name).ToString("x16", CultureInfo.InvariantCulture);
        return Path.Join(Path.GetDirectoryName(path), $".{name}{suffix}");
    }
}
