using System.Buffers;
using JsonPathTools.Functions;

namespace JsonPathTools.Paths;

/// <summary>
/// The front end for jsonpath-ng's extended parser. There a path is a chain of terms, and <c>|</c> and <c>where</c>
/// bind tighter than the dot: <c>a.b|c</c> is <c>a.(b|c)</c>. Brackets apply to all that stands before them.
/// </summary>
internal sealed class NgParser(string text) : PathParser(text, JsonPathDialect.JsonPathNg)
{
    private static readonly SearchValues<char> AfterSortKey = SearchValues.Create("/\\]{(*+?");

    private NgExpressionParser Operands => (NgExpressionParser)Expressions;

    public override PathSyntax ParseInnerPath() =>
        ParseChain(Scanner.Peek() is '.' or '[' ? PathSyntax.Current : ParseAtom());

    /// <summary>Reads the rest of a path whose first term has been read.</summary>
    public PathSyntax ParseChain(PathSyntax first)
    {
        bool isRelative = first.IsRelative;
        List<Segment> segments = [.. first.Segments];
        int termStart = 0;
        while (true)
        {
            if (TryParseWhere() is { } where)
            {
                segments.Add(where);
            }
            else if (TryReadBar())
            {
                // Each union may wrap those before it, so it counts as a level that is never closed.
                Scanner.Deepen();
                var left = new PathSyntax(isRelative || termStart > 0, segments[termStart..].ToArray());
                segments.RemoveRange(termStart, segments.Count - termStart);
                segments.Add(ParseUnion(left));
                isRelative |= termStart == 0;
            }
            else if (Scanner.TryReadPastBlanks("."))
            {
                termStart = segments.Count;
                ParseTermAfterDot(segments, isDescendant: Scanner.TryRead('.'));
            }
            else if (TryParseSegment() is { } segment)
            {
                segments.Add(segment);
                termStart = 0;
            }
            else
            {
                return new PathSyntax(isRelative, segments.ToArray());
            }
        }
    }

    /// <summary>Whether what follows continues a path, so that a string before it is a name.</summary>
    public bool AtContinuation()
    {
        if (Scanner.PeekPastBlanks() is '.' or '[' || (!InFilter && Scanner.PeekPastBlanks() == ','))
            return true;

        int start = Scanner.Position;
        bool continues = TryReadBar() || ReadWhere() is not null;
        Scanner.Position = start;
        return continues;
    }

    protected override ExpressionParser CreateExpressionParser() => new NgExpressionParser(this);

    protected override PathSyntax ParseWholePath() => Operands.ParseWholePath();

    protected override Segment ParseAfterDot(bool isDescendant)
    {
        if (Scanner.TryRead('*'))
            return new SelectorSegment([new WildcardSelector(SelectorScope.Members)], isDescendant);

        Segment segment = base.ParseAfterDot(isDescendant);
        bool listsNames = !InFilter && Scanner.PeekPastBlanks() == ',';
        if (!listsNames || segment is not SelectorSegment { Selectors: [NameSelector first] } step)
            return segment;

        List<Selector> names = [first];
        while (Scanner.TryReadPastBlanks(","))
        {
            Scanner.SkipBlanks();
            names.Add(ParseField());
        }

        return step with { Selectors = names.ToArray() };
    }

    protected override Segment ParseBrackets(bool isDescendant)
    {
        if (isDescendant || !AtSort())
            return base.ParseBrackets(isDescendant);

        Expression[] keys = WithinExpression(() => Expressions.ParseList(_ => ParseSortKey()));
        return new CallSegment(FunctionTable.Get("sort"), keys, AppliesToEach: true);
    }

    protected override Selector ParseSelector(bool isDescendant)
    {
        // After two dots every value is visited anyway, and would come twice.
        if (!isDescendant && Scanner.TryRead('*'))
            return new WildcardSelector(SelectorScope.ElementsOrValue);

        char first = Scanner.Peek();
        bool isBareName = first == '@' || (PathScanner.IsWordCharacter(first) && !char.IsAsciiDigit(first));
        return isBareName ? ParseField() : base.ParseSelector(isDescendant);
    }

