using JsonPathTools.Errors;

namespace JsonPathTools.Paths;

/// <summary>Guesses what was meant where a path stops parsing, from the mistakes that users of PowerShell, jq and other tools make.</summary>
internal static class LikelyFix
{
    private const string SingleQuotes = "If PowerShell replaced a $name in the path, put the path in single quotes and pass the value with -Variable.";

    public static string? ForFileName(string text) =>
        JsonFile.HasExtension(text) && text.AsSpan().ContainsAny('/', '\\')
        ? "This looks like a file. The JSONPath comes first, and the file after it or with -Path."
        : null;

    public static string ForMissingName(PathScanner scanner) => scanner.Peek() switch
    {
        '\0' when scanner.Text.Trim() is "." or "$." => "Write $ for the whole document.",
        '\0' when scanner.Text.EndsWith("..", StringComparison.Ordinal) => "Name what to look for, or write ..* for everything.",
        '\0' => "Remove the last dot, or add a name after it.",
        '?' => "A filter stands in brackets: [?@.a == 1].",
        '.' => "Write two dots for any depth, and one for a child.",
        ' ' => "Remove the blank, or quote a name that starts with one: [' a'].",
        '{' when scanner.Position > 0 => "A path builds no objects. Get-JsonTable -Column does.",
        '{' when scanner.Text.Contains("\":") => "This looks like JSON text. Pipe it in or give it to -InputObject, and put the path here.",
        '{' => "A path has no braces. A kubectl template is for Format-JsonTemplate.",
        >= '0' and <= '9' => "Write [0] for an index, and ['0'] for a name.",
        _ => QuoteName(scanner),
    };

