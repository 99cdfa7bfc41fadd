using JsonPathTools.Values;

namespace JsonPathTools.Paths;

/// <summary>
/// Reads filters and arguments, from the loosest operator down: logic, negation and comparisons, sums, products,
/// operands. Each part is checked as a test or as a value where it is used, by the typing rules of RFC 9535.
/// </summary>
internal class ExpressionParser(PathParser paths)
{
    // On the right of an operator a bare word could be text or a member, so it is refused there.
    private bool _isOnRight;

    protected PathScanner Scanner { get; } = paths.Scanner;

    public bool AtVariable =>
        !Scanner.IsStrict && Scanner.Peek() == '$' && PathScanner.IsWordCharacter(Scanner.Peek(1));

    public Expression ParseTest()
    {
        int start = Scanner.SkipBlanks();
        return AsTest(OnSide(isOnRight: false, ParseLogical), start);
    }

    /// <summary>Reads a test in which each lone path is tested for truth, not for existence.</summary>
    public Expression ParseTruthTest()
    {
        int start = Scanner.SkipBlanks();
        Expression test = AsLogicalOperand(ParseValueOrTest());

        // Text or a list by itself would pass every record.
        bool isConstant = test is ArrayExpression or LiteralExpression { Value.Type: not JsonType.Boolean };
        return LogicalChain.AsTruthThroughout(isConstant ? AsTest(test, start) : test);
    }

    public Expression ParseValueOrTest() => OnSide(isOnRight: false, ParseLogical);

    /// <param name="takesLists">Whether a path with several matches will do.</param>
    public Expression ParseValue(bool takesLists = false) => OnSide(isOnRight: false, () => ParseOperand(takesLists));

    /// <inheritdoc cref="ParseValue"/>
    public virtual Expression ParseDashedOperand(bool takesLists) => ParseRight(takesLists);

    public Expression ParsePattern()
    {
        int start = Scanner.SkipBlanks();
        if (Scanner.Peek() == '/')
            return QuotedText.ReadRegex(Scanner);

        Expression pattern = ParseRight(takesLists: false);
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
        if (Scanner.Peek() is not ('.' or '['))
            return variable;
        throw Scanner.Error(
            start,
            "a variable is a whole value, and no path can follow it",
            "Pass the part itself with -Variable. The value under test is @ or $_, and the root is $.");
    }

    /// <summary>Reads items and commas between the bracket or parenthesis here and its partner.</summary>
    public Expression[] ParseList(Func<int, Expression> parseItem)
    {
        int opening = Scanner.Open();
        List<Expression> items = [];
        bool hasMore = Scanner.PeekPastBlanks() is not (')' or ']');
        while (hasMore)
        {
            Scanner.SkipBlanks();
            items.Add(parseItem(items.Count));
            hasMore = Scanner.TryReadPastBlanks(",");
        }

        Scanner.Close(opening);
        return items.ToArray();
    }

    protected virtual bool TryReadLogical(bool needsAll) => Scanner.TryReadPastBlanks(needsAll ? "&&" : "||");

    /// <summary>Whether the operator here is arithmetic. That needs blanks, since a name may hold a dash.</summary>
    protected virtual bool AtArithmetic() =>
        PathScanner.IsBlank(Scanner.Peek(-1)) && PathScanner.IsBlank(Scanner.Peek(1));

    protected Expression ParseSum() => ParseArithmetic("+-");

    protected Expression ParseRight(bool takesLists) => OnSide(isOnRight: true, () => ParseOperand(takesLists));

    protected virtual Expression ParseComparisonAfter(Expression left, int leftStart, ComparisonToken token)
    {
        AsValue(left, leftStart, token.TakesListOnLeft);
        bool isMatch = token.Operator == ComparisonOperator.Matches;
        Expression right = isMatch ? ParsePattern() : ParseRight(token.TakesListOnRight);
        return new ComparisonExpression(left, token.Operator, right);
    }

    protected virtual Expression ParsePrimary()
    {
        if (QuotedText.StartsString(Scanner))
            return LiteralExpression.Of(QuotedText.ReadString(Scanner));
        int start = Scanner.Position;
        bool mayBePattern = _isOnRight && Scanner.Peek() == '^';
        if (!mayBePattern && paths.TryParseFromCurrent() is { } fromCurrent)
        {
            var variable = new VariableExpression(Scanner.Text[(start + 1)..Scanner.Position].TrimEnd(), start);
            return new PathExpression(fromCurrent) { AsVariable = fromCurrent.Segments is [] ? variable : null };
        }

        return Scanner.Peek() switch
        {
            '(' => ParseParentheses(),
            '$' when AtVariable => ParseVariable(),
            '@' when Scanner.Peek(1) == '(' && !Scanner.IsStrict => ParsePowerShellArray(),
            '@' or '$' => ParsePath(),
            '[' when !Scanner.IsStrict => new ArrayExpression(ParseList(_ => ParseOperand(takesLists: false))),
            '-' or (>= '0' and <= '9') => NumberLiteral.Read(Scanner),
            _ => ParseWord(),
        };
    }

