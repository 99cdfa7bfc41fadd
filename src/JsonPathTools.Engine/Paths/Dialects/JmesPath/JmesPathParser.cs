using JsonPathTools.Errors;
using static JsonPathTools.Paths.JmesPathScanner;

namespace JsonPathTools.Paths;

/// <summary>
/// Reads JMESPath by precedence climbing, straight into the syntax tree that every dialect shares. A step is a pipe
/// that binds tightly: <c>a[*].b</c> is <c>a</c> piped to <c>[*].b</c>. <see cref="JmesPathPipeline"/> joins the two.
/// </summary>
internal sealed class JmesPathParser(string text)
{
    private readonly PathScanner _scanner = new(text, JsonPathDialect.JmesPath);
    private int _nesting;

    /// <summary>How tightly each operator binds, loosest first, as in the library behind az and aws.</summary>
    private enum Binding
    {
        None,
        Pipe,
        Or,
        And,
        Comparison,
        Flatten,
        Wildcard,
        Filter,
        Dot,
        Not,
        Bracket,
    }

    public static PathSyntax Parse(string text) => JmesPathPipeline.ToPath(new JmesPathParser(text).ParseWhole());

    /// <summary>Reads the inside of a filter.</summary>
    public static Expression ParseTest(string text) => JmesPathTerms.AsTest(new JmesPathParser(text).ParseWhole());

    private Expression ParseWhole()
    {
        Expression whole = ParseExpression(Binding.None);
        return _scanner.AtEnd
            ? whole
            : throw _scanner.Expected("an operator or the end of the path", JmesPathFix.AfterValue(_scanner, '\0'));
    }

    // Reads a value, and then each operator that binds more tightly than the one before the value.
    private Expression ParseExpression(Binding outer)
    {
        int nesting = _nesting;
        var left = new JmesPathPipeline(ParseStart());
        for (Binding binding = PeekBinding(); binding > outer; binding = PeekBinding())
        {
            if (binding is Binding.Or or Binding.And)
                left = new JmesPathPipeline(ParseLogical(left.ToExpression(), binding));
            else if (binding == Binding.Comparison)
                left = new JmesPathPipeline(ParseComparison(left.ToExpression()));
            else
                left.Add(ParseStep(binding));
        }

        _nesting = nesting;
        return left.ToExpression();
    }

    private Binding PeekBinding()
    {
        _scanner.SkipBlanks();
        return (_scanner.Peek(), _scanner.Peek(1)) switch
        {
            ('|', '|') => Binding.Or,
            ('|', _) => Binding.Pipe,
            ('&', '&') => Binding.And,
            ('=' or '!', '=') or ('<' or '>', _) => Binding.Comparison,
            ('[', ']') => Binding.Flatten,
            ('[', '?') => Binding.Filter,
            ('[', _) => Binding.Bracket,
            ('.', _) => Binding.Dot,
            _ => Binding.None,
        };
    }

    private Expression ParseStart()
    {
        int start = _scanner.SkipBlanks();
        if (TryReadName(_scanner) is { } name)
        {
            bool isCall = text[start] != '"' && _scanner.PeekPastBlanks() == '(';
            return isCall ? ParseCall(name, start) : JmesPathTerms.Key(new NameSelector(name));
        }

        if (_scanner.TryRead('@'))
            return JmesPathTerms.Current;
        return _scanner.Peek() switch
        {
            '\'' => ReadRawString(_scanner),
            '`' => ReadLiteral(_scanner),
            '$' when StartsName(_scanner.Peek(1)) => ParseVariable(),
            '*' => ParseMembers(Binding.Wildcard),
            '!' => ParseNot(),
            '(' => ParseParentheses(),
            '{' => ParseObject(),
            '[' => TryParseBracketStep() ?? ParseList(),
            _ => throw _scanner.Expected("a name, a literal, @ or a bracket", JmesPathFix.ForMissingValue(_scanner)),
        };
    }

    private Expression ParseStep(Binding binding)
    {
        if (_scanner.TryRead('|'))
            return ParseExpression(binding);
        if (_scanner.TryRead('.'))
            return _scanner.PeekPastBlanks() == '*' ? ParseMembers(binding) : ParseAfterDot(binding);
        if (TryParseBracketStep() is { } step)
            return step;

        _scanner.Position++;
        _scanner.SkipBlanks();
        throw _scanner.Expected("an index, a slice, * or a filter", JmesPathFix.ForBracket(_scanner));
    }

    private Expression ParseAfterDot(Binding outer)
    {
        _scanner.SkipBlanks();
        return _scanner.Peek() switch
        {
            '[' => ParseList(),
            '{' => ParseObject(),
            var c when c is '"' or '*' || StartsName(c) => ParseExpression(outer),
            _ => throw _scanner.Expected("a name, *, [ or {", JmesPathFix.ForMissingName(_scanner)),
        };
    }

    // Null if the bracket here starts a list of values.
    private Expression? TryParseBracketStep()
    {
        if (_scanner.TryRead("[]"))
            return JmesPathPipeline.Flatten(ParseProjected(Binding.Flatten));

        int opening = Open();
        if (_scanner.TryRead('?'))
        {
            Expression test = JmesPathTerms.AsTest(ParseExpression(Binding.None));
            Close(opening);
            return JmesPathPipeline.Project(new FilterSelector(test), ParseProjected(Binding.Filter));
        }

        if (StartsNumber(_scanner.PeekPastBlanks()) || _scanner.PeekPastBlanks() == ':')
            return ParseIndexOrSlice(opening);
        if (_scanner.TryReadPastBlanks("*") && _scanner.PeekPastBlanks() == ']')
        {
            Close(opening);
            return JmesPathPipeline.Project(new WildcardSelector(), ParseProjected(Binding.Wildcard));
        }

        _nesting--;
        _scanner.Position = opening;
        return null;
    }

