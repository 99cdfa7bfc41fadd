using JsonPathTools.Functions;

namespace JsonPathTools.Paths;

/// <summary>
/// Joins JMESPath expressions, each of which runs on the result of the one before, into one path. Where JMESPath has
/// null for a missing value, a path has no match. The two differ only before a function or a literal, which runs on
/// null too, so the steps before one are wrapped in <c>not_null()</c>.
/// </summary>
internal sealed class JmesPathPipeline(Expression first)
{
    private List<Segment>? _segments;

    // How many of the leading segments are known to give a value for every value.
    private int _certain;

    /// <summary>The path of a whole expression, to which null is no match.</summary>
    public static PathSyntax ToPath(Expression expression) =>
        new(IsRelative: true, [.. SegmentsOf(expression), new NotNullSegment()]);

    /// <summary><c>[*]</c>, <c>*</c>, a filter or a slice, with the steps that follow it.</summary>
    public static Expression Project(Selector selector, Expression each) =>
        JmesPathTerms.PathOf(new ProjectionSegment(selector, ToPath(each)));

    /// <summary><c>[]</c>, with the steps that follow it.</summary>
    public static Expression Flatten(Expression each) =>
        JmesPathTerms.PathOf(new ProjectionSegment(new WildcardSelector(), ToPath(each), Flattens: true));

    /// <summary>
    /// The column of a group: in <c>sum(ms)</c> the argument runs on each row, and the function takes all those values.
    /// An expression that is no such total stays as it is.
    /// </summary>
    public static Segment[] AsTotal(Segment[] segments)
    {
        if (segments is not [ValueSegment { Value: FunctionExpression { Arguments: [var each] } call }, .. var rest])
            return segments;

        Segment[] values = SegmentsOf(each) is [] ? [] : ToPath(each).Segments;
        var ofList = new ValueSegment(call with { Arguments = [JmesPathTerms.Current] });
        return call.Function.Name switch
        {
            "sum" or "avg" => [.. values, Gather(call.Function.Name), .. rest],
            "length" => [.. values, Gather("count"), .. rest],
            "min" or "max" => [.. values, Gather("distinct"), ofList, .. rest],
            _ => segments,
        };

        static CallSegment Gather(string function) => new(FunctionTable.Get(function), []);
    }

    public void Add(Expression next)
    {
        if (_segments is null)
        {
            _segments = [];
            Add(first);
        }

        Segment[] steps = SegmentsOf(next);
        if (steps is [ValueSegment, ..])
        {
            MakeCertain(_segments);
            _certain = _segments.Count + 1;
        }

        _segments.AddRange(steps);
    }

    public Expression ToExpression() => _segments is null ? first : JmesPathTerms.PathOf([.. _segments]);

    private static Segment[] SegmentsOf(Expression expression) =>
        expression is PathExpression { Path: var path } ? path.Segments : [new ValueSegment(expression)];

    private void MakeCertain(List<Segment> segments)
    {
        if (segments.Count == _certain)
            return;
        Expression uncertain = JmesPathTerms.PathOf([.. segments[_certain..]]);
        segments.RemoveRange(_certain, segments.Count - _certain);
        segments.Add(new ValueSegment(JmesPathTerms.OrNull(uncertain)));
    }
}
