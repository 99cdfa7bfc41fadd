namespace JsonPathTools.IO;

/// <summary>Follows symbolic links, so that the file is replaced and the link stays.</summary>
internal static class RealPath
{
    /// <summary>The file need not exist yet.</summary>
    public static string Of(string path)
    {
        if (!OperatingSystem.IsWindows() && UnixFile.RealPathOf(path) is { } real)
            return real;

        var file = new FileInfo(path);
        string target = file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
        return Path.GetDirectoryName(target) is { } folder ? Path.Join(Of(folder), Path.GetFileName(target)) : target;
    }
}
