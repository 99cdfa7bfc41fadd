namespace JsonPathTools.Paths;

/// <summary>
/// Reads the segments of a path by recursive descent: RFC 9535 and, unless the scanner is strict, the default dialect's
/// additions. No addition changes how a valid RFC query is read. Another dialect overrides where it differs.
/// </summary>
internal class PathParser(string text, JsonPathDialect dialect = JsonPathDialect.Default)
{
    private int _expressionDepth;

    public PathScanner Scanner { get; } = new(text, dialect);

    /// <summary>Whether the parser stands in a filter or in the arguments of a call.</summary>
    public bool InFilter => _expressionDepth > 0;

    public ExpressionParser Expressions => field ??= CreateExpressionParser();

    public PathSyntax Parse()
    {
        if (Scanner.IsStrict && Scanner.Peek() != '$')
            throw Scanner.Expected("'$'", "In RFC 9535 every path starts with $.");
        if (Scanner.IsStrict)
            return Ended(ParseInnerPath());

        Scanner.SkipBlanks();
        if (Scanner.AtEnd)
            throw Scanner.Expected("a path", "Write $ for the whole document.");
        if (Scanner.Peek() == '/')
            return LiteralSteps.ParsePointer(Scanner);

        PathSyntax path = ParseWholePath();
        Scanner.SkipBlanks();
        return Ended(path);
    }

    /// <summary>Reads a path from its <c>$</c> or <c>@</c> on.</summary>
    public virtual PathSyntax ParseInnerPath()
    {
        bool isRelative = Scanner.Peek() == '@';
        Scanner.Position++;
        return ParseSegments(isRelative, []);
    }

    /// <summary>Reads a relative path that starts with a bare name.</summary>
    public PathSyntax ParseFromName() => ParseSegments(isRelative: true, [ParseAfterDot(isDescendant: false)]);

    /// <summary>Reads a relative path that starts with PowerShell's <c>$_</c>, or right away with ~ or ^.</summary>
    public PathSyntax? TryParseFromCurrent()
    {
        if (Scanner.IsStrict || Scanner.Peek() is not ('$' or '~' or '^'))
            return null;

        int start = Scanner.Position;
        if (Scanner.TryRead('$') && !NamesCurrent(Scanner.ReadWord()))
        {
            Scanner.Position = start;
            return null;
        }

        return ParseSegments(isRelative: true, []);
    }

    /// <summary>Whether a word after <c>$</c> is one of PowerShell's names for the value under test.</summary>
    public static bool NamesCurrent(string? word) => word?.ToUpperInvariant() is "_" or "PSITEM";

    /// <summary>
    /// Reads the whole text as a filter without its brackets, in which a lone path is tested for truth.
    /// </summary>
    public Expression ParseRecordTest()
    {
        if (FilterFix.ForBrackets(Scanner) is { } fix)
            throw Scanner.Expected("a test", fix);

        Expression test = WithinExpression(Expressions.ParseTruthTest);
        Scanner.SkipBlanks();
        return Scanner.AtEnd
            ? test
            : throw Scanner.Expected("an operator or the end", FilterFix.AfterRecordTest(Scanner));
    }

    public T WithinExpression<T>(Func<T> parse)
    {
        _expressionDepth++;
        T result = parse();
        _expressionDepth--;
        return result;
    }

    /// <summary>Whether the character can be part of a name without quotes.</summary>
    public virtual bool IsNameCharacter(char c) =>
        PathScanner.IsWordCharacter(c) || (!Scanner.IsStrict && c is '-' or '$' or '@');

    protected virtual ExpressionParser CreateExpressionParser() => new(this);

    protected virtual PathSyntax ParseWholePath()
    {
        if (Scanner.Peek() is '$' or '@' && !IsNameCharacter(Scanner.Peek(1)))
            return ParseInnerPath();
        if (TryParseFromCurrent() is { } path)
            return path;
        return Scanner.Peek() is '.' or '[' ? ParseSegments(isRelative: true, []) : ParseFromName();
    }

    /// <summary>Reads a name without quotes; empty if there is none.</summary>
    protected virtual string ReadName()
    {
        int start = Scanner.Position;
        while (IsNameCharacter(Scanner.Peek()))
            Scanner.Position++;
        return Scanner.Text[start..Scanner.Position];
    }

    protected virtual PathSyntax ParseSegments(bool isRelative, List<Segment> segments)
    {
        while (TryParseSegment() is { } segment)
            segments.Add(segment);
        return new PathSyntax(isRelative, segments.ToArray());
    }

    protected virtual Segment? TryParseSegment()
    {
        if (!Scanner.IsStrict && Scanner.TryRead('^'))
            return new ParentSegment();
        if (!Scanner.IsStrict && Scanner.TryRead('~'))
            return new KeySegment();
        if (Scanner.PeekPastBlanks() is not ('.' or '['))
            return null;

        Scanner.SkipBlanks();
        if (Scanner.TryRead(".."))
            return ParseAfterDot(isDescendant: true);
        return Scanner.TryRead('.') ? ParseAfterDot(isDescendant: false) : ParseBrackets(isDescendant: false);
    }

