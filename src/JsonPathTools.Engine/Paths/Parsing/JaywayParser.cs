namespace JsonPathTools.Paths;

/// <summary>The front end for Jayway JsonPath: the default dialect, except where Jayway reads the same text another way.</summary>
internal sealed class JaywayParser(string text) : PathParser(text, JsonPathDialect.Jayway)
{
    /// <summary>Jayway returns several names at the end of a path as one object. That suits reading values, but not editing them.</summary>
    public static PathSyntax MergeLastNames(PathSyntax path) =>
        path.Segments is [.. var before, SelectorSegment { IsDescendant: false, Selectors: [_, _, ..] names }] && Array.TrueForAll(names, name => name is NameSelector)
            ? path with { Segments = [.. before, new MergeSegment(names)] }
            : path;

    public override PathSyntax ParseInnerPath()
    {
        if (Scanner.Peek() != '@' || !PathScanner.IsWordCharacter(Scanner.Peek(1)))
            return base.ParseInnerPath();
        Scanner.Position++;
        return ParseSegments(isRelative: true, [ParseAfterDot(isDescendant: false)]);
    }

    public override bool IsNameCharacter(char c) => base.IsNameCharacter(c) || c is ':' or '#' or '%' || (!InFilter && c is '/' or '+' or '&');

    protected override ExpressionParser CreateExpressionParser() => new Filters(this);

    protected override Selector ParseSelector(bool isDescendant)
    {
        Selector selector = base.ParseSelector(isDescendant);
        return selector is FilterSelector filter
            ? filter with { Scope = isDescendant ? SelectorScope.OtherElementsOrObject : SelectorScope.ElementsOrObject }
            : selector;
    }

    private sealed class Filters(PathParser paths) : ExpressionParser(paths)
    {
        protected override Expression ParseComparisonAfter(Expression left, int leftStart, ComparisonToken token) =>
            (ComparisonExpression)base.ParseComparisonAfter(left, leftStart, token) with { IsLoose = token.Text is "==" or "!=" or "=~" };

        // A path with several matches is the list of them, wherever it stands.
        protected override Expression AsValue(Expression expression, int start, bool takesLists) => base.AsValue(expression, start, takesLists: true);
    }
}
