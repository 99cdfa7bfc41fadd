using System.Text;
using JsonPathTools.Patterns;
using JsonPathTools.Values;

namespace JsonPathTools.Paths;

/// <summary>Reads what stands on the right of one of PowerShell's comparison operators.</summary>
internal sealed class DashedParser(PathScanner scanner, ExpressionParser expressions)
{
    /// <summary>Reads blanks and an operator, or nothing at all.</summary>
    public static DashedOperator? TryReadOperator(PathScanner scanner)
    {
        string word = scanner.PeekDashedWord();
        DashedOperator? found = word.Length > 0 ? DashedOperator.Find(word) : null;
        if (found is not null)
            scanner.TryReadDashed(word);
        return found;
    }

    public Expression ParseRight(DashedTest test)
    {
        int start = scanner.SkipBlanks();
        Expression right = test switch
        {
            DashedTest.In => ParseList(),
            DashedTest.Like or DashedTest.Match => ParsePattern(isRegex: test == DashedTest.Match),
            _ => ParseOperand(takesLists: false),
        };

        if (test is >= DashedTest.Less and <= DashedTest.GreaterOrEqual && IsLocalDate(right))
        {
            throw scanner.Error(
                start,
                "a date in this form would be ordered as text",
                "Pass the date with -Variable @{ d = ... } and write $d here, or write it as '2025-03-14T08:00:00Z'.");
        }

        // In [?a -eq 'x', 'y'] the 'y' would be a second selector, and pass in silence.
        if (!AtListComma())
            return right;
        throw scanner.Error(
            start,
            "this operator takes one value, not a list",
            "Write -in for a list, or join several tests with -or.");
    }

    // Such as 14.03.2025, or the 03/14/2025 08:00:00 that a date becomes between PowerShell's double quotes.
    private static bool IsLocalDate(Expression operand)
    {
        if (operand is not LiteralExpression { Value: { Type: JsonType.String } text })
            return false;
        string[] parts = text.GetString().Split(' ')[0].Split('/', '.', '-');
        return parts is [{ Length: 1 or 2 }, { Length: 1 or 2 }, ['1', '9', _, _] or ['2', '0', _, _]]
            && Array.TrueForAll(parts, part => part.All(char.IsAsciiDigit));
    }

    private Expression ParseOperand(bool takesLists)
    {
        int start = scanner.SkipBlanks();
        Expression operand = expressions.ParseDashedOperand(takesLists);

        // "C:\temp" is valid, but holds a tab.
        ReadOnlySpan<char> typed = scanner.Text.AsSpan(start);
        if (typed is ['"' or '\'', >= 'A' and <= 'Z', ':', '\\', 'b' or 'f' or 'n' or 'r' or 't', ..])
            throw scanner.Error(start + 3, "this backslash starts an escape", LikelyFix.ForBackslash(scanner, start));
        return operand;
    }

    private bool AtListComma() =>
        !scanner.IsAmongMembers && scanner.Rest.TrimStart() is [',', .. var next] && next.TrimStart() is not ['?', ..];

    // As in PowerShell, commas make a list without parentheses.
    private Expression ParseList()
    {
        List<Expression> items = [ParseOperand(takesLists: true)];
        while (items[0] is LiteralExpression or VariableExpression && AtListComma())
        {
            scanner.TryReadPastBlanks(",");
            items.Add(ParseOperand(takesLists: false));
        }

        return items is [not LiteralExpression and var only] ? only : new ArrayExpression(items.ToArray());
    }

    private Expression ParsePattern(bool isRegex)
    {
        int start = scanner.SkipBlanks();
        if (isRegex && scanner.Peek() == '/')
            return QuotedText.ReadRegex(scanner);
        if (!QuotedText.StartsString(scanner))
        {
            return ParseOperand(takesLists: false) switch
            {
                LiteralExpression when scanner.Peek() is '*' or '?' or '[' => throw scanner.Expected(
                    "the end of the number", FilterFix.ForUnquoted(scanner, start, "Quote a pattern.")),
                LiteralExpression { Value.Type: JsonType.Number } number => AsTyped(number.Text),
                LiteralExpression or ArrayExpression => throw scanner.Error(
                    start, "expected one pattern, in quotes", "Join several tests with -or, or use -match 'a|b'."),
                var computed => computed,
            };
        }

        return Checked(ReadAsTyped(isRegex), start, isRegex);
    }

    private LiteralExpression Checked(string pattern, int start, bool isRegex)
    {
        if (isRegex && pattern.StartsWith('*'))
        {
            Fix fix = scanner.Replace(
                start..scanner.Position,
                AsTyped(pattern.Replace(".*", "*").Replace("*", ".*")).Text,
                "* alone is a wildcard, which -like reads. In a regular expression, write .* for any text.");
            throw scanner.Error(start, "the regular expression is not valid", fix);
        }

        if (isRegex)
            QuotedText.CheckPattern(scanner, start, pattern);
        else if (Wildcard.FaultOf(pattern) is { } fault)
            throw scanner.Error(start, $"the wildcard pattern is not valid: {fault}", "Write `[ for a bracket itself.");
        return AsTyped(pattern);
    }

    private static LiteralExpression AsTyped(string pattern) =>
        new(ComputedValue.Of(pattern), $"'{pattern.Replace("'", "''")}'");

    // No escapes, as between PowerShell's single quotes: only a doubled quote stands for one.
    private string ReadAsTyped(bool isRegex)
    {
        int opening = scanner.Position++;
        char quote = scanner.Text[opening];
        var pattern = new StringBuilder();
        while (!scanner.AtEnd)
        {
            char next = scanner.Read();
            bool isQuote = QuotedText.Closes(quote, next);
            if (isQuote && !QuotedText.Closes(quote, scanner.Peek()))
                return pattern.ToString();

            // In a regular expression \" is a quote, and \\ must not hide the one after it.
            bool isPair = isQuote || (isRegex && next == '\\' && !scanner.AtEnd);
            if (!isPair || (!isQuote && scanner.Peek() is not ('\'' or '"')))
                pattern.Append(next);
            if (isPair)
                pattern.Append(scanner.Read());
        }

        throw scanner.Error(opening, "the pattern that starts here never ends", $"Close it with {quote}.");
    }
}
