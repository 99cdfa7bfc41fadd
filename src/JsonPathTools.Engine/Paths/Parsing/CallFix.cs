using JsonPathTools.Functions;
using JsonPathTools.Values;

namespace JsonPathTools.Paths;

/// <summary>
/// Guesses what a call meant, from the methods of .NET and JavaScript and the functions of other tools.
/// </summary>
internal static class CallFix
{
    /// <summary>
    /// For a call after a dot. The name stands at <paramref name="start"/>, and the scanner just after it.
    /// </summary>
    public static Fix ForMethod(PathScanner scanner, int start, string name)
    {
        string lowered = name.ToLowerInvariant();
        if (ForTest(scanner, start, lowered) is { } test)
            return test;
        if (lowered is "where" or "filter" or "select")
            return "A filter stands in brackets, as in a[?size -gt 1], and a new object in braces: a[*].{b, c}.";
        if (lowered is "substring" or "substr" or "slice")
            return "Cut text with split() or replace(). The day of a timestamp is time.split('T')[0].";

        string[] names = FunctionTable.NamesIn(Notation.Method);
        return (Synonym(lowered) ?? Spelling.NearestOf(name, names)) is { } meant
            ? scanner.Replace(start..scanner.Position, meant, $"Did you mean {meant}()?")
            : $"The functions are {string.Join(", ", names)}.";
    }

    /// <summary>For a call that stands before its arguments.</summary>
    public static Fix ForFilterFunction(PathScanner scanner, int start, string name)
    {
        string method = Synonym(name.ToLowerInvariant()) ?? name;
        if (FunctionTable.Find(method) is null)
            return "The functions that stand before their arguments are length, count, value, match and search.";
        string advice = $"Call it after a path: @.a.{method}().";
        return AsMethod(scanner, start, method) is { } turned ? turned with { Advice = advice } : advice;
    }

    /// <summary>
    /// Turns <c>f(a, b)</c> at <paramref name="start"/> into <c>a.f(b)</c>, if its arguments are simple.
    /// </summary>
    public static Fix? AsMethod(PathScanner scanner, int start, string method)
    {
        if (ArgumentsAfter(scanner, start) is not (string arguments, int end) || arguments.Length == 0)
            return null;
        string[] parts = arguments.Split(',', 2, StringSplitOptions.TrimEntries);
        string call = $"{parts[0]}.{method}({(parts.Length > 1 ? parts[1] : "")})";
        return scanner.Replace(start..end, call, $"Call it after the path that it works on: {LikelyFix.Shown(call)}");
    }

    public static Fix ForSortKey(PathScanner scanner, int start, Node literal)
    {
        const string Advice = "Write sort(@.name), and add .reverse() to descend.";
        return literal.Type == JsonType.String
            ? scanner.Replace(start..scanner.Position, "@" + PathPrinter.Name(literal.GetString()), Advice)
            : Advice;
    }

    /// <summary>The function that other tools call by this name, which is in lower case.</summary>
    public static string? Synonym(string name) => name switch
    {
        "tolower" or "tolowercase" or "tolowerinvariant" or "lowercase" or "ascii_downcase" => "lower",
        "toupper" or "touppercase" or "toupperinvariant" or "uppercase" or "ascii_upcase" => "upper",
        "tonumber" or "to_number" => "number",
        "len" => "length",
        "unique" or "uniq" => "distinct",
        "average" or "mean" => "avg",
        "maximum" => "max",
        "minimum" => "min",
        "toarray" or "tolist" => "list",
        "fromjson" => "json",
        _ => null,
    };

    // The methods that test a string become operators, where their argument is one plain string.
    private static Fix? ForTest(PathScanner scanner, int start, string name)
    {
        (string? advice, string before, string after) = name switch
        {
            "includes" or "contains" or "indexof" => ("In a filter, write @.a contains 'x'.", " contains \"", "\""),
            "startswith" => ("In a filter, write a -like 'x*', or -clike to heed case.", " -clike \"", "*\""),
            "endswith" => ("In a filter, write a -like '*x', or -clike to heed case.", " -clike \"*", "\""),
            "match" or "matches" or "test" or "search" => ("In a filter, write a -match '^web'.", " -cmatch \"", "\""),
            _ => (null, "", ""),
        };
        if (advice is null)
            return null;

        bool isPlain = name != "indexof" && start > 0;
        if (!isPlain || ArgumentsAfter(scanner, start) is not (['\'' or '"', .. var text, '\'' or '"'], int end))
            return new Fix(advice);
        return text.Any("'\"\\*?[`".Contains)
            ? new Fix(advice)
            : scanner.Replace((start - 1)..end, before + text + after, advice);
    }

    // What stands between the next parenthesis and its partner, and the position after that; null if others nest
    // inside.
    private static (string Arguments, int End)? ArgumentsAfter(PathScanner scanner, int start)
    {
        int opening = scanner.Text.IndexOf('(', start), closing = scanner.Text.IndexOfAny(['(', ')'], opening + 1);
        return closing < 0 || scanner.Text[closing] == '('
            ? null
            : (scanner.Text[(opening + 1)..closing].Trim(), closing + 1);
    }
}