    protected Expression ParseParentheses()
    {
        int opening = Scanner.Open(), start = Scanner.SkipBlanks();
        Expression inner = Scanner.IsStrict ? ParseTest() : ParseLogical();
        if (!Scanner.IsStrict && !inner.IsTest && Scanner.PeekPastBlanks() == ',')
        {
            List<Expression> items = [AsValue(inner, start, takesLists: false)];
            while (Scanner.TryReadPastBlanks(","))
                items.Add(ParseOperand(takesLists: false));
            inner = new ArrayExpression(items.ToArray());
        }

        Scanner.Close(opening, afterOperand: true);
        return inner;
    }

    protected virtual Expression AsTest(Expression expression, int start) => AsLogicalOperand(expression) switch
    {
        { IsTest: true } test => test,
        PathExpression path => new ExistsExpression(path),

        // More text follows the value, so the likely mistake is an unknown operator.
        _ when Scanner.PeekPastBlanks() is not (')' or ']' or '}' or ',' or '\0') => throw UnknownOperator(),
        _ => throw Scanner.Error(
            start, "this is a value, and a filter needs a test", "Compare it with something, as in @.a == 1."),
    };

    /// <summary>What an expression means where a test is expected.</summary>
    protected virtual Expression AsLogicalOperand(Expression expression) => expression;

    protected virtual Expression AsValue(Expression expression, int start, bool takesLists)
    {
        if (expression.IsTest)
        {
            throw Scanner.Error(
                start, "this is a test, and a value is needed here", "A test stands alone, or after !, && or ||.");
        }

        if (takesLists || expression.IsSingular)
            return expression;
        throw Scanner.Error(
            start,
            "this path can match several values, and one is needed here",
            Scanner.IsStrict
                ? "Test each with a filter of its own, as in @.tags[?@ == 'a'], or count them with count(@.tags[*])."
                : "On the left of -eq, -gt or -like it passes if any match does. To count them, add .count().");
    }

    protected virtual Expression AsTerm(Expression expression, int start) =>
        AsValue(expression, start, takesLists: false);

    protected virtual Expression ParseComparison()
    {
        int start = Scanner.SkipBlanks();
        if (Scanner.Peek() == '!' || Scanner.PeekDashedWord().Equals("not", StringComparison.OrdinalIgnoreCase))
            return ParseNegation();

        Expression left = ParseSum();
        if (DashedParser.TryReadOperator(Scanner) is { } dashed)
        {
            AsValue(left, start, takesLists: true);
            return new DashedExpression(left, dashed, new DashedParser(Scanner, this).ParseRight(dashed.Test));
        }

        return ComparisonToken.TryRead(Scanner) is { } token ? ParseComparisonAfter(left, start, token) : left;
    }

    private T OnSide<T>(bool isOnRight, Func<T> parse)
    {
        bool outer = _isOnRight;
        _isOnRight = isOnRight;
        T result = parse();
        _isOnRight = outer;
        return result;
    }

    private Expression AsTruth(Expression operand) => LogicalChain.AsTruth(AsLogicalOperand(operand));

    private Expression ParseOperand(bool takesLists)
    {
        int start = Scanner.SkipBlanks();
        return AsValue(ParseSum(), start, takesLists);
    }

    private Expression ParseLogical()
    {
        List<int> starts = [Scanner.SkipBlanks()];
        List<Expression> operands = [ParseComparison()];
        List<LogicalOperator> operators = [];
        while (TryReadLogical() is { } next)
        {
            operators.Add(next);
            starts.Add(Scanner.SkipBlanks());
            operands.Add(ParseComparison());
        }

        if (operators.Count == 0)
            return operands[0];

        bool isDashed = operators.Exists(each => each.IsDashed);
        for (int i = 0; i < operands.Count; i++)
        {
            // In a -eq "x" -or "y", the "y" would pass everything.
            if (isDashed && operands[i] is LiteralExpression { Value.Type: JsonType.String or JsonType.Number })
                throw Scanner.Error(starts[i], "this is a value, and -and and -or join tests", FilterFix.ForLoneValue);
            operands[i] = isDashed ? AsTruth(operands[i]) : AsTest(operands[i], starts[i]);
        }

        return isDashed
            ? LogicalChain.LeftToRight(operands, operators, Scanner)
            : LogicalChain.ByPrecedence(operands, operators);
    }

