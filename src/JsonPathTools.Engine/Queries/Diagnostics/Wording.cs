using JsonPathTools.Errors;
using JsonPathTools.Functions;
using JsonPathTools.Paths;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>Names, places and values as a message shows them: short, and safe to print.</summary>
internal static class Wording
{
    private const int LongestText = 200, LongestValue = 40;

    public static string Shown(string text) => Printable.Of(text, LongestText);

    public static string Quoted(string name) => Shown(PathPrinter.Quote(name));

    public static string Place(Match match) => Shown(match.Location!.Path.ToString());

    /// <summary>"The path a.b matched nothing in 'c.json'"</summary>
    public static string MissHeading(JsonPath path, string? file = null)
    {
        string source = Shown(path.Source ?? path.ToString());
        string where = file is null ? "" : $" in '{Printable.Of(file)}'";
        return Proposal.TestOfWhere(path.Syntax) is null
            ? $"The path {source} matched nothing{where}"
            : $"No record passed -Where {source}{where}";
    }

    public static string Describe(Node value) => value.Type switch
    {
        JsonType.Null => "null",
        JsonType.Object => "an object",
        JsonType.Array => value.CountChildren() is > 0 and long count
            ? $"an array of {TypePhrase.OfElements(count)}"
            : "an empty array",
        JsonType.String => $"the string \"{Printable.Of(value.GetString(), LongestValue)}\"",
        var type => $"the {ValueFunctions.NameOf(type)} {Printable.Of(value.GetRawText(), LongestValue)}",
    };

    /// <summary>"$['a'] is the number 4"</summary>
    public static string Example(Match match) =>
        $"{(match.Location is { IsInDocument: true } ? Place(match) : "one value")} is {Describe(match.Node)}";
}
