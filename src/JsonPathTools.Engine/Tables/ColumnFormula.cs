using JsonPathTools.Paths;
using JsonPathTools.Queries;

namespace JsonPathTools.Tables;

/// <summary>
/// A column that is an expression, such as <c>ms / 1000</c>. Its path builds an object of that one member, and takes
/// the member out again.
/// </summary>
internal static class ColumnFormula
{
    private const string Opening = "$.{v: ", Closing = "}.v";

    /// <summary>Null if the text is no expression.</summary>
    public static JsonPath? TryParse(string expression)
    {
        if (JsonPath.TryParse(Opening + expression + Closing, out JsonPath? path))
            return path.Syntax.Segments is [ValueSegment, SelectorSegment] ? path : null;

        // In (ms / 1000).round(2) the function goes on from the member.
        int end = expression.LastIndexOf(").", StringComparison.Ordinal) + 1;
        if (expression is not ['(', ..] || end == 0)
            return null;
        return JsonPath.TryParse(Opening + expression[..end] + Closing + expression[end..], out path) ? path : null;
    }

    /// <summary>Why the text is no expression. The fault's correction, if it has one, is a whole expression.</summary>
    public static (int Position, string Problem, Fix Fix) FaultOf(string expression)
    {
        try
        {
            Parse(Opening + expression + Closing);
            return (0, "this is neither a path nor an expression", default);
        }
        catch (InvalidJsonPathException fault)
        {
            string? mended = Fix.Propose(fault, Parse);
            bool isWrapped = mended is not null
                && mended.StartsWith(Opening, StringComparison.Ordinal)
                && mended.EndsWith(Closing, StringComparison.Ordinal);
            int position = Math.Clamp(fault.Position - Opening.Length, 0, expression.Length);
            var fix = new Fix(fault.Fix, isWrapped ? mended![Opening.Length..^Closing.Length] : null);
            return (position, fault.Problem, fix);
        }

        static void Parse(string text) => new PathParser(text, JsonPathDialect.Default).Parse();
    }

    /// <summary>
    /// The totals that a group's column computes with, such as the two in <c>ms.sum() / @.count()</c>. There are none
    /// if the column is to run on each row.
    /// </summary>
    public static Column[] TotalsIn(Column column)
    {
        if (column.Path is not { Path.Syntax: { Segments: [ValueSegment formula, ..] } syntax } query || syntax.Gathers)
            return [];

        PathExpression[] paths = [.. SyntaxRewriter.PathsIn(formula.Value)];
        return Array.Exists(paths, path => path.Path.Gathers) ? Array.ConvertAll(paths, TotalOf) : [];

        Column TotalOf(PathExpression path) => new(
            PathPrinter.Print(path), new Query(new JsonPath(path.Path with { IsRelative = false }), query.Options));
    }

    /// <summary>The same column for a group's row, which has each of <see cref="TotalsIn"/> as a member.</summary>
    public static Column OnTotals(Column column)
    {
        Query query = column.Path!;
        var toMembers = new SyntaxRewriter(each => each is PathExpression
            ? new PathExpression(PathSyntax.From(new SelectorSegment([new NameSelector(PathPrinter.Print(each))])))
            : null);
        var formula = new JsonPath(toMembers.Rewrite(query.Path.Syntax));
        return new Column(column.Name, new Query(formula, query.Options with { Observer = null }));
    }
}
