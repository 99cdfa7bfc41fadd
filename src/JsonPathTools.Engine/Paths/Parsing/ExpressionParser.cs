using JsonPathTools.Errors;
using JsonPathTools.Values;

namespace JsonPathTools.Paths;

/// <summary>
/// Reads filters and arguments, from the loosest operator down: <c>||</c>, <c>&amp;&amp;</c>, <c>!</c> and comparisons, sums,
/// products, operands. Each part is checked as a test or as a value where it is used, by the typing rules of RFC 9535.
/// </summary>
internal class ExpressionParser(PathParser paths)
{
    protected PathScanner Scanner { get; } = paths.Scanner;

    public bool AtVariable => !Scanner.IsStrict && Scanner.Peek() == '$' && PathScanner.IsWordCharacter(Scanner.Peek(1));

    public Expression ParseTest()
    {
        int start = Scanner.SkipBlanks();
        return AsTest(ParseLogical(needsAll: false), start);
    }

    /// <param name="takesLists">Whether a path with several matches will do.</param>
    public Expression ParseValue(bool takesLists = false)
    {
        int start = Scanner.SkipBlanks();
        return AsValue(ParseSum(), start, takesLists);
    }

    public Expression ParsePattern()
    {
        int start = Scanner.SkipBlanks();
        if (Scanner.Peek() == '/')
            return QuotedText.ReadRegex(Scanner);

        Expression pattern = ParseValue();
        if (pattern is LiteralExpression { Value.Type: JsonType.String } text)
            QuotedText.CheckPattern(Scanner, start, text.Value.GetString());
        else if (pattern is LiteralExpression or ArrayExpression)
            throw Scanner.Error(start, "expected a regular expression", "Write it between slashes: /web\\d+/i");
        return pattern;
    }

    public VariableExpression ParseVariable()
    {
        int start = Scanner.Position++;
        var variable = new VariableExpression(Scanner.ReadWord(), start);
        return Scanner.Peek() is '.' or '['
            ? throw Scanner.Error(start, "a variable is a whole value, and no path can follow it", "For a path from the root, write $.name.")
            : variable;
    }

    /// <summary>Reads items and commas between the bracket or parenthesis here and its partner.</summary>
    public Expression[] ParseList(Func<int, Expression> parseItem)
    {
        int opening = Scanner.Open();
        List<Expression> items = [];
        for (bool hasMore = Scanner.PeekPastBlanks() is not (')' or ']'); hasMore; hasMore = Scanner.TryReadPastBlanks(","))
        {
            Scanner.SkipBlanks();
            items.Add(parseItem(items.Count));
        }

        Scanner.Close(opening);
        return items.ToArray();
    }

    protected virtual bool TryReadLogical(bool needsAll) => Scanner.TryReadPastBlanks(needsAll ? "&&" : "||");

    /// <summary>Whether the operator here is arithmetic. It needs blanks around it, since names hold - and a path may end in *.</summary>
    protected virtual bool AtArithmetic() => PathScanner.IsBlank(Scanner.Peek(-1)) && PathScanner.IsBlank(Scanner.Peek(1));

    protected Expression ParseLogical(bool needsAll)
    {
        int start = Scanner.SkipBlanks();
        Expression first = ParseOperand();
        if (!TryReadLogical(needsAll))
            return first;

        List<Expression> operands = [AsTest(first, start)];
        do
        {
            start = Scanner.SkipBlanks();
            operands.Add(AsTest(ParseOperand(), start));
        }
        while (TryReadLogical(needsAll));
        return new LogicalExpression(needsAll, operands.ToArray());

        Expression ParseOperand() => needsAll ? ParseComparison() : ParseLogical(needsAll: true);
    }

    protected Expression ParseSum() => ParseArithmetic("+-");

    protected virtual Expression ParseComparisonAfter(Expression left, int leftStart, ComparisonToken token)
    {
        ComparisonOperator comparison = token.Operator;
        AsValue(left, leftStart, takesLists: comparison >= ComparisonOperator.Contains);
        Expression right = comparison == ComparisonOperator.Matches ? ParsePattern() : ParseValue(token.TakesListOnRight);
        return new ComparisonExpression(left, comparison, right);
    }

    protected virtual Expression ParsePrimary()
    {
        if (QuotedText.StartsString(Scanner))
            return LiteralExpression.Of(QuotedText.ReadString(Scanner));
        return Scanner.Peek() switch
        {
            '(' => ParseParentheses(),
            '$' when AtVariable => ParseVariable(),
            '@' or '$' => ParsePath(),
            '[' when !Scanner.IsStrict => new ArrayExpression(ParseList(_ => ParseValue())),
            '-' or (>= '0' and <= '9') => ParseNumber(),
            _ => ParseWord(),
        };
    }

    protected Expression ParseParentheses()
    {
        int opening = Scanner.Open();
        Expression inner = Scanner.IsStrict ? ParseTest() : ParseLogical(needsAll: false);
        Scanner.Close(opening);
        return inner;
    }