    private Expression ParseIndexOrSlice(int opening)
    {
        long? start = TryReadNumber(_scanner);
        if (!_scanner.TryRead(':'))
        {
            Close(opening);
            return JmesPathTerms.Key(new IndexSelector(start!.Value));
        }

        long? end = TryReadNumber(_scanner);
        long? step = _scanner.TryRead(':') ? TryReadNumber(_scanner) : null;
        if (step == 0)
            throw _scanner.Error(_scanner.Position - 1, "the step of a slice cannot be 0", "Leave it out: [1:5].");
        Close(opening);
        return JmesPathPipeline.Project(new SliceSelector(start, end, step ?? 1), ParseProjected(Binding.Wildcard));
    }

    private Expression ParseMembers(Binding binding)
    {
        _scanner.TryReadPastBlanks("*");
        return JmesPathPipeline.Project(new WildcardSelector(SelectorScope.Members), ParseProjected(binding));
    }

    // The steps that a projection applies to each value. A flatten, and any looser operator, ends them.
    private Expression ParseProjected(Binding projection)
    {
        if (PeekBinding() <= Binding.Flatten)
            return JmesPathTerms.Current;

        Deepen();
        Expression steps = _scanner.TryRead('.') ? ParseAfterDot(projection) : ParseExpression(projection);
        _nesting--;
        return steps;
    }

    private Expression ParseLogical(Expression first, Binding binding)
    {
        List<Expression> operands = [first];
        while (_scanner.TryRead(binding == Binding.And ? "&&" : "||"))
            operands.Add(ParseExpression(binding));
        return JmesPathTerms.Logical(needsAll: binding == Binding.And, [.. operands]);
    }

    private Expression ParseComparison(Expression left)
    {
        (ComparisonOperator comparison, int length) = (_scanner.Peek(), _scanner.Peek(1)) switch
        {
            ('=', _) => (ComparisonOperator.Equal, 2),
            ('!', _) => (ComparisonOperator.NotEqual, 2),
            ('<', '=') => (ComparisonOperator.LessOrEqual, 2),
            ('>', '=') => (ComparisonOperator.GreaterOrEqual, 2),
            ('<', _) => (ComparisonOperator.Less, 1),
            _ => (ComparisonOperator.Greater, 1),
        };
        _scanner.Position += length;
        Expression right = ParseExpression(Binding.Comparison);

        // In a == b == c the first comparison is an operand of the second.
        if (PeekBinding() == Binding.Comparison)
            Deepen();
        return JmesPathTerms.Compare(left, comparison, right);
    }

    private Expression ParseNot()
    {
        Open();
        Expression operand = ParseExpression(Binding.Not);
        _nesting--;
        return JmesPathTerms.Not(operand);
    }

    private Expression ParseParentheses()
    {
        int opening = Open();
        Expression inner = ParseExpression(Binding.None);
        Close(opening);
        return inner;
    }

    private VariableExpression ParseVariable()
    {
        int start = _scanner.Position++;
        return new VariableExpression(TryReadName(_scanner)!, start);
    }

    private Expression ParseList() => JmesPathTerms.List(ParseItems(() => ParseExpression(Binding.None)));

    private Expression ParseObject() => JmesPathTerms.Object(ParseItems(ParseMember));

    private (string Name, Expression Value) ParseMember()
    {
        _scanner.SkipBlanks();
        string name = TryReadName(_scanner)
            ?? throw _scanner.Expected("the name of a member", "Write {Name: name, \"Disk GB\": size}.");
        _scanner.SkipBlanks();
        if (!_scanner.TryRead(':'))
            throw _scanner.Expected("':' and a value", JmesPathFix.ForMissingColon(name));
        return (name, ParseExpression(Binding.None));
    }

    private Expression ParseCall(string name, int start)
    {
        _scanner.SkipBlanks();
        JmesPathArgument[] arguments = ParseItems(ParseArgument, mayBeEmpty: true);
        return JmesPathTerms.Call(_scanner, name, start, arguments);
    }

    private JmesPathArgument ParseArgument()
    {
        int start = _scanner.SkipBlanks();
        bool isForEach = _scanner.TryRead('&');
        return new JmesPathArgument(ParseExpression(Binding.None), isForEach, start);
    }

    // Reads the bracket here, items with commas between them, and the closing bracket.
    private T[] ParseItems<T>(Func<T> parseItem, bool mayBeEmpty = false)
    {
        int opening = Open();
        List<T> items = [];
        if (!mayBeEmpty || _scanner.PeekPastBlanks() != ')')
        {
            do
                items.Add(parseItem());
            while (_scanner.TryRead(','));
        }

        Close(opening);
        return [.. items];
    }

    private int Open()
    {
        Deepen();
        return _scanner.Position++;
    }

    private void Close(int opening)
    {
        char closing = "])}"["[({".IndexOf(text[opening])];
        _scanner.SkipBlanks();
        if (!_scanner.TryRead(closing))
        {
            throw _scanner.Expected(
                $"'{closing}' to close the '{text[opening]}' at position {opening}",
                JmesPathFix.AfterValue(_scanner, closing));
        }

        _nesting--;
    }

    private void Deepen()
    {
        _nesting++;
        if (_nesting > Limits.PathNesting)
        {
            throw _scanner.OverLimit(
                _scanner.Position,
                $"it passes the limit of {Limits.PathNesting} nested brackets, projections and operators",
                "Split it into several queries.");
        }
    }
}
