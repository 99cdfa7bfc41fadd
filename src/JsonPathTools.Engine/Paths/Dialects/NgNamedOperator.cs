using System.Globalization;
using System.Text;
using JsonPathTools.Functions;
using JsonPathTools.Patterns;
using JsonPathTools.Values;

namespace JsonPathTools.Paths;

/// <summary>Turns jsonpath-ng's operators in backquotes into segments.</summary>
internal static class NgNamedOperator
{
    public static Segment[] Parse(PathScanner scanner)
    {
        int start = scanner.Position;
        string text = ReadText(scanner);
        return text switch
        {
            "this" => [],
            "parent" => [new ParentSegment()],
            "path" => [new KeySegment()],
            "len" => [Call(FunctionTable.Get("length"))],
            "sorted" => [Call(FunctionTable.Get("sort"))],
            "str()" => [Call(FunctionTable.Get("str", Notation.Backquotes))],
            "keys" => [Call(FunctionTable.Get("keys")), new SelectorSegment([new WildcardSelector()])],
            _ when ArgumentsOf("sub", text) is { } arguments => Sub(scanner, start, arguments),
            _ when ArgumentsOf("split", text) is { } arguments => Split(arguments)
                ?? throw scanner.Error(
                    start,
                    "split takes a separator, a piece's index or *, and the most splits",
                    "For example: `split(-, 0, -1)`"),
            _ => throw scanner.Error(
                start,
                "there is no such operator",
                "The operators are this, parent, path, len, keys, sorted, str(), sub() and split()."),
        };
    }

    private static string ReadText(PathScanner scanner)
    {
        int opening = scanner.Position++;
        var text = new StringBuilder();
        while (!scanner.TryRead('`'))
        {
            // jsonpath-ng wants \\d for a pattern's \d; the single backslash, which it would drop, is kept here.
            if (scanner.Peek() == '\\' && scanner.Peek(1) is '\\' or '`')
                scanner.Position++;
            if (scanner.AtEnd)
                throw scanner.Error(opening, "the operator that starts here never ends", "Close it with `.");
            text.Append(scanner.Read());
        }

        return text.ToString();
    }

    private static string? ArgumentsOf(string name, string text) =>
        text.StartsWith(name + "(", StringComparison.Ordinal) && text.EndsWith(')')
            ? text[(name.Length + 1)..^1]
            : null;

    private static CallSegment Call(Function function, params Expression[] arguments) =>
        new(function, arguments, AppliesToEach: true);

    private static Segment[] Sub(PathScanner scanner, int start, string arguments)
    {
        int end = arguments.LastIndexOf("/,", StringComparison.Ordinal);
        if (!arguments.StartsWith('/') || end < 1)
        {
            throw scanner.Error(
                start, "sub takes a regular expression and its replacement", "For example: `sub(/a+/, b)`");
        }

        string pattern = arguments[1..end].Replace("(?P<", "(?<");
        QuotedText.CheckPattern(scanner, start, pattern);

        // Python names a group \1 or \g<name>, where .NET has ${1} and ${name}.
        string replacement = arguments[(end + 2)..].TrimStart().Replace("$", "$$");
        Pattern groups = Pattern.Of(@"\\(?:(?<group>\d\d?)|g<(?<group>\w+)>)", "", isWhole: false);
        replacement = groups.Replace(replacement, "$${${group}}");
        Function sub = FunctionTable.Get("sub", Notation.Backquotes);
        return [Call(sub, new RegexExpression(pattern, ""), LiteralExpression.Of(replacement))];
    }

    // The separator may hold commas, so the arguments are counted from the end.
    private static Segment[]? Split(string arguments)
    {
        if (arguments.Split(',') is not [_, .., var piece, var most] parts || !TryParse(most, out long splits))
            return null;

        string separator = string.Join(',', parts[..^2]);
        separator = separator.Trim() switch
        {
            ['\'', .. var inner, '\''] => inner,
            ['"', .. var inner, '"'] => inner,
            "" => separator,
            var bare => bare,
        };
        var limit = new LiteralExpression(ComputedValue.Of(splits), most.Trim());
        CallSegment split = Call(FunctionTable.Get("split"), LiteralExpression.Of(separator), limit);
        if (piece.Trim() == "*")
            return [split];
        return TryParse(piece, out long index) ? [split, new SelectorSegment([new IndexSelector(index)])] : null;

        static bool TryParse(string text, out long number) =>
            long.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out number);
    }
}
