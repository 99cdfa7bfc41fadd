using System.Buffers;
using System.Text.RegularExpressions;
using JsonPathTools.Errors;

namespace JsonPathTools.Paths;

/// <summary>Guesses what was meant where a JMESPath expression stops parsing.</summary>
internal static class JmesPathFix
{
    private const string EatenBackquotes =
        "In double quotes PowerShell removes backquotes: double them, or put the expression in single quotes.";

    private static readonly SearchValues<char> NameEnds = SearchValues.Create(".[](){}?!&|=<>,: ");
    private static readonly SearchValues<char> WordEnds = SearchValues.Create("[](){}!&|=<>, '\"`");

    /// <summary>
    /// Whether text has a mark of JMESPath. Many a slip in JSONPath, such as <c>[x]</c>, parses as it too.
    /// </summary>
    public static bool HasOwnSyntax(string text) =>
        Regex.IsMatch(text, @"[`{]|(?<![|&])[|&](?![|&])|\[\]|\.\[|\w\(|^\s*\[[^?'""]*,");

    public static string? ForMissingValue(PathScanner scanner)
    {
        string word = Word(scanner);
        return scanner.Peek() switch
        {
            '\0' when scanner.Text.AsSpan().Trim().IsEmpty => "Write @ for the whole document.",
            '\0' => "Add a name or a value, or remove the last operator.",
            '-' when char.IsAsciiLetter(scanner.Peek(1)) => ForOperator(scanner),
            '-' or (>= '0' and <= '9') => $"A number stands in backquotes: `{word}`. {EatenBackquotes}",
            '$' => "JMESPath has no root sign: start with the name, or with @.",
            '.' => "Leave out the first dot.",
            '&' => "An & expression is an argument of sort_by, min_by, max_by or map.",
            '=' or '>' or '~' => "The comparisons are ==, !=, <, <=, > and >=.",
            '?' => "A filter starts with [? and has no blank between the two.",
            '\\' => "Remove the backslash: PowerShell needs none before a quote or a backquote.",
            '\u2018' or '\u2019' or '\u201C' or '\u201D' => "Replace the typographic quote by a straight one.",
            > '\x7F' => QuoteName(scanner),
            _ => null,
        };
    }

    public static string ForMissingName(PathScanner scanner) => scanner.Peek() switch
    {
        '\0' => "Remove the last dot, or add a name after it.",
        '.' => "JMESPath has no step to any depth. Name each level, or use ..name in the default dialect.",
        '\'' or '`' => "Single quotes and backquotes make a value. A name stands in double quotes: \"a.b\".",
        >= '0' and <= '9' => $"Write [{Word(scanner)}] for an index, or \"{Word(scanner)}\" for a name.",
        _ => QuoteName(scanner),
    };

    public static string ForBracket(PathScanner scanner) => scanner.Peek() switch
    {
        '?' => "A filter starts with [? and has no blank between the two.",
        '\'' or '"' => "A name follows a dot, in double quotes if it needs them: a.\"b.c\".",
        '\0' => "Write an index, * or a filter after the bracket, and close it with ].",
        _ => "A filter starts with a question mark, [?a == 'b'], and a list of members with a dot, .[a, b].",
    };

    public static string ForMissingColon(string name)
    {
        string shown = Shown(JmesPathScanner.SpellName(name));
        return $"Each member has a name and a value: {{{shown}: {shown}}}.";
    }

    /// <summary>A whole value has been read, and what follows can neither continue nor close it.</summary>
    public static string? AfterValue(PathScanner scanner, char closing) => scanner.Peek() switch
    {
        '\0' => $"Add the '{closing}'.",
        ']' or ')' or '}' when closing == '\0' => $"Remove the '{scanner.Peek()}', or open it earlier.",
        ']' or ')' or '}' => $"Add the '{closing}'.",
        '=' when scanner.Peek(1) == '~' => "JMESPath has no patterns: use contains(a, 'x') or starts_with(a, 'x').",
        '=' => "Write == to compare.",
        '&' => "Write && for and.",
        '{' => "Put a dot before the brace: a.{Name: name}.",
        ',' => "Several values stand in a list, [a, b], or in an object, {A: a, B: b}.",
        '(' => "A function stands before its argument: length(a).",
        _ when PathScanner.IsBlank(scanner.Peek(-1)) => ForOperator(scanner) ?? "Text stands in single quotes: 'a b'.",
        _ when scanner.Peek(-1) is ']' or ')' or '*' or '@' && JmesPathScanner.StartsName(scanner.Peek()) =>
            "Put a dot before the name.",
        _ => QuoteName(scanner),
    };

    private static string? ForOperator(PathScanner scanner)
    {
        string word = Word(scanner);
        string? spelling = word.TrimStart('-').ToLowerInvariant() switch
        {
            "eq" => "==",
            "ne" => "!=",
            "lt" => "<",
            "le" => "<=",
            "gt" => ">",
            "ge" => ">=",
            "and" => "&&",
            "or" => "||",
            "not" => "!",
            "like" or "match" or "in" or "contains" => "contains(a, 'x')",
            _ => null,
        };
        return spelling is null ? null : $"Write {spelling} for {word}.";
    }

    private static string QuoteName(PathScanner scanner)
    {
        int start = scanner.Text.AsSpan(0, scanner.Position).LastIndexOfAny(NameEnds) + 1;
        int length = scanner.Rest.IndexOfAny(NameEnds);
        string name = scanner.Text[start..(length < 0 ? scanner.Text.Length : scanner.Position + length)];
        return $"A name with other characters than letters, digits and _ stands in double quotes: \"{Shown(name)}\".";
    }

    private static string Word(PathScanner scanner)
    {
        int length = scanner.Rest.IndexOfAny(WordEnds);
        return Shown((length < 0 ? scanner.Rest : scanner.Rest[..length]).ToString());
    }

    private static string Shown(string text) => Printable.Of(text, maxLength: 60);
}
