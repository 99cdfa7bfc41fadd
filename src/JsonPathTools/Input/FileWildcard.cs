using System.IO.Enumeration;
using System.Management.Automation;

namespace JsonPathTools.Input;

/// <summary>Lists the files that a wildcard names, just as PowerShell's provider does.</summary>
internal static class FileWildcard
{
    /// <param name="unresolved">The pattern as a full path of the file system.</param>
    public static List<string> Expand(SessionState session, string pattern, string unresolved)
    {
        if (ExpandLastPart(pattern, unresolved) is { } found)
            return found;
        List<string> files = [.. session.Path.GetResolvedProviderPathFromPSPath(pattern, out _)];
        files.RemoveAll(Directory.Exists);
        return files;
    }

    // The provider takes longer over each file than it takes to read a small one. Null for what is left to it.
    private static List<string>? ExpandLastPart(string pattern, string unresolved)
    {
        int split = pattern.AsSpan().LastIndexOfAny('/', '\\') + 1;
        string name = pattern[split..];
        bool hasPlainFolder = !pattern.AsSpan(0, split).ContainsAny("*?[]");
        if (!hasPlainFolder || pattern.Contains('`') || Path.GetFileName(unresolved) != name)
            return null;

        var wildcard = WildcardPattern.Get(name, WildcardOptions.IgnoreCase);
        var options = new EnumerationOptions { AttributesToSkip = 0, IgnoreInaccessible = false };
        try
        {
            string folder = Path.GetDirectoryName(Path.GetFullPath(unresolved))!;
            var names = new FileSystemEnumerable<string>(folder, (ref entry) => entry.FileName.ToString(), options)
            {
                ShouldIncludePredicate = (ref entry) => !entry.IsDirectory && !entry.IsHidden,
            };
            return
            [
                .. names.Where(wildcard.IsMatch)
                    .Order(StringComparer.CurrentCultureIgnoreCase)
                    .Select(file => Path.Join(folder, file)),
            ];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
