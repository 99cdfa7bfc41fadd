using System.Text;

namespace JsonPathTools.Paths;

/// <summary>
/// The front end for the paths inside kubectl's templates and column lists: the default dialect, except where kubectl
/// reads the same text another way.
/// </summary>
internal sealed class KubectlParser(string text) : PathParser(text)
{
    private const int MaxAlternatives = 1024;

    private long _alternatives;

    /// <summary>Reads the path that starts at the scanner's position, and stops after it.</summary>
    public PathSyntax ReadPath()
    {
        _alternatives = 1;
        if (Scanner.Peek() == '.' && Scanner.Peek(1) is '}' or ',' or '\0')
        {
            Scanner.Position++;
            return PathSyntax.Current;
        }

        return Resolve(ParseWholePath());
    }

    public override PathSyntax ParseInnerPath() => InFilter ? Resolve(base.ParseInnerPath()) : base.ParseInnerPath();

    public override bool IsNameCharacter(char c) =>
        !PathScanner.IsBlank(c) && !".,[]{}()'\"\0".Contains(c) && !(InFilter && "!<>=&|".Contains(c));

    protected override ExpressionParser CreateExpressionParser() => new Filters(this);

    protected override string ReadName() => ReadEscaped(IsNameCharacter);

    protected override Selector ParseSelector(bool isDescendant)
    {
        int opening = Scanner.Position;
        if (!Scanner.TryRead('\''))
            return base.ParseSelector(isDescendant);

        List<string> names = [];
        do
            names.Add(ReadEscaped(c => c is not ('.' or '\'')));
        while (Scanner.TryRead('.'));
        return Scanner.TryRead('\'')
            ? new DottedNames(names)
            : throw Scanner.Error(opening, "the name that starts here never ends", "Close it with a quote.");
    }

    private static IEnumerable<Segment> StepsOf(Selector selector, bool isDescendant) => selector is DottedNames dotted
        ? dotted.Names.Select((name, i) => new SelectorSegment([new NameSelector(name)], isDescendant && i == 0))
        : [new SelectorSegment([selector], isDescendant)];

    private UnionSegment UnionAfter(List<Segment> before, SelectorSegment union)
    {
        _alternatives *= union.Selectors.Length;
        if (_alternatives > MaxAlternatives)
        {
            throw Scanner.OverLimit(
                Scanner.Position,
                "the unions of this path pass the limit of 1,024 combinations",
                "Use a slice, or a range.");
        }

        return new UnionSegment(Array.ConvertAll(
            union.Selectors,
            each => new PathSyntax(IsRelative: true, [.. before, .. StepsOf(each, union.IsDescendant)])));
    }

    private string ReadEscaped(Predicate<char> belongs)
    {
        var name = new StringBuilder();
        for (; !Scanner.AtEnd && belongs(Scanner.Peek()); Scanner.Position++)
        {
            Scanner.Position += Scanner.Rest is ['\\', _, ..] ? 1 : 0;
            name.Append(Scanner.Peek());
        }

        return name.ToString();
    }

    // kubectl answers [*]['a','b'] with every a and then every b, so each selector of a union continues the whole path
    // before it.
    private PathSyntax Resolve(PathSyntax path)
    {
        List<Segment> segments = [];
        foreach (Segment segment in path.Segments)
        {
            if (segment is not SelectorSegment step)
                segments.Add(segment);
            else if (step.Selectors is [Selector only])
                segments.AddRange(StepsOf(only, step.IsDescendant));
            else
                segments = [UnionAfter(segments, step)];
        }

        return path with { Segments = [.. segments] };
    }

    /// <summary><c>['a.b']</c>, until <see cref="Resolve"/> makes a step of each name.</summary>
    private sealed record DottedNames(List<string> Names) : Selector;

    private sealed class Filters(PathParser paths) : ExpressionParser(paths)
    {
        // kubectl passes over an element that lacks the value, where RFC 9535 calls it unequal.
        protected override Expression ParseComparisonAfter(Expression left, int leftStart, ComparisonToken token)
        {
            Expression comparison = base.ParseComparisonAfter(left, leftStart, token);
            return token.Text == "!=" && left is PathExpression path
                ? new LogicalExpression(NeedsAll: true, [new ExistsExpression(path), comparison])
                : comparison;
        }
    }
}