    private PathSyntax ParseAtom()
    {
        Scanner.SkipBlanks();
        if (Scanner.Peek() is '$' or '@' && !PathScanner.IsWordCharacter(Scanner.Peek(1)))
            return new PathSyntax(IsRelative: Scanner.Read() == '@', []);
        return Scanner.Peek() switch
        {
            '(' => Operands.ParseGroup(),
            '`' => new PathSyntax(IsRelative: true, NgNamedOperator.Parse(Scanner)),
            _ => new PathSyntax(IsRelative: true, [ParseAfterDot(isDescendant: false)]),
        };
    }

    private void ParseTermAfterDot(List<Segment> segments, bool isDescendant)
    {
        Scanner.SkipBlanks();
        if (Scanner.Peek() is not ('(' or '`') && (Scanner.Peek() != '$' || IsNameCharacter(Scanner.Peek(1))))
        {
            segments.Add(ParseAfterDot(isDescendant));
            return;
        }

        if (isDescendant)
            segments.Add(SelectorSegment.Keeping(ExistsExpression.Of([]), isDescendant));
        PathSyntax term = ParseAtom();
        segments.AddRange(term.IsRelative ? term.Segments : [new UnionSegment([term])]);
    }

    private UnionSegment ParseUnion(PathSyntax left)
    {
        List<PathSyntax> paths = [left];
        do
        {
            PathSyntax atom = ParseAtom();
            List<Segment> segments = [.. atom.Segments];
            while (TryParseWhere() is { } where)
                segments.Add(where);
            paths.Add(atom with { Segments = segments.ToArray() });
        }
        while (TryReadBar());
        return new UnionSegment(paths.ToArray());
    }

    private SelectorSegment? TryParseWhere()
    {
        if (ReadWhere() is not { } keyword)
            return null;
        var exists = new ExistsExpression(new PathExpression(ParseAtom()));
        return SelectorSegment.Keeping(keyword == "where" ? exists : new NotExpression(exists));
    }

    private string? ReadWhere()
    {
        int start = Scanner.Position;
        Scanner.SkipBlanks();
        if (Scanner.ReadWord() is ("where" or "wherenot") and var keyword)
            return keyword;
        Scanner.Position = start;
        return null;
    }

    private bool TryReadBar() => !Scanner.Rest.TrimStart().StartsWith("||") && Scanner.TryReadPastBlanks("|");

    private NameSelector ParseField()
    {
        if (QuotedText.StartsString(Scanner))
            return new NameSelector(QuotedText.ReadString(Scanner));
        return ReadName() is [_, ..] name ? new NameSelector(name) : throw Scanner.Expected("a name");
    }

    // [/name] sorts, but [/name/] is the default dialect's regular expression.
    private bool AtSort()
    {
        ReadOnlySpan<char> inside = Scanner.Rest[1..].TrimStart();
        if (inside is not ['/', .. var key])
            return inside is ['\\', ..];
        int end = key.IndexOfAny(AfterSortKey);
        ReadOnlySpan<char> name = end < 0 ? key : key[..end];
        if (end < 0 || name.TrimEnd() is [.., ','])
            return true;

        // A bracket inside is an index in the key, as in [/a[0]], or a class in the pattern, as in [/[a-z]+/].
        return key[end] == ']' && (!name.Contains('[') || key[end..] is [_, ']' or ',' or '.', ..]);
    }

    private Expression ParseSortKey()
    {
        bool descends = Scanner.TryRead('\\');
        if (!descends && !Scanner.TryRead('/'))
        {
            throw Scanner.Expected(
                "/ or \\ before the sort key", "Write [/a] to ascend, [\\a] to descend, and [/a,\\b] for two keys.");
        }

        var key = new PathExpression(ParseInnerPath());
        return descends ? new DescendingExpression(key) : key;
    }
}
