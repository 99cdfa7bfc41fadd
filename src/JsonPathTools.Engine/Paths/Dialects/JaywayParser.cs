using JsonPathTools.Text;

namespace JsonPathTools.Paths;

/// <summary>
/// The front end for Jayway JsonPath: the default dialect, except where Jayway reads the same text another way.
/// </summary>
internal sealed class JaywayParser(string text) : PathParser(text, JsonPathDialect.Jayway)
{
    /// <summary>
    /// Jayway returns several names at the end of a path as one object. That suits reading values, but not editing
    /// them.
    /// </summary>
    public static PathSyntax MergeLastNames(PathSyntax path) =>
        path.Segments is [.. var before, SelectorSegment { Selectors: [_, _, ..] names } last]
        && Array.TrueForAll(names, name => name is NameSelector)
            ? path with { Segments = [.. before, new MergeSegment(names, last.IsDescendant)] }
            : path;

    public override PathSyntax ParseInnerPath()
    {
        if (Scanner.Peek() != '@' || !PathScanner.IsWordCharacter(Scanner.Peek(1)))
            return GatherAfterScan(base.ParseInnerPath());
        Scanner.Position++;
        return ParseSegments(isRelative: true, [ParseAfterDot(isDescendant: false)]);
    }

    public override bool IsNameCharacter(char c) =>
        base.IsNameCharacter(c) || c is ':' or '#' or '%' || (!InFilter && c is '/' or '+' or '&');

    protected override PathSyntax ParseWholePath() => GatherAfterScan(base.ParseWholePath());

    protected override ExpressionParser CreateExpressionParser() => new Filters(this);

    // No dot is needed after a bracket: [0]name.
    protected override Segment? TryParseSegment() =>
        !InFilter && Scanner.Peek(-1) == ']' && PathScanner.IsWordCharacter(Scanner.Peek())
            ? ParseAfterDot(isDescendant: false)
            : base.TryParseSegment();

    protected override Selector ParseSelector(bool isDescendant)
    {
        Selector selector = base.ParseSelector(isDescendant);
        SelectorScope scope = isDescendant ? SelectorScope.OtherElementsOrObject : SelectorScope.ElementsOrObject;
        return selector is FilterSelector filter ? filter with { Scope = scope } : selector;
    }

    // The one place where a function takes all the matches: $..price.sum().
    private static PathSyntax GatherAfterScan(PathSyntax path) =>
        path.Segments is [SelectorSegment { IsDescendant: true }, .., CallSegment { Function.IsNumeric: true } call]
            ? path with { Segments = [.. path.Segments[..^1], call with { AppliesToEach = false }] }
            : path;

    private sealed class Filters(PathParser paths) : ExpressionParser(paths)
    {
        protected override Expression ParsePrimary() => Scanner.Peek() == '{' ? ParseObject() : base.ParsePrimary();

        protected override Expression ParseComparison() =>
            Scanner.PeekPastBlanks() == '/' ? ParseReversedMatch() : base.ParseComparison();

        protected override Expression ParseComparisonAfter(Expression left, int leftStart, ComparisonToken token) =>
            (ComparisonExpression)base.ParseComparisonAfter(left, leftStart, token) with
            {
                IsLoose = token.Text is "==" or "!=" or "=~",
            };

        // A path with several matches is the list of them, wherever it stands.
        protected override Expression AsValue(Expression expression, int start, bool takesLists) =>
            base.AsValue(expression, start, takesLists: true);

        private ComparisonExpression ParseReversedMatch()
        {
            Scanner.SkipBlanks();
            RegexExpression regex = QuotedText.ReadRegex(Scanner);
            return Scanner.TryReadPastBlanks("=~")
                ? new ComparisonExpression(ParseValue(), ComparisonOperator.Matches, regex, IsLoose: true)
                : throw Scanner.Expected("=~ after the regular expression");
        }

        private LiteralExpression ParseObject()
        {
            int start = Scanner.Position++;
            int depth = 1;
            while (depth > 0 && !Scanner.AtEnd)
            {
                if (Scanner.Peek() is '\'' or '"')
                    QuotedText.ReadString(Scanner);
                else
                    depth += Scanner.Read() switch { '{' => 1, '}' => -1, _ => 0 };
            }

            string json = Scanner.Text[start..Scanner.Position];
            try
            {
                return new LiteralExpression(JsonText.Parse(json), json);
            }
            catch (JsonPathToolsException)
            {
                throw Scanner.Error(
                    start, "the object that starts here is not JSON", "Correct it, or pass it with -Variable.");
            }
        }
    }
}
