using System.Management.Automation;
using JsonPathTools.Errors;
using JsonPathTools.IO;
using JsonPathTools.LiveObjects;

namespace JsonPathTools.Input;

/// <summary>Resolves the names of files as PowerShell's own cmdlets do: drives, ~ and wildcards.</summary>
internal static class FileNames
{
    private const string FileSystem = "FileSystem";

    /// <param name="findHint">May know better why a file is missing, if it is not named like a JSON file.</param>
    public static List<string> Resolve(
        SessionState session, string name, bool isLiteral, Func<string?>? findHint = null)
    {
        try
        {
            string literal = session.Path.GetUnresolvedProviderPathFromPSPath(name, out ProviderInfo provider, out _);
            if (provider.Name != FileSystem)
                throw new IOException($"{NotAFile(name, provider)} Pipe its content in instead.");

            // A file whose name holds brackets is taken by that name, before the name is tried as a wildcard.
            if (SharedFile.Exists(literal))
                return [literal];
            if (Directory.Exists(literal))
            {
                throw new IOException(
                    $"'{Printable.Of(literal)}' is a folder. To read the files in it, add a wildcard such as *.json.");
            }

            bool isPattern = !isLiteral && WildcardPattern.ContainsWildcardCharacters(name);
            List<string> files = isPattern ? FileWildcard.Expand(session, name, literal) : [];
            return files.Count > 0 ? files : throw NotFound(name, Path.GetFullPath(literal), findHint, null);
        }
        catch (Exception cause) when (IsBadName(cause))
        {
            throw NotFound(name, name, findHint, cause);
        }
    }

    public static string ResolveOne(SessionState session, string name) =>
        Resolve(session, name, isLiteral: false) is [string only]
            ? only
            : throw new IOException($"'{Printable.Of(name)}' names several files, and one is needed.");

    /// <summary>The full path of a file that need not exist yet.</summary>
    public static string ResolveOutFile(SessionState session, string name)
    {
        ProviderInfo provider;
        try
        {
            string path = session.Path.GetUnresolvedProviderPathFromPSPath(name, out provider, out _);
            if (provider.Name == FileSystem)
                return Path.GetFullPath(path);
        }
        catch (Exception cause) when (IsBadName(cause))
        {
            throw new UsageException(
                $"'{Printable.Of(name, 260)}' cannot name a file to write: {Printable.Of(cause.Message, 300)}");
        }

        throw new UsageException($"-OutFile {NotAFile(name, provider)}");
    }

    /// <summary>
    /// The arguments as names, if each is that of a file; otherwise null. A wildcard counts only with an extension
    /// of JSON, since * and [a] are also paths.
    /// </summary>
    public static string[]? FindAmong(SessionState session, object[] arguments)
    {
        List<string> names = [];
        foreach (object argument in arguments)
        {
            object? bare = LiveValue.Unwrap(argument);
            string? name = (bare as FileInfo)?.FullName ?? (bare as PathInfo)?.ProviderPath ?? bare as string;
            if (string.IsNullOrEmpty(name) || !NamesAny(session, name, isLiteral: !IsNamedLikeJson(name)))
                return null;
            names.Add(name);
        }

        return names.Count > 0 ? [.. names] : null;
    }

    public static bool Exists(SessionState session, string name) => NamesAny(session, name, isLiteral: true);

    /// <summary>A sentence for an argument that was probably meant for another parameter; otherwise empty.</summary>
    public static string HintFor(string name, bool isBesideObjects = false)
    {
        if (name.AsSpan().TrimStart() is ['{', ..] or ['[', '{' or '"' or ']', ..])
            return " This looks like JSON text, and -Path takes a file: pipe the text in, or give it to -InputObject.";
        if (name.StartsWith("http://", StringComparison.OrdinalIgnoreCase)
            || name.StartsWith("https://", StringComparison.OrdinalIgnoreCase))
        {
            return " This is a web address, and -Path takes a file: "
                + "pipe in what Invoke-WebRequest or Invoke-RestMethod gets from it.";
        }

        bool looksLikePath =
            name is ['$' or '@' or '[', ..] or [.., ']'] || name.Contains("[?") || name.Contains("[*]");
        return isBesideObjects || looksLikePath
            ? " If this is a JSONPath, give it to -JsonPath, which comes first; -Path takes a file."
            : "";
    }

    private static bool IsBadName(Exception error) =>
        error is SessionStateException or WildcardPatternException or ProviderInvocationException or ArgumentException;

    private static string NotAFile(string name, ProviderInfo provider) =>
        $"'{Printable.Of(name)}' is not a file: it belongs to the {provider.Name} provider.";

    private static bool NamesAny(SessionState session, string name, bool isLiteral)
    {
        try
        {
            return Resolve(session, name, isLiteral).Count > 0;
        }
        catch (IOException)
        {
            return false;
        }
    }

    private static bool IsNamedLikeJson(string name) =>
        JsonFile.HasExtension(name.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? name[..^3] : name);

    private static FileNotFoundException NotFound(
        string name, string fullPath, Func<string?>? findHint, Exception? cause)
    {
        string hint = (JsonFile.HasExtension(name) ? null : findHint?.Invoke()) ?? HintFor(name);
        string shown = Printable.Of(hint.Length > 0 ? name : fullPath, 260);
        string note = cause is null ? InterruptedSave.NoteFor(fullPath) : "";
        return new($"Cannot find the file '{shown}'.{hint}{note}", name, cause);
    }
}
