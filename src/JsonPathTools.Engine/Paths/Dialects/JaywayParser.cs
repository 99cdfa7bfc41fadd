using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Paths;

/// <summary>
/// The front end for Jayway JsonPath: the default dialect, except where Jayway reads the same text another way.
/// </summary>
internal sealed class JaywayParser(string text) : PathParser(text, JsonPathDialect.Jayway)
{
    public override PathSyntax ParseInnerPath()
    {
        if (Scanner.Peek() != '@' || !PathScanner.IsWordCharacter(Scanner.Peek(1)))
            return base.ParseInnerPath();
        Scanner.Position++;
        return ParseSegments(isRelative: true, [ParseAfterDot(isDescendant: false)]);
    }

    public override bool IsNameCharacter(char c) =>
        base.IsNameCharacter(c) || c is ':' or '#' or '%' || (!InFilter && c is '/' or '+' or '&');

    protected override PathSyntax ParseWholePath() => MergeLastNames(base.ParseWholePath());

    protected override PathSyntax ParseSegments(bool isRelative, List<Segment> segments)
    {
        PathSyntax path = base.ParseSegments(isRelative, segments);
        Segment[] steps = path.Segments;
        bool isSingular = true;
        for (int i = 0; i < steps.Length; i++)
        {
            if (steps[i] is CallSegment { Function.TakesList: true } call && !isSingular)
                steps[i] = OnSeveral(call, isAfterScan: steps[0] is SelectorSegment { IsDescendant: true });
            isSingular = steps[i].Gathers || (isSingular && !steps[i].Branches);
        }

        return path;
    }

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

    // Several names at the end of a path give one object.
    private static PathSyntax MergeLastNames(PathSyntax path) =>
        path.Segments is [.. var before, SelectorSegment { Selectors: [_, _, ..] names } last]
        && Array.TrueForAll(names, name => name is NameSelector)
            ? path with { Segments = [.. before, new MergeSegment(names, last.IsDescendant)] }
            : path;

    // Jayway calls a function on each match, except in $..price.sum(). On a match that is no array it throws.
    private static CallSegment OnSeveral(CallSegment call, bool isAfterScan) => isAfterScan && call.Function.IsNumeric
        ? call with { AppliesToEach = false }
        : call with { GathersOthers = !call.ReadsItsList };

    private sealed class Filters(PathParser paths) : ExpressionParser(paths)
    {
        protected override Expression ParsePrimary()
        {
            Expression primary = Scanner.Peek() == '{' ? ParseObject() : base.ParsePrimary();

            // A string equals a number only if it is spelled alike.
            return primary is LiteralExpression { Value: { Type: JsonType.Number } number } literal
                ? literal with { Value = ComputedValue.Of(number.GetNumber(), literal.Text) }
                : primary;
        }

        protected override Expression ParseComparison() =>
            Scanner.PeekPastBlanks() == '/' ? ParseReversedMatch() : base.ParseComparison();

        protected override Expression ParseComparisonAfter(Expression left, int leftStart, ComparisonToken token)
        {
            var comparison = (ComparisonExpression)base.ParseComparisonAfter(left, leftStart, token);
            Expression right = comparison.Right;
            bool leftIsList = token.TakesListOnLeft || (right is ArrayExpression && !token.IsWord);
            return comparison with
            {
                Left = leftIsList ? left : WithOneResult(left),
                Right = token.TakesListOnRight || left is ArrayExpression ? right : WithOneResult(right),
                IsLoose = token.Text is not ("===" or "!=="),
                IsJayway = true,
            };
        }

        // A path with several matches is the list of them, wherever it stands.
        protected override Expression AsValue(Expression expression, int start, bool takesLists) =>
            base.AsValue(expression, start, takesLists: true);

        // In @.a[*].max() > 1 the function's result is compared, and not a list of that one result.
        private static Expression WithOneResult(Expression operand) => operand is PathExpression { Path: var path }
            ? new PathExpression(path with { Segments = Array.ConvertAll(path.Segments, Gathering) })
            : operand;

        private static Segment Gathering(Segment step) =>
            step is CallSegment { GathersOthers: true } call ? new CallSegment(call.Function, call.Arguments) : step;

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