    protected virtual Segment ParseAfterDot(bool isDescendant)
    {
        while (!Scanner.IsStrict && Scanner.TryRead(LiteralSteps.AnyDepth))
        {
            if (!Scanner.TryRead('.') && Scanner.Peek() != '[')
            {
                throw Scanner.Expected(
                    "the name to look for after ???",
                    "Write a.???.id for each id at any depth, or a..* for everything.");
            }

            isDescendant = true;
        }

        if (Scanner.TryRead('*'))
            return new SelectorSegment([new WildcardSelector()], isDescendant);
        if (Scanner.Peek() == '[' && (isDescendant || !Scanner.IsStrict))
            return ParseBrackets(isDescendant);
        if (!Scanner.IsStrict && !isDescendant && Scanner.Peek() == '{' && Scanner.Peek(-1) == '.')
            return new ObjectParser(this).Parse();
        if (!Scanner.IsStrict && QuotedText.StartsString(Scanner))
            return new SelectorSegment([new NameSelector(QuotedText.ReadString(Scanner))], isDescendant);

        int start = Scanner.Position;
        string name = Scanner.IsStrict && char.IsAsciiDigit(Scanner.Peek()) ? "" : ReadName();
        if (name.Length == 0)
            throw Scanner.Expected("a name, * or [", LikelyFix.ForMissingName(Scanner));
        if (Scanner.IsStrict || Scanner.Peek() != '(')
            return new SelectorSegment([LiteralSteps.SelectorOf(name)], isDescendant);
        if (!isDescendant)
            return new CallParser(this).Parse(name, start);
        Fix fix = Scanner.Replace(start..start, "*.", $"Write ..*.{name}() to call it on every value.");
        throw Scanner.Error(start, "a function cannot follow '..'", fix);
    }

    protected virtual Segment ParseBrackets(bool isDescendant)
    {
        int opening = Scanner.Open();
        List<Selector> selectors = [];
        do
        {
            Scanner.SkipBlanks();
            selectors.Add(ParseSelector(isDescendant));
            Scanner.SkipBlanks();
        }
        while (Scanner.TryRead(','));

        Scanner.Close(opening, afterOperand: selectors[^1] is FilterSelector);
        return new SelectorSegment(selectors.ToArray(), isDescendant);
    }

    protected virtual Selector ParseSelector(bool isDescendant)
    {
        if (Scanner.TryRead('*'))
            return new WildcardSelector();
        if (QuotedText.StartsString(Scanner))
            return new NameSelector(QuotedText.ReadString(Scanner));
        if (Scanner.TryRead('?'))
            return new FilterSelector(WithinExpression(Expressions.ParseTest));
        if (!Scanner.IsStrict && Scanner.Rest.StartsWith("-]"))
        {
            Scanner.Position++;
            return new NameSelector("-", Appends: true);
        }

        return Scanner.Peek() switch
        {
            '-' or ':' or (>= '0' and <= '9') => ParseIndexOrSlice(),
            '/' when !Scanner.IsStrict => new RegexSelector(QuotedText.ReadRegex(Scanner)),
            '(' when !Scanner.IsStrict => ParseFromEnd(),
            '$' when Expressions.AtVariable => new VariableSelector(Expressions.ParseVariable()),
            _ => throw Scanner.Expected(
                "a quoted name, an index, a slice, * or a filter", LikelyFix.ForMissingSelector(Scanner)),
        };
    }

    private Selector ParseIndexOrSlice()
    {
        long? start = Scanner.TryReadIndex();
        if (!Scanner.TryReadPastBlanks(":"))
            return new IndexSelector(start!.Value);

        Scanner.SkipBlanks();
        long? end = Scanner.TryReadIndex();
        if (!Scanner.TryReadPastBlanks(":"))
            return new SliceSelector(start, end, 1);

        Scanner.SkipBlanks();
        return new SliceSelector(start, end, Scanner.TryReadIndex() ?? 1);
    }

    private IndexSelector ParseFromEnd()
    {
        int opening = Scanner.Open();
        bool isFromEnd = Scanner.TryReadPastBlanks("@.length") && Scanner.TryReadPastBlanks("-");
        Scanner.SkipBlanks();
        if (!isFromEnd || Scanner.TryReadIndex() is not (> 0 and long distance))
        {
            Fix fix = Scanner.Replace(opening..opening, "?", "A filter starts with a question mark: [?(...)].");
            throw Scanner.Error(opening, "the only script that is read is (@.length-N), with N from 1", fix);
        }

        Scanner.Close(opening);
        return new IndexSelector(-distance);
    }

    private PathSyntax Ended(PathSyntax path) => Scanner.AtEnd
        ? path
        : throw Scanner.Expected("'.', '[' or the end of the path", LikelyFix.AfterPath(Scanner));
}
