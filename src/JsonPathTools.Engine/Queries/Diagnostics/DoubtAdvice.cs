using JsonPathTools.Paths;
using JsonPathTools.Patterns;
using JsonPathTools.Values;
using static JsonPathTools.Queries.Wording;

namespace JsonPathTools.Queries;

/// <summary>Says why a valid query is probably not what was meant, and offers the one that is.</summary>
internal static class DoubtAdvice
{
    public static string For(Doubt doubt) => doubt.Kind switch
    {
        DoubtKind.FilterOnMembers => ForFilterOnMembers(doubt),
        DoubtKind.ForeignPattern => ForForeignPattern(doubt),
        DoubtKind.ExistingFalse => ForExistingFalse(doubt),
        _ => ForObjectOfArray(doubt),
    };

    /// <summary>The index of the segment that holds the test in doubt.</summary>
    public static int SegmentOf(Doubt doubt)
    {
        bool isFound = false;
        var search = new SyntaxRewriter(each =>
        {
            isFound |= ReferenceEquals(each, doubt.Test);
            return null;
        });
        Segment[] segments = doubt.Path.Syntax.Segments;
        for (int i = 0; i < segments.Length; i++)
        {
            search.Rewrite(new PathSyntax(IsRelative: true, [segments[i]]));
            if (isFound)
                return i;
        }

        return 0;
    }

    /// <summary>The ways to test an object itself, for a path whose filter at this index tests its members.</summary>
    public static string ToTestTheObject(JsonPath original, PathSyntax path, int index)
    {
        const string Ways = "To test whole records, use -Where; to test any other object, add -Dialect Jayway.";
        if (index < 0 || path.Segments[index] is not SelectorSegment { Selectors: [FilterSelector filter] } step)
            return Ways;

        Segment[] before = path.Segments[..index], after = path.Segments[(index + 1)..];
        if (step.IsDescendant)
            return Ways;
        if (before is [.. var list, SelectorSegment { IsDescendant: false, Selectors: [WildcardSelector] }])
            return Ways + Proposal.Offer(original, path with { Segments = [.. list, step, .. after] });
        if (before is not [])
            return Ways + Proposal.Offer(original, path, "-Dialect Jayway");

        // A list function is to take the matches of all the records.
        return Ways + (Array.Exists(after, segment => segment.Gathers)
            ? Proposal.Offer(original, path, "-Collect")
            : Proposal.OfferWhere(original, path with { Segments = after }, filter.Test));
    }

    private static string ForFilterOnMembers(Doubt doubt)
    {
        PathSyntax path = doubt.Path.Syntax;
        int index = Array.FindIndex(
            path.Segments,
            segment => segment is SelectorSegment { Selectors: [FilterSelector filter] }
                && ReferenceEquals(filter.Test, doubt.Test));
        string advice = ToTestTheObject(doubt.Path, path, index);

        // After .. the filter also tests each object itself, so the fix is to require the name.
        if (index >= 0 && path.Segments[index] is SelectorSegment { IsDescendant: true })
        {
            var name = new PathSyntax(IsRelative: true, [new SelectorSegment([new NameSelector(doubt.Text)])]);
            var exists = new ExistsExpression(new PathExpression(name));
            advice += Offer(doubt, new LogicalExpression(NeedsAll: true, [exists, doubt.Test]));
        }

        return $"The filter [?{Shown(PathPrinter.Print(doubt.Test))}] tests each member of an object, and passes those "
            + $"that have no {Quoted(doubt.Text)}. Only the object itself has that name. {advice}";
    }

    private static string ForForeignPattern(Doubt doubt)
    {
        var call = (FunctionExpression)doubt.Test;
        string name = call.Function.Name;
        string finding = $"The pattern /{Shown(doubt.Text)}/ is no I-Regexp (RFC 9485), so {name}() is always false.";
        if (Pattern.FaultOf(doubt.Text) is { } fault)
            return $"{finding} Nor is it a pattern for -match. {fault}";

        bool isWhole = name == "match";
        Expression subject = call.Arguments[0], pattern = call.Arguments[1];
        if (pattern is LiteralExpression)
        {
            string text = isWhole ? $"^(?:{doubt.Text})$" : doubt.Text;
            pattern = new LiteralExpression(ComputedValue.Of(text), $"'{text.Replace("'", "''")}'");
        }

        Expression mended = isWhole && pattern is not LiteralExpression
            ? new ComparisonExpression(subject, ComparisonOperator.Matches, pattern)
            : new DashedExpression(subject, DashedOperator.Find("cmatch")!, pattern);
        return $"{finding} For a .NET pattern use -match, or -cmatch to heed case.{Offer(doubt, mended)}";
    }

    private static string ForExistingFalse(Doubt doubt)
    {
        PathExpression operand = ((ExistsExpression)doubt.Test).Operand;
        string shown = Shown(PathPrinter.Print(operand));
        return $"The test {shown} asks whether there is such a value, and so holds for false too. If that is meant, "
            + $"write count({shown}) > 0; otherwise compare it with true."
            + Offer(doubt, new ComparisonExpression(operand, ComparisonOperator.Equal, LiteralExpression.True));
    }

    private static string ForObjectOfArray(Doubt doubt)
    {
        bool isJmesPath = doubt.Path.Dialect == JsonPathDialect.JmesPath;
        string advice = $"The step {{...}} builds one object from a whole array, which has no {Quoted(doubt.Text)}. "
            + $"For an object from each element, put {(isJmesPath ? "[]" : "[*]")} before it.";
        Segment[] segments = doubt.Path.Syntax.Segments;
        int index = Array.FindIndex(segments, each => ReferenceEquals((each as ValueSegment)?.Value, doubt.Test));
        if (isJmesPath || index < 0)
            return advice;

        Segment[] mended = [.. segments[..index], new SelectorSegment([new WildcardSelector()]), .. segments[index..]];
        return advice + Proposal.Offer(doubt.Path, doubt.Path.Syntax with { Segments = mended });
    }

    private static string Offer(Doubt doubt, Expression mended) =>
        Proposal.Offer(doubt.Path, SyntaxRewriter.Replacing(doubt.Test, mended).Rewrite(doubt.Path.Syntax));
}