    protected virtual Expression AsTest(Expression expression, int start) => expression switch
    {
        { IsTest: true } => expression,
        PathExpression path => new ExistsExpression(path),

        // What follows is no operator that is known, and saying so helps more than calling the value no test.
        _ when Scanner.PeekPastBlanks() is not (')' or ']' or '&' or '|' or ',' or '\0') => throw UnknownOperator(),
        _ => throw Scanner.Error(start, "this is a value, and a filter needs a test", "Compare it with something, as in @.a == 1."),
    };

    protected virtual Expression AsValue(Expression expression, int start, bool takesLists)
    {
        if (expression.IsTest)
            throw Scanner.Error(start, "this is a test, and a value is needed here", "A test stands alone, or after !, && or ||.");
        if (takesLists || expression.IsSingular)
            return expression;
        throw Scanner.Error(
            start,
            "this path can match several values, and one is needed here",
            "Test each of them with a filter of its own, as in @.tags[?@ == 'a'], or count them with count(@.tags[*]).");
    }

    protected virtual Expression AsTerm(Expression expression, int start) => AsValue(expression, start, takesLists: false);

    protected virtual Expression ParseComparison()
    {
        int start = Scanner.SkipBlanks();
        if (Scanner.TryRead('!'))
        {
            start = Scanner.SkipBlanks();
            Expression operand = AsTest(ParsePrimary(), start);
            return ComparisonToken.TryRead(Scanner) is null
                ? new NotExpression(operand)
                : throw Scanner.Error(start, "a comparison after ! needs parentheses", "Write !(@.a == 1).");
        }

        Expression left = ParseSum();
        return ComparisonToken.TryRead(Scanner) is { } token ? ParseComparisonAfter(left, start, token) : left;
    }

    private Expression ParseArithmetic(string operators)
    {
        int start = Scanner.SkipBlanks();
        Expression first = ParseTerm();
        List<Expression> terms = [];
        List<char> between = [];
        while (TryReadOperator(out char found))
        {
            if (terms.Count == 0)
                terms.Add(AsTerm(first, start));
            between.Add(found);
            start = Scanner.SkipBlanks();
            terms.Add(AsTerm(ParseTerm(), start));
        }

        return terms.Count == 0 ? first : new ArithmeticExpression(terms.ToArray(), new string(between.ToArray()));

        Expression ParseTerm() => operators == "+-" ? ParseArithmetic("*/") : ParsePrimary();

        bool TryReadOperator(out char found)
        {
            int before = Scanner.Position;
            Scanner.SkipBlanks();
            found = Scanner.Peek();
            bool isOperator = !Scanner.IsStrict && operators.Contains(found) && AtArithmetic();
            Scanner.Position = isOperator ? Scanner.Position + 1 : before;
            return isOperator;
        }
    }

    private PathExpression ParsePath()
    {
        int start = Scanner.Position;
        PathSyntax path = paths.ParseInnerPath();
        if (Scanner.Position > start + 1 || !PathScanner.IsWordCharacter(Scanner.Peek()))
            return new PathExpression(path);
        throw Scanner.Expected($"'.' or '[' after '{Scanner.Text[start]}'", LikelyFix.ForNameAfterSign(Scanner));
    }

    private LiteralExpression ParseNumber()
    {
        int start = Scanner.Position;
        Scanner.TryRead('-');
        if (Scanner.Peek() == '0' && char.IsAsciiDigit(Scanner.Peek(1)))
            throw Scanner.Error(start, "a number has no leading zero", "Leave the zero out, or quote the digits if they are text.");

        bool isWhole = Scanner.SkipDigits() && (!Scanner.TryRead('.') || Scanner.SkipDigits());
        if (isWhole && (Scanner.TryRead('e') || Scanner.TryRead('E')))
        {
            _ = Scanner.TryRead('+') || Scanner.TryRead('-');
            isWhole = Scanner.SkipDigits();
        }

        if (!isWhole)
            throw Scanner.Expected("a digit", "If this is text, quote it.");
        string text = Scanner.Text[start..Scanner.Position];
        return text.Length > Limits.ConvertedDigits
            ? throw Scanner.OverLimit(start, "this number passes the limit of 10,000 digits", "If it is text, quote it.")
            : new LiteralExpression(ComputedValue.Of(JsonNumber.Parse(text)), text);
    }

    private Expression ParseWord()
    {
        int start = Scanner.Position;
        string word = Scanner.ReadWord();
        if (word.Length > 0 && Scanner.Peek() == '(')
            return new CallParser(paths).ParseFilterCall(word, start);
        if (word is "true" or "false" or "null")
            return new LiteralExpression(word == "null" ? ComputedValue.Null : ComputedValue.Of(word == "true"), word);

        Scanner.Position = start;
        throw Scanner.Expected("a value, or a path that starts with @ or $", LikelyFix.ForMissingValue(Scanner));
    }

    private InvalidJsonPathException UnknownOperator()
    {
        Scanner.SkipBlanks();
        return Scanner.Expected("an operator such as ==", LikelyFix.ForOperator(Scanner));
    }
}
