namespace JsonPathTools.Paths;

/// <summary>
/// Reads the braces of <c>.{name, ip: address.ip}</c>. A member without a name is named by its path, as typed.
/// </summary>
internal sealed class ObjectParser(PathParser paths)
{
    private readonly PathScanner _scanner = paths.Scanner;

    public ValueSegment Parse()
    {
        int opening = _scanner.Open();
        List<string> names = [];
        List<Expression> values = [];
        HashSet<string> taken = [];
        do
        {
            int start = _scanner.SkipBlanks();
            if (_scanner.Peek() == '}' && names.Count > 0)
                break;

            (string name, Expression value) = paths.WithinExpression(ParseMember);
            if (!taken.Add(name))
                throw _scanner.Error(start, "an earlier member has this name", "Give it another, as in other: a.b.");
            names.Add(name);
            values.Add(value);
        }
        while (_scanner.TryReadPastBlanks(","));

        _scanner.Close(opening, afterOperand: true);
        return new ValueSegment(new ObjectExpression(names.ToArray(), values.ToArray()));
    }

    private (string Name, Expression Value) ParseMember()
    {
        int start = _scanner.Position;
        if (_scanner.AtEnd || _scanner.Peek() is '}' or ',')
            throw _scanner.Expected("a member", "For example: .{name, ip: address.ip}");

        bool isQuoted = QuotedText.StartsString(_scanner);
        string name = isQuoted ? QuotedText.ReadString(_scanner) : ReadBareName();
        bool hasName = isQuoted || name.Length > 0;
        if (hasName && _scanner.TryReadPastBlanks(":"))
            return (name, ParseValue());

        _scanner.SkipBlanks();
        if (hasName && _scanner.Peek() == '=' && _scanner.Peek(1) is not ('=' or '~'))
            throw _scanner.Expected("':'", _scanner.Replace(1, ":", "A colon stands between a name and its value."));
        if (isQuoted && _scanner.Peek() is ',' or '}')
            return (name, PathOf(new SelectorSegment([new NameSelector(name)])));

        _scanner.Position = start;
        Expression value = ParseValue();
        if (value is PathExpression)
            return (NameOfPath(_scanner.Text[start.._scanner.Position]), value);
        if (value is VariableExpression variable)
            return (variable.Name, value);
        throw _scanner.Error(
            start, "this member needs a name", _scanner.Replace(start..start, "value: ", "Write it as name: value."));
    }

    private Expression ParseValue()
    {
        _scanner.SkipBlanks();
        return _scanner.Peek() == '{' ? PathOf(Parse()) : paths.Expressions.ParseValueOrTest();
    }

    private string ReadBareName()
    {
        int start = _scanner.Position;
        while (PathScanner.IsWordCharacter(_scanner.Peek()) || _scanner.Peek() is '-' or '$' or '@')
            _scanner.Position++;
        return _scanner.Text[start.._scanner.Position];
    }

    private static PathExpression PathOf(Segment step) => new(new PathSyntax(IsRelative: true, [step]));

    private static string NameOfPath(string typed) => typed.TrimEnd() switch
    {
        ['@' or '$', '.', not '.', ..] path => path[2..],
        ['$', '_', '.', not '.', ..] path => path[3..],
        var path => path,
    };
}
