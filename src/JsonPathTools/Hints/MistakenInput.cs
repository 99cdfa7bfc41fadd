using System.Text;
using JsonPathTools.LiveObjects;
using JsonPathTools.Paths;
using JsonPathTools.Values;

namespace JsonPathTools.Hints;

/// <summary>The trap of piping an object that only carries the data, and is then read as the document itself.</summary>
internal static class MistakenInput
{
    private const string MatchOfSelectString = "Microsoft.PowerShell.Commands.MatchInfo";

    /// <summary>The warning for a miss on such an object, unless the path starts with one of its properties.</summary>
    public static string? WarningFor(JsonPath path, Node root)
    {
        object? input = LiveValue.Unwrap((root.Source as LiveValue)?.Value);
        if (Describe(input) is not (string what, string advice) || StartsIn(path, root))
            return null;
        return $"The path matched nothing, and the input is {what}. {advice}";
    }

    private static bool StartsIn(JsonPath path, Node root) =>
        path.Syntax.Segments is [SelectorSegment { Selectors: [NameSelector first] }, ..]
        && root.TryGetMember(new EncodedString(first.Name), out _);

    private static (string What, string Advice)? Describe(object? input) => input switch
    {
        KeyValuePair<string, object> => (
            "one entry of a dictionary, which PowerShell has taken apart",
            "Put a comma before it, or give it to -InputObject."),
        TextReader => ("a reader, not its text", "Pipe what its ReadToEnd() gives, or its stream."),
        StringBuilder => ("a StringBuilder, not its text", "Pipe what its ToString() gives."),
        not null when TypeNames.IsA(input, MatchOfSelectString) =>
            ("a match of Select-String, not its line", "Add -Raw to Select-String."),
        _ => null,
    };
}
