using JsonPathTools.LiveObjects;
using JsonPathTools.Paths;
using JsonPathTools.Values;

namespace JsonPathTools.Hints;

/// <summary>Knows the objects that only carry the data that a path was written for, and are read as documents themselves.</summary>
internal static class MistakenInput
{
    /// <summary>The warning for a miss on such an object, unless the path starts with one of its own properties.</summary>
    public static string? WarningFor(JsonPath path, Node root) =>
        WarningFor(LiveValue.Unwrap((root.Source as LiveValue)?.Value)) is { } warning && !StartsIn(path, root) ? warning : null;

    private static bool StartsIn(JsonPath path, Node root) =>
        path.Syntax.Segments is [SelectorSegment { Selectors: [NameSelector first] }, ..] && root.TryGetMember(new EncodedString(first.Name), out _);

    private static string? WarningFor(object? input) => input switch
    {
        KeyValuePair<string, object> => Warning("one entry of a dictionary, which PowerShell has taken apart", "Put a comma before it, or give it to -InputObject."),
        TextReader => Warning("a reader, not its text", "Pipe what its ReadToEnd() gives, or its stream."),
        System.Text.StringBuilder => Warning("a StringBuilder, not its text", "Pipe what its ToString() gives."),
        { } other when TypeNames.IsA(other, "Microsoft.PowerShell.Commands.MatchInfo") => Warning("a match of Select-String, not its line", "Add -Raw to Select-String."),
        _ => null,
    };

    private static string Warning(string what, string advice) => $"The path matched nothing, and the input is {what}. {advice}";
}
