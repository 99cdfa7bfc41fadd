using JsonPathTools.Values;
using static JsonPathTools.Paths.LikelyFix;

namespace JsonPathTools.Paths;

/// <summary>Guesses what was meant where a filter or an argument stops parsing.</summary>
internal static class FilterFix
{
    public const string ForLoneValue = "Write each comparison in full, or use a list: a -in ('x', 'y').";

    private const string EndOfValue = ")]}&|=!<>, ";

    public static Fix ForMissingValue(PathScanner scanner)
    {
        string word = Ahead(scanner, EndOfValue);
        ReadOnlySpan<char> before = scanner.Text.AsSpan(0, scanner.Position).TrimEnd("( ");
        return scanner.Peek() switch
        {
            '/' when before is not [.., '=' or '<' or '>'] && !EndsInDashedWord(before) =>
                "A regular expression follows -match or =~, as in name -match '^web'.",
            '.' when !char.IsAsciiDigit(scanner.Peek(1)) =>
                scanner.Replace(0, "@", $"A path in a filter starts with @ or with a name, as in @{Shown(word)}."),
            '.' => scanner.Replace(0, "0", "A number starts with a digit."),
            '?' when scanner.Peek(-1) == '[' => scanner.Replace(
                (scanner.Position - 1)..scanner.Position, "@[", "In an expression, a filter follows @ or a name."),
            '{' when before is [] or [.., '?'] => WithoutBraces(scanner),
            '{' => "Pass an object with -Variable, or compare its members one by one.",
            '>' or '<' when scanner.Peek(-1) is '=' or '<' => ForReversedOperator(scanner),
            _ when word.Length == 0 && ExpectsTest(before) => "Add a test, such as a -eq 1.",
            _ when word.Length == 0 => SingleQuotes,
            _ when word.ToLowerInvariant() is ("true" or "false" or "null") and var literal =>
                scanner.Replace(word.Length, literal, $"Write it in lower case: {literal}."),
            _ when word.Equals("not", StringComparison.OrdinalIgnoreCase) => ForNot(scanner),
            _ when scanner.IsStrict && ExpectsTest(before) =>
                scanner.Replace(0, "@.", $"Write @.{Shown(word)} for a member."),
            _ => ForBareWord(scanner, word, before),
        };
    }

    /// <summary>Text without quotes that starts like a number, such as a date or an address.</summary>
    public static Fix ForUnquoted(PathScanner scanner, int start, string advice)
    {
        int end = scanner.Position + Ahead(scanner, EndOfValue).Length;
        string word = scanner.Text[start..end];
        return word.Contains("..")
            ? "Write a range as two comparisons, joined by -and."
            : scanner.Replace(start..end, JsonString.Quote(word), advice);
    }

    public static Fix ForNameAfterSign(PathScanner scanner)
    {
        char sign = scanner.Peek(-1);
        string name = Ahead(scanner, ".[" + EndOfValue);
        return $"Write {sign}.{Shown(name)} for the member {Quoted(name)}, "
            + $"or @[{Quoted(sign + name)}] if its name starts with {sign}.";
    }

