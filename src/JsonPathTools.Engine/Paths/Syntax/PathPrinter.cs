using System.Diagnostics;
using System.Globalization;
using System.Text;
using JsonPathTools.Runtime;

namespace JsonPathTools.Paths;

/// <summary>
/// Writes a syntax tree as text. A tree of the default dialect parses back to the same text, and is RFC 9535 wherever
/// that can say it. What only another dialect can say is written its way, for messages.
/// </summary>
internal static class PathPrinter
{
    public static string Print(PathSyntax path) => Print('$', path.Segments);

    public static string Print(char start, ReadOnlySpan<Segment> segments)
    {
        var text = new StringBuilder().Append(start);
        foreach (Segment segment in segments)
            text.Append(Print(segment));
        return text.ToString();
    }

    public static string Print(Segment segment) => segment switch
    {
        SelectorSegment { Selectors: [NameSelector { Name: var name }] } step when IsBare(name) => Dots(step) + name,
        SelectorSegment { Selectors: [NumberSelector number] } step => Dots(step) + Print(number.Number),
        SelectorSegment step => (step.IsDescendant ? ".." : "") + Print(step.Selectors),
        MergeSegment merge => (merge.IsDescendant ? ".." : "") + Print(merge.Names),
        ParentSegment => "^",
        KeySegment => "~",
        CallSegment call => $".{call.Function.Name}({Print(call.Arguments)})",
        ValueSegment { Value: ObjectExpression members } => "." + Print(members),
        ValueSegment computed => $".({Print(computed.Value)})",
        ProjectionSegment { Flattens: true } projection => "[]" + Print(projection.Each)[1..],
        ProjectionSegment projection => Print([projection.Selector]) + Print(projection.Each)[1..],
        NotNullSegment => "",
        UnionSegment union => $".({string.Join(" | ", Array.ConvertAll(union.Paths, PrintInner))})",
        ArithmeticSegment step => $".({Print(step.Arithmetic)})",
        _ => throw new UnreachableException(),
    };

    /// <summary>The step to a member: <c>.a</c>, or <c>['a.b']</c> where the name needs quotes.</summary>
    public static string Name(string name) => IsBare(name) ? "." + name : $"[{Quote(name)}]";

    public static string Quote(string text) => NormalizedPath.Quote(text);

    public static string Spell(Enum name) => name.ToString().ToLowerInvariant();

    private static bool IsBare(string name)
    {
        foreach (char c in name)
        {
            if (c != '_' && !char.IsLetterOrDigit(c))
                return false;
        }

        return name.Length > 0 && !char.IsDigit(name[0]);
    }

    private static string Dots(SelectorSegment step) => step.IsDescendant ? ".." : ".";

    private static string PrintInner(PathSyntax path) => Print(path.IsRelative ? '@' : '$', path.Segments);

    private static string Print(long? number) => number?.ToString(CultureInfo.InvariantCulture) ?? "";

    private static string Print(Selector[] selectors) =>
        selectors is [var only] ? $"[{Print(only)}]" : $"[{string.Join(",", selectors.Select(PrintInList))}]";

    // After a dashed operator, a comma would go on with its right side.
    private static string PrintInList(Selector selector) =>
        selector is FilterSelector { Test: var test } && SyntaxRewriter.Walk(test).Any(part => part is DashedExpression)
            ? $"?({Print(test)})"
            : Print(selector);

    private static string Print(Selector selector) => selector switch
    {
        NameSelector { Appends: true } => "-",
        NameSelector name => Quote(name.Name),
        IndexSelector index => Print(index.Index),
        VariableSelector key => Print(key.Variable),
        WildcardSelector => "*",
        SliceSelector { Step: 1 } slice => $"{Print(slice.Start)}:{Print(slice.End)}",
        SliceSelector slice => $"{Print(slice.Start)}:{Print(slice.End)}:{Print(slice.Step)}",
        RegexSelector names => Print(names.Regex),
        FilterSelector filter => "?" + Print(filter.Test),
        _ => throw new UnreachableException(),
    };

    private static string Print(Expression[] expressions) => string.Join(", ", Array.ConvertAll(expressions, Print));

    public static string Print(Expression expression) => expression switch
    {
        LiteralExpression literal => literal.Text,
        ArrayExpression array => $"[{Print(array.Elements)}]",
        ObjectExpression members => $"{{{string.Join(", ", members.Names.Zip(members.Values, PrintMember))}}}",
        RegexExpression regex => $"/{regex.Pattern}/{regex.Flags}",
        VariableExpression variable => "$" + variable.Name,
        PathExpression path => PrintInner(path.Path),
        ExistsExpression exists => Print(exists.Operand),
        TruthExpression truth => Print(truth.Operand),
        FunctionExpression call => $"{call.Function.Name}({Print(call.Arguments)})",
        DescendingExpression descending => "\\" + Print(descending.Key),
        NotExpression not => (not.Operand is TruthExpression ? "-not " : "!") + PrintWithin(not, not.Operand),
        LogicalExpression logical => PrintChain(logical, _ => Spell(logical)),
        DashedExpression dashed => PrintChain(dashed, _ => dashed.Operator.ToString()),
        ComparisonExpression comparison => PrintChain(comparison, _ => Spell(comparison.Operator)),
        ArithmeticExpression arithmetic => PrintChain(arithmetic, i => arithmetic.Operators[i].ToString()),
        _ => throw new UnreachableException(),
    };

    private static string PrintChain(Expression chain, Func<int, string> operatorAfter)
    {
        Expression[] parts = chain.Parts;
        var text = new StringBuilder(PrintWithin(chain, parts[0]));
        for (int i = 1; i < parts.Length; i++)
            text.Append(' ').Append(operatorAfter(i - 1)).Append(' ').Append(PrintWithin(chain, parts[i]));
        return text.ToString();
    }

    private static string PrintMember(string name, Expression value) =>
        $"{(IsBare(name) ? name : Quote(name))}: {Print(value)}";

    private static string PrintWithin(Expression outer, Expression inner)
    {
        // -and and -or have no precedence among the other logical operators, and change how a lone path reads.
        bool isMixed = outer is LogicalExpression && inner is LogicalExpression && (IsDashed(outer) || IsDashed(inner));
        return Precedence(inner) > Precedence(outer) && !isMixed ? Print(inner) : $"({Print(inner)})";
    }

    private static bool IsDashed(Expression logical) => Array.Exists(logical.Parts, part => part is TruthExpression);

    private static string Spell(LogicalExpression logical) => (IsDashed(logical), logical.NeedsAll) switch
    {
        (true, true) => "-and",
        (true, false) => "-or",
        (false, true) => "&&",
        (false, false) => "||",
    };

    private static int Precedence(Expression expression) => expression switch
    {
        LogicalExpression logical => logical.NeedsAll ? 2 : 1,
        TruthExpression truth => Precedence(truth.Operand),
        ComparisonExpression or DashedExpression => 3,
        ArithmeticExpression arithmetic => arithmetic.Operators[0] is '+' or '-' ? 4 : 5,
        NotExpression => 6,
        _ => 7,
    };

    private static string Spell(ComparisonOperator comparison) => comparison switch
    {
        ComparisonOperator.Equal => "==",
        ComparisonOperator.NotEqual => "!=",
        ComparisonOperator.Less => "<",
        ComparisonOperator.LessOrEqual => "<=",
        ComparisonOperator.Greater => ">",
        ComparisonOperator.GreaterOrEqual => ">=",
        ComparisonOperator.Matches or ComparisonOperator.Finds => "=~",
        _ => Spell((Enum)comparison),
    };
}
