using System.Management.Automation;
using JsonPathTools.Errors;
using JsonPathTools.IO;
using JsonPathTools.LiveObjects;

namespace JsonPathTools.Input;

/// <summary>Resolves what is given to -Path and -LiteralPath to files, as PowerShell's own cmdlets do: drives, ~ and wildcards.</summary>
internal static class FileNames
{
    private const string FileSystem = "FileSystem";

    /// <param name="findHint">Gives a better explanation, if there is one, of a missing file whose name is not that of a JSON file.</param>
    public static List<string> Resolve(SessionState session, string name, bool isLiteral, Func<string?>? findHint = null)
    {
        try
        {
            // A file whose name holds brackets is taken by that name, before the name is tried as a wildcard.
            string literal = session.Path.GetUnresolvedProviderPathFromPSPath(name, out ProviderInfo provider, out _);
            if (provider.Name != FileSystem)
                throw new IOException($"'{Printable.Of(name)}' is not a file: it belongs to the {provider.Name} provider. Pipe its content in instead.");
            if (SharedFile.Exists(literal))
                return [literal];
            if (Directory.Exists(literal))
                throw new IOException($"'{Printable.Of(literal)}' is a folder. To read the files in it, add a wildcard such as *.json.");
            if (!isLiteral && WildcardPattern.ContainsWildcardCharacters(name) && Expand(session, name) is { Count: > 0 } files)
                return files;
            throw NotFound(name, literal, findHint, null);
        }
        catch (Exception cause) when (cause is SessionStateException or WildcardPatternException or ProviderInvocationException or ArgumentException)
        {
            throw NotFound(name, name, findHint, cause);
        }
    }

    public static string ResolveOne(SessionState session, string name) =>
        Resolve(session, name, isLiteral: false) is [string only] ? only : throw new IOException($"'{Printable.Of(name)}' names several files, and one is needed.");

    /// <summary>The full path of a file that need not exist yet.</summary>
    public static string ResolveOutFile(SessionState session, string name)
    {
        string path = session.Path.GetUnresolvedProviderPathFromPSPath(name, out ProviderInfo provider, out _);
        if (provider.Name == FileSystem)
            return path;
        throw new UsageException(
            $"-OutFile '{Printable.Of(name)}' is not a file: it belongs to the {provider.Name} provider.");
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
        if (name.StartsWith("http://", StringComparison.OrdinalIgnoreCase) || name.StartsWith("https://", StringComparison.OrdinalIgnoreCase))
            return " This is a web address, and -Path takes a file: pipe in what Invoke-WebRequest or Invoke-RestMethod gets from it.";
        if (isBesideObjects || name[0] is '$' or '@' or '[' || name.Contains("[?") || name.Contains("[*]") || name.EndsWith(']'))
            return " If this is a JSONPath, give it to -JsonPath, which comes first; -Path takes a file.";
        return "";
    }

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

    private static List<string> Expand(SessionState session, string pattern)
    {
        List<string> files = [.. session.Path.GetResolvedProviderPathFromPSPath(pattern, out _)];
        files.RemoveAll(Directory.Exists);
        return files;
    }

    private static FileNotFoundException NotFound(string name, string fullPath, Func<string?>? findHint, Exception? cause)
    {
        string hint = (JsonFile.HasExtension(name) ? null : findHint?.Invoke()) ?? HintFor(name);
        string shown = Printable.Of(hint.Length > 0 ? name : fullPath, 260);
        string note = cause is null ? InterruptedSave.NoteFor(fullPath) : "";
        return new($"Cannot find the file '{shown}'.{hint}{note}", name, cause);
    }
}