    /// <summary>For what follows a whole operand, and is no operator.</summary>
    public static Fix AfterOperand(PathScanner scanner)
    {
        const string QuoteIt = "Quote text, and a name that holds blanks or punctuation: @['a b'] -eq 'c d'.";
        const string NoCasts = "A filter has no casts. Text is read as a number, a date or a version where the other "
            + "side is one: write a number without quotes, and pass a date or a version with -Variable.";
        if ((ForMissingBlank(scanner) ?? ForOperatorWord(scanner)) is { } fix)
            return fix;
        if (scanner.PeekDashedWord() is [>= 'A', _, ..])
            return $"The operators are {string.Join<DashedOperator>(", ", DashedOperator.All)}, -and, -or and -not.";

        return scanner.Peek() switch
        {
            '\'' or '"' when scanner.Peek(-1) == scanner.Peek() => scanner.Replace(
                (scanner.Position - 1)..scanner.Position, "\\", "Inside a string, a backslash escapes a quote."),
            '+' or '-' or '*' or '/' =>
                "Arithmetic needs a blank on each side of its operator. If this is text, quote it.",
            '.' when scanner.Peek(-1) == ')' => "A function follows a path, and not an expression in parentheses.",
            '%' => "A filter has no remainder. -Where also takes a script block: { $_.a % 2 -eq 0 }.",
            '$' or '@' or '"' or '\'' when scanner.Peek(-1) == ']' => NoCasts,
            '<' or '>' or '=' => "Join two comparisons with &&, as in 1 < @.a && @.a < 5.",
            '!' when scanner.Peek(1) == '~' => scanner.IsStrict
                ? "Write !search(@.a, 'pattern')."
                : scanner.Replace(2, "-cnotmatch", "Write -notmatch, or -cnotmatch to heed case."),
            _ => QuoteIt,
        };
    }

    /// <summary>For a path's filter, given where only the test belongs.</summary>
    public static Fix? ForBrackets(PathScanner scanner)
    {
        string text = scanner.Text.Trim().TrimStart('$');
        string? test = text switch
        {
            ['[', '?', .. var inner, ']'] => inner,
            ['?', .. var rest] => rest,
            _ => null,
        };
        if (test is null)
            return null;
        return scanner.Replace(.., test.Trim(), "Give only the test, without [? and ].");
    }

    public static Fix AfterRecordTest(PathScanner scanner) => scanner.Peek() is ')' or ']' or '}'
        ? scanner.Replace(1, "", $"Remove the '{scanner.Peek()}', or open it earlier.")
        : AfterOperand(scanner);

    // a-gt 1, where the operator became part of the name, and a -gt1.
    private static Fix? ForMissingBlank(PathScanner scanner)
    {
        const string Advice = "An operator needs a blank on each side.";
        string before = scanner.Text[..scanner.Position].TrimEnd();
        int dash = before.LastIndexOf('-');
        if (dash > 0 && before[dash - 1] != ' ' && DashedOperator.Find(before[(dash + 1)..]) is not null)
            return scanner.Replace(dash..dash, " ", Advice);

        string word = scanner.PeekDashedWord();
        int digit = word.AsSpan().IndexOfAnyInRange('0', '9');
        if (digit < 0 || DashedOperator.Find(word[..digit]) is null)
            return null;
        return scanner.Replace(1 + digit, $"-{word[..digit]} ", Advice);
    }

    private static bool ExpectsTest(ReadOnlySpan<char> before) =>
        before is [] or [.., '?' or '&' or '|' or '!'] || LastWordOf(before) is "-and" or "-or" or "-not";

    private static ReadOnlySpan<char> LastWordOf(ReadOnlySpan<char> text) => text[(text.LastIndexOfAny(" (?") + 1)..];

    private static Fix? ForOperatorWord(PathScanner scanner)
    {
        string typed = Ahead(scanner, " @$'\"([/");
        bool hasDash = typed.Length > 1 && PathScanner.IsDash(typed[0]);
        string word = (hasDash ? typed[1..] : typed).ToLowerInvariant();
        if (hasDash && word is "is" or "isnot")
            return new Fix("Test a type with type(), as in a.type() -eq 'string'.");
        if (hasDash && word == "xor")
            return new Fix("Write a -xor b as (a -or b) -and -not (a -and b).");
        if (word == "like" && scanner.Rest.Contains('%'))
            return new Fix("Write -like, with * for any text and ? for one character.");
        if (hasDash && DashedOperator.Find(word) is not null && !scanner.IsStrict)
            return new Fix("Join two comparisons with -and, as in a -gt 1 -and a -lt 5.");
        if (word == "not" && scanner.Rest[typed.Length..].TrimStart() is var after && !scanner.IsStrict)
        {
            int length = after.IndexOfAnyExceptInRange('A', 'z');
            if (length > 0 && DashedOperator.Find($"not{after[..length]}") is { } negated)
                return scanner.Replace(scanner.Rest.Length - after.Length + length, $"{negated}", $"Write {negated}.");
        }

        if (word is "and" or "or" && !scanner.IsStrict)
            return scanner.Replace(typed.Length, $"-{word}", $"Write {SymbolFor(word)} for {word}, or -{word}.");

        string? spelling = scanner.IsStrict ? SymbolFor(word) : SpellingFor(word, hasDash);
        if (spelling is null)
            return null;
        return scanner.Replace(typed.Length, spelling, $"Write {spelling} for {Shown(typed)}.");
    }

