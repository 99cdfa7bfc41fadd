namespace JsonPathTools.IO;

/// <summary>What decides whether a new file can take an old one's place, and the runtime does not tell.</summary>
/// <param name="IsRegular">False for a device, a pipe or a folder.</param>
/// <param name="Links">How many names the file has.</param>
/// <param name="Id">Its number in its file system, the same under each name.</param>
/// <param name="Owner">Its user on Unix.</param>
/// <param name="Group">Its group on Unix.</param>
internal sealed record FileFacts(bool IsRegular, uint Links, ulong Id, uint Owner = 0, uint Group = 0)
{
    /// <summary>Null if the file is missing or the system cannot say.</summary>
    public static FileFacts? Of(string path) => OperatingSystem.IsWindows() ? WindowsFile.FactsOf(path) : UnixFile.FactsOf(path);
}
