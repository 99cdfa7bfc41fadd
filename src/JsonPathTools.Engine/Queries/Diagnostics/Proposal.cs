using JsonPathTools.Errors;
using JsonPathTools.Paths;

namespace JsonPathTools.Queries;

/// <summary>
/// Writes a mended path as arguments that can be pasted into the command in the place of the old ones.
/// </summary>
internal static class Proposal
{
    private const int Longest = 300;

    /// <summary>The sentence that offers a path, with a blank before it; empty if its dialect cannot say it.</summary>
    /// <param name="parameters">What else the command needs, such as -Collect.</param>
    public static string Offer(JsonPath original, PathSyntax mended, string parameters = "")
    {
        if (TestOfWhere(mended) is { } test)
            return Sentence(WhereArgument(test, original.Dialect));

        string? path = PathArgument(original, mended);
        return Sentence(path is null ? null : $"{path} {parameters}".TrimEnd(), original.IsDelimited);
    }

    /// <summary>The same for a path that runs on the records which pass a test.</summary>
    public static string OfferWhere(JsonPath original, PathSyntax path, Expression test) =>
        WhereArgument(test, original.Dialect) is { } where ? Offer(original, path, where) : "";

    /// <summary>The same for text that is known to parse.</summary>
    public static string OfferText(string text, bool isWhere) =>
        Sentence(Argument(text) is { } argument ? (isWhere ? "-Where " : "") + argument : null);

    /// <summary>The test, if this is the path that stands for -Where.</summary>
    public static Expression? TestOfWhere(PathSyntax path) =>
        path is { IsRelative: false, Segments: [SelectorSegment { Selectors: [FilterSelector filter] }] }
        && filter.Scope == SelectorScope.Self
            ? filter.Test
            : null;

    private static string Sentence(string? arguments, bool dropsDelimiter = false)
    {
        if (arguments is null)
            return "";
        return dropsDelimiter ? $" Without -Delimiter, try: {arguments}" : $" Try: {arguments}";
    }

    /// <summary>The path in quotes; null if it is too long, or its dialect cannot say it.</summary>
    public static string? PathArgument(JsonPath original, PathSyntax mended)
    {
        string printed = PathPrinter.Print(mended);
        bool isShort = original.Source is not ['$', '.' or '[', ..] && original.Dialect != JsonPathDialect.Rfc9535;
        string text = isShort && printed is ['$', '.', not ('.' or '{'), ..] ? printed[2..] : printed;
        return Argument(Respell(text, each => ReadsAs(each, printed, original.Dialect)));
    }

    private static string? WhereArgument(Expression test, JsonPathDialect dialect)
    {
        string printed = PathPrinter.Print(test);
        string? argument = Argument(Respell(printed, each => ReadsAs($"$[?{each}]", $"$[?{printed}]", dialect)));
        return argument is null ? null : "-Where " + argument;
    }

    // Inside PowerShell's single quotes, double ones are easier to read than doubled ones.
    private static string? Respell(string text, Predicate<string> meansTheSame) =>
        text.Length > Longest ? null : Array.Find([text.Replace('\'', '"'), text], meansTheSame);

    private static bool ReadsAs(string text, string printed, JsonPathDialect dialect)
    {
        try
        {
            return JsonPath.Parse(text, dialect).ToString() == printed;
        }
        catch (InvalidJsonPathException)
        {
            return false;
        }
    }

    // Text that a message cannot show as it is would not work when pasted.
    private static string? Argument(string? text) =>
        text is not null && Printable.Of(text, Longest) == text ? Fix.Quote(text) : null;
}