    private static string? SymbolFor(string word) => word switch
    {
        "eq" or "is" => "==",
        "ne" => "!=",
        "lt" => "<",
        "le" => "<=",
        "gt" => ">",
        "ge" => ">=",
        "and" or "&" => "&&",
        "or" or "|" => "||",
        _ => null,
    };

    private static string? SpellingFor(string word, bool hasDash) => word switch
    {
        "&" or "|" or "is" => SymbolFor(word),
        "matches" or "regex" => "-match",
        "neq" or "noteq" => "-ne",
        "gte" => "-ge",
        "lte" => "-le",
        "equals" => "-eq",
        _ when hasDash =>
            Spelling.NearestOf("-" + word, ["-and", "-or", .. DashedOperator.All.Select(each => $"{each}")]),
        _ => DashedOperator.Find(word)?.ToString(),
    };

    private static Fix ForBareWord(PathScanner scanner, string word, ReadOnlySpan<char> before)
    {
        bool isPath = PathScanner.IsWordCharacter(word[0]) && !word.AsSpan().ContainsAny("*?:/\\");
        if (!isPath)
            return scanner.Replace(word.Length, $"\"{word}\"", $"Quote text: {Quoted(word)}.");

        if (scanner.Peek(-1) == '(' && word.StartsWith("Get-", StringComparison.OrdinalIgnoreCase))
            return "A filter runs no command. Pass the value with -Variable @{ v = ... }, and write $v here.";

        if (word.AsSpan().ContainsAny('[', '('))
            return scanner.Replace(0, "@.", "On the right of an operator, a path starts with @.");

        // In arithmetic, and where the left side is a constant, a member is the likelier meaning.
        ReadOnlySpan<char> left = before[..^LastWordOf(before).Length].TrimEnd();
        bool followsConstant = before is not [.., ',']
            && (left is [.., '"' or '\''] || LastWordOf(left) is "$null" or "$true" or "$false" or "null");
        string advice = $"Write {Quoted(word)} for text, or @.{Shown(word)} for a member.";
        return followsConstant || before is [.., '+' or '-' or '*' or '/']
            ? scanner.Replace(0, "@.", advice)
            : scanner.Replace(word.Length, JsonString.Quote(word), advice);
    }

    private static Fix ForNot(PathScanner scanner) =>
        scanner.IsStrict ? scanner.Replace(3, "!", "Write ! for not.") : scanner.Replace(0, "-", "Write -not for not.");

    private static Fix ForReversedOperator(PathScanner scanner) => scanner.Replace(
        (scanner.Position - 1)..(scanner.Position + 1),
        scanner.Peek(-1) == '<' ? "!=" : $"{scanner.Peek()}=",
        "The operators are ==, !=, <, <=, > and >=.");

    private static Fix WithoutBraces(PathScanner scanner)
    {
        const string Advice = "A filter is no script block: leave out the braces.";
        int end = scanner.Rest.IndexOf('}');
        return end < 0 ? Advice : scanner.Replace(end + 1, scanner.Rest[1..end].Trim().ToString(), Advice);
    }

    private static bool EndsInDashedWord(ReadOnlySpan<char> text) =>
        LastWordOf(text) is ['-', .. var word] && DashedOperator.Find(word.ToString()) is not null;
}