    private LogicalOperator? TryReadLogical()
    {
        int position = Scanner.Text.Length - Scanner.Rest.TrimStart().Length;
        if (TryReadLogical(needsAll: true))
            return new LogicalOperator(NeedsAll: true, IsDashed: false, position);
        if (TryReadLogical(needsAll: false))
            return new LogicalOperator(NeedsAll: false, IsDashed: false, position);
        if (Scanner.TryReadDashed("and"))
            return new LogicalOperator(NeedsAll: true, IsDashed: true, position);
        return Scanner.TryReadDashed("or") ? new LogicalOperator(NeedsAll: false, IsDashed: true, position) : null;
    }

    private NotExpression ParseNegation()
    {
        bool isDashed = !Scanner.TryRead('!');
        int count = isDashed ? 0 : 1;
        while (isDashed && Scanner.TryReadDashed("not"))
            count++;

        int start = Scanner.SkipBlanks();
        Expression operand = ParsePrimary();
        operand = isDashed ? AsTruth(operand) : AsTest(operand, start);
        if (ComparisonToken.TryRead(Scanner) is null && DashedParser.TryReadOperator(Scanner) is null)
            return new NotExpression(count % 2 == 0 ? new NotExpression(operand) : operand);

        string not = isDashed ? "-not " : "!";
        Fix fix = $"Write {not}(@.a == 1).";
        if (TryFindEndOfComparison(start) is { } last)
            fix = Scanner.Replace(start..last, $"({Scanner.Text[start..last]})", fix.Advice!);
        throw Scanner.Error(start, $"a comparison after {not.TrimEnd()} needs parentheses", fix);
    }

    private int? TryFindEndOfComparison(int start)
    {
        try
        {
            Scanner.Position = start;
            ParseComparison();
            return Scanner.Position;
        }
        catch (InvalidJsonPathException)
        {
            return null;
        }
    }

    private Expression ParseArithmetic(string operators)
    {
        int start = Scanner.SkipBlanks();
        Expression first = ParseTerm();
        List<Expression> terms = [];
        string between = "";
        while (TryReadArithmetic(operators) is { } found)
        {
            if (terms.Count == 0)
                terms.Add(AsTerm(first, start));
            between += found;
            start = Scanner.SkipBlanks();
            terms.Add(AsTerm(OnSide(isOnRight: true, ParseTerm), start));
        }

        return terms.Count == 0 ? first : new ArithmeticExpression(terms.ToArray(), between);

        Expression ParseTerm() => operators == "+-" ? ParseArithmetic("*/") : ParsePrimary();
    }

    private char? TryReadArithmetic(string operators)
    {
        int before = Scanner.Position;
        Scanner.SkipBlanks();
        char found = Scanner.Peek();
        bool isOperator = !Scanner.IsStrict && operators.Contains(found) && AtArithmetic();
        Scanner.Position = isOperator ? Scanner.Position + 1 : before;
        return isOperator ? found : null;
    }

    // As in PowerShell, @($list) is that list and not a list of one.
    private Expression ParsePowerShellArray()
    {
        Scanner.Position++;
        Expression[] items = ParseList(_ => ParseOperand(takesLists: false));
        return items is [VariableExpression or PathExpression] ? items[0] : new ArrayExpression(items);
    }

    private PathExpression ParsePath()
    {
        int start = Scanner.Position;
        PathSyntax path = paths.ParseInnerPath();
        if (Scanner.Position > start + 1 || !PathScanner.IsWordCharacter(Scanner.Peek()))
            return new PathExpression(path);
        throw Scanner.Expected($"'.' or '[' after '{Scanner.Text[start]}'", FilterFix.ForNameAfterSign(Scanner));
    }

    private Expression ParseWord()
    {
        int start = Scanner.Position;
        string word = Scanner.ReadWord();
        bool isNot = word.Equals("not", StringComparison.OrdinalIgnoreCase) && AtOperand();
        if (word.Length > 0 && Scanner.Peek() == '(' && !isNot)
            return new CallParser(paths).ParseFilterCall(word, start);

        bool isWholeWord = Scanner.IsStrict || Scanner.Peek() != '-';
        if (isWholeWord && word is "true" or "false" or "null")
            return new LiteralExpression(word == "null" ? ComputedValue.Null : ComputedValue.Of(word == "true"), word);

        Scanner.Position = start;
        bool isKeyword = isNot || (isWholeWord && word.ToLowerInvariant() is "true" or "false" or "null");
        if (word.Length > 0 && !Scanner.IsStrict && !_isOnRight && !isKeyword)
            return new PathExpression(paths.ParseFromName());
        throw Scanner.Expected("a value, or a path that starts with @ or $", FilterFix.ForMissingValue(Scanner));
    }

    private bool AtOperand() =>
        Scanner.PeekPastBlanks() is '(' or '@' or '$' || char.IsLetter(Scanner.PeekPastBlanks());

    private InvalidJsonPathException UnknownOperator()
    {
        Scanner.SkipBlanks();
        return Scanner.Expected("an operator such as ==", FilterFix.AfterOperand(Scanner));
    }
}
