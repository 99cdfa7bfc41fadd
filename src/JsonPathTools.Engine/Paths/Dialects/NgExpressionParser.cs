using JsonPathTools.Functions;

namespace JsonPathTools.Paths;

/// <summary>
/// jsonpath-ng's filters and arithmetic. Its grammar has one token for names and for strings, quoted or not: the token
/// is a name where a path stands, and a string on the right of a comparison or as a term of arithmetic.
/// </summary>
internal sealed class NgExpressionParser(NgParser paths) : ExpressionParser(paths)
{
    public PathSyntax ParseWholePath()
    {
        int start = Scanner.Position;
        return AsPath(ParseSum(), start);
    }

    public PathSyntax ParseGroup()
    {
        int start = Scanner.Position;
        return AsPath(ParseParentheses(), start);
    }

    public override Expression ParseDashedOperand(bool takesLists)
    {
        int start = Scanner.SkipBlanks();
        return NameAsString(base.ParseDashedOperand(takesLists), start);
    }

    protected override bool TryReadLogical(bool needsAll) =>
        base.TryReadLogical(needsAll) || (needsAll && paths.InFilter && Scanner.TryReadPastBlanks("&"));

    protected override bool AtArithmetic() => !paths.InFilter || !AtDashedOperator();

    protected override Expression ParsePrimary()
    {
        int start = Scanner.Position;
        if (!AtValue())
            return new PathExpression(paths.ParseInnerPath());

        Expression primary = base.ParsePrimary();
        if (primary.IsTest || !paths.AtContinuation())
            return primary;
        if (Scanner.Text[start] == '(')
            return new PathExpression(paths.ParseChain(AsPath(primary, start)));

        Scanner.Position = start;
        return new PathExpression(paths.ParseInnerPath());
    }

    protected override Expression ParseComparisonAfter(Expression left, int leftStart, ComparisonToken token)
    {
        if (token.IsWord)
            return base.ParseComparisonAfter(left, leftStart, token);

        int rightStart = Scanner.SkipBlanks();
        bool isPattern = token.Operator == ComparisonOperator.Matches;
        Expression right = NameAsString(isPattern ? ParsePattern() : ParseValue(), rightStart);
        bool findsPart = isPattern && right is not RegexExpression;
        ComparisonOperator comparison = findsPart ? ComparisonOperator.Finds : token.Operator;
        bool isFixed = right is LiteralExpression or VariableExpression or RegexExpression;
        if (!isFixed || StringAsName(left) is not PathExpression { Path: var path })
            return new ComparisonExpression(AsValue(left, leftStart, takesLists: false), comparison, right);

        // Against an integer, text is read as a number.
        bool isLoose = token.Text is not ("===" or "!==")
            && right is LiteralExpression { Value: { Type: JsonType.Number } number }
            && number.GetNumber().IsInt64;

        // The test passes if any match passes, so a missing member fails.
        var test = new ComparisonExpression(new PathExpression(PathSyntax.Current), comparison, right, isLoose);
        PathSyntax passing = path with { Segments = [.. path.Segments, SelectorSegment.Keeping(test)] };
        return new ExistsExpression(new PathExpression(passing));
    }

    protected override Expression AsLogicalOperand(Expression expression) => StringAsName(expression);

    protected override Expression AsTerm(Expression expression, int start) =>
        paths.InFilter
            ? base.AsTerm(expression, start)
            : AsValue(NameAsString(expression, start), start, takesLists: true);

    private static Expression StringAsName(Expression expression) =>
        expression is LiteralExpression { Value.Type: JsonType.String } text
            ? new PathExpression(PathOf(new NameSelector(text.Value.GetString())))
            : expression;

    private static PathSyntax PathOf(Selector only) => new(IsRelative: true, [new SelectorSegment([only])]);

    private Expression NameAsString(Expression expression, int start) =>
        PathScanner.IsWordCharacter(Scanner.Text[start])
        && expression is PathExpression { Path.Segments: [SelectorSegment { IsDescendant: false } step] }
        && step.Selectors is [NameSelector only]
            ? LiteralExpression.Of(only.Name)
            : expression;

    private PathSyntax AsPath(Expression expression, int start) => StringAsName(expression) switch
    {
        PathExpression path => path.Path,
        ArithmeticExpression arithmetic => new PathSyntax(IsRelative: true, [new ArithmeticSegment(arithmetic)]),
        LiteralExpression number => PathOf(LiteralSteps.SelectorOf(number.Text)),
        _ => throw Scanner.Error(start, "expected a path", "A comparison stands in a filter: [?a == 1]."),
    };

    private bool AtDashedOperator()
    {
        string word = Scanner.PeekDashedWord().ToLowerInvariant();
        return word is "and" or "or" || DashedOperator.Find(word) is not null;
    }

    // Whether the default dialect's operand starts here, and not a path.
    private bool AtValue()
    {
        if (Scanner.Peek() == '(' || QuotedText.StartsString(Scanner))
            return true;

        int start = Scanner.Position;
        Scanner.TryRead('-');
        bool hasDigits = Scanner.SkipDigits();
        bool endsAsNumber = Scanner.Peek() == '.' ? char.IsAsciiDigit(Scanner.Peek(1)) : !char.IsLetter(Scanner.Peek());
        Scanner.Position = start;
        string word = Scanner.ReadWord();
        bool isKeyword = Scanner.Peek() == '('
            ? FunctionTable.Find(word, Notation.Filter) is not null
            : word is "true" or "false" or "null";
        Scanner.Position = start;
        return (hasDigits && endsAsNumber) || (paths.InFilter && (isKeyword || AtVariable || Scanner.Peek() == '['));
    }
}