    public static string ForMissingSelector(PathScanner scanner) => scanner.Peek() switch
    {
        '\0' => "Write a name, an index or * after the bracket, and close it with ].",
        ']' when scanner.Text.AsSpan(0, scanner.Position).TrimEnd() is [.., ','] => "Remove the last comma.",
        ']' => $"Write [*] for every element. {SingleQuotes}",
        '@' when scanner.Peek(1) is '.' or '[' or ' ' => "A filter starts with a question mark: [?@.a == 1].",
        '.' => "Dots stand outside brackets: ..name, or ..['name'].",
        '$' => "A path cannot serve as a key. Read the key first, and pass it with -Variable: [$key].",
        _ => $"Quote the name: [{Quoted(Ahead(scanner, "],"))}].",
    };

    public static string ForMissingValue(PathScanner scanner)
    {
        string word = Ahead(scanner, ")]&|=!<>, ");
        return scanner.Peek() switch
        {
            '/' => "A regular expression follows =~, as in @.a =~ /web.*/.",
            '.' => $"A path in a filter starts with @, as in @{Shown(word)}.",
            '{' => "Pass an object with -Variable, or compare its members one by one.",
            '>' or '<' when scanner.Peek(-1) is '=' or '<' => "The operators are ==, !=, <, <=, > and >=.",
            _ when scanner.Text.AsSpan(0, scanner.Position).TrimEnd("( ") is [.., '?' or '&' or '|' or '!'] && word.Length == 0 =>
                "Add a test, such as @.a == 1.",
            _ when word.Length == 0 => SingleQuotes,
            _ when word.ToLowerInvariant() is "true" or "false" or "null" => $"Write it in lower case: {word.ToLowerInvariant()}.",
            _ when word == "not" => "Write ! for not.",
            _ => $"Write {Quoted(word)} for text, or @.{Shown(word)} for a member.",
        };
    }

    public static string ForNameAfterSign(PathScanner scanner)
    {
        char sign = scanner.Peek(-1);
        string name = Ahead(scanner, ".[)]&|=!<>, ");
        return $"Write {sign}.{Shown(name)} for the member {Quoted(name)}, or @[{Quoted(sign + name)}] if its name starts with {sign}.";
    }

    /// <summary>Older implementations hand filters to JavaScript, so paths from them call its methods.</summary>
    public static string? ForMethod(string name) => name switch
    {
        "indexOf" or "includes" or "contains" => "In a filter, write @.a contains 'x'.",
        "match" or "test" or "search" or "startsWith" or "endsWith" or "toLowerCase" => "In a filter, write a regular expression: @.a =~ /web.*/i.",
        _ => null,
    };

    public static string ForFilterFunction(string name) => CallParser.IsFunction(name)
        ? $"Call it after a path: @.a.{name}()."
        : "The functions that stand before their arguments are length, count, value, match and search.";

    public static string? ForOperator(PathScanner scanner)
    {
        string word = Ahead(scanner, " @$'\"(").ToLowerInvariant();
        string? spelling = word.TrimStart('-') switch
        {
            "eq" or "is" => "==",
            "ne" => "!=",
            "lt" => "<",
            "le" => "<=",
            "gt" => ">",
            "ge" => ">=",
            "and" or "&" => "&&",
            "or" or "|" => "||",
            "like" or "match" or "matches" => "=~ /pattern/",
            "notin" or "not" => "nin",
            "in" or "contains" when word[0] == '-' => word[1..],
            _ => null,
        };
        if (spelling is not null)
            return $"Write {spelling} for {word}.";
        return scanner.Peek() switch
        {
            '+' or '-' or '*' or '/' => "Arithmetic needs a blank on each side of its operator. If this is text, quote it.",
            '<' or '>' or '=' => "Join two comparisons with &&, as in 1 < @.a && @.a < 5.",
            '!' when scanner.Peek(1) == '~' => "Write !(@.a =~ /pattern/).",
            _ => null,
        };
    }

    public static string BeforeClosing(PathScanner scanner, char closing)
    {
        if (scanner.AtEnd || scanner.Peek() is ')' or ']')
            return scanner.Peek(1) == closing ? $"Remove the '{scanner.Peek()}'." : $"Add the '{closing}'.";
        if (scanner.Text.AsSpan(0, scanner.Position).Contains('?'))
            return ForOperator(scanner) ?? "Quote text, and a name that holds blanks or punctuation: @['a b'] == 'c d'.";
        return scanner.Rest.StartsWith("..")
            ? "A range is a slice, without its end: [0:3]."
            : "Put commas between items, and quotes around names: [0, 1] or ['1st'].";
    }

    public static string AfterPath(PathScanner scanner) => scanner.Peek() switch
    {
        ']' or ')' => $"Remove the '{scanner.Peek()}', or open it earlier.",
        '|' => "A path has no pipes: go on with a dot, as in a[*].b or a.length().",
        ',' => "Pass several paths as separate strings, or several names as ['a','b'].",
        '=' or '<' or '>' or '!' => "A comparison stands in a filter: [?@.a == 1].",
        '\\' when scanner.Peek(1) == '.' => "A backslash does not escape a dot. Quote the name: ['a.b'].",
        ':' or '/' or '\\' => $"{QuoteName(scanner)} If '{scanner.Peek()}' separates the steps, add -Delimiter '{scanner.Peek()}'.",
        _ when scanner.Peek(-1) is ']' or ')' && PathScanner.IsWordCharacter(scanner.Peek()) => "Put a dot before the name.",
        _ when PathScanner.IsBlank(scanner.Peek()) => "Remove the blank.",
        _ => QuoteName(scanner),
    };

    private static string QuoteName(PathScanner scanner)
    {
        int start = scanner.Text.AsSpan(0, scanner.Position).LastIndexOfAny('.', ']') + 1;
        return $"Quote a name that holds blanks or punctuation: [{Quoted(scanner.Text[start..scanner.Position] + Ahead(scanner, ".["))}].";
    }

    private static string Ahead(PathScanner scanner, string stops)
    {
        int length = scanner.Rest.IndexOfAny(stops);
        return (length < 0 ? scanner.Rest : scanner.Rest[..length]).ToString();
    }

    private static string Quoted(string text) => Shown(PathPrinter.Quote(text));

    private static string Shown(string text) => Printable.Of(text, maxLength: 60);
}
