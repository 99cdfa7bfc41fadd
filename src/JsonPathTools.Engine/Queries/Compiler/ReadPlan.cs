using JsonPathTools.Functions;
using JsonPathTools.Paths;

namespace JsonPathTools.Queries;

/// <summary>
/// The planner: decides from a path's syntax alone which segments answer a huge object as it is read, and which one may
/// let go of the text behind it. The default plan does neither, as a path inside an expression needs.
/// </summary>
internal readonly struct ReadPlan
{
    private readonly int _streamedSegments;
    private readonly int _releasingSegment;
    private readonly Release _release;

    public ReadPlan(PathSyntax path, QueryOptions options)
    {
        _streamedSegments = options.Streams ? CountStreamed(path.Segments) : 0;
        _release = options.IsOnlyReader ? ReleaseOf(path) : Release.Never;

        // A singular path passes over the array at its end, as its elements are emitted.
        int firstLoop = Array.FindIndex(path.Segments, segment => segment.Branches || segment.Gathers);
        _releasingSegment = firstLoop < 0 ? path.Segments.Length : firstLoop;
    }

    /// <summary>
    /// Whether one pass answers a path: it never looks back from one child of its first loop to another.
    /// </summary>
    public static Release ReleaseOf(PathSyntax path)
    {
        Release release = Release.Always;
        bool isInLoop = false;
        foreach (Segment segment in path.Segments)
        {
            if (!MovesForward(segment, isInLoop))
                return Release.Never;
            if (segment is CallSegment { Gathers: true, Function.Memory: ListMemory.SomeMatches })
                release = Release.WithoutLocations;
            isInLoop |= segment.Branches || segment.Gathers;
        }

        return release;
    }

    /// <param name="segment">An index into the path; its length stands for what comes after the last segment.</param>
    public Reading ReadingOf(int segment) =>
        new(segment < _streamedSegments, segment == _releasingSegment ? _release : Release.Never);

    // A function that stops at its element would never see a later duplicate, so what feeds it must not stream.
    private static int CountStreamed(Segment[] segments)
    {
        int stop = Array.FindIndex(segments, segment => segment is CallSegment { Function.StopsEarly: true });
        if (stop < 0)
            return segments.Length;
        if (!segments[stop].Gathers)
            return stop;
        return stop == 0 ? 0 : Array.FindLastIndex(segments, stop - 1, segment => segment.Gathers) + 1;
    }

    private static bool MovesForward(Segment segment, bool isInLoop) => segment switch
    {
        SelectorSegment { Branches: false } => true,
        SelectorSegment { IsDescendant: false, Selectors: [WildcardSelector { Scope: SelectorScope.Children }] } =>
            true,
        SelectorSegment { IsDescendant: false, Selectors: [FilterSelector { Scope: SelectorScope.Children } filter] } =>
            StaysInside(filter.Test),
        SelectorSegment step => isInLoop && Array.TrueForAll(step.Selectors, StaysInside),
        CallSegment { Gathers: true } call =>
            call.Function.Memory != ListMemory.AnyMatches && Array.TrueForAll(call.Arguments, IsFixed),
        CallSegment { GathersOthers: true } => false,
        CallSegment call => isInLoop && Array.TrueForAll(call.Arguments, StaysInside),
        ProjectionSegment projection => MovesForward(new SelectorSegment([projection.Selector]), isInLoop)
            && Array.TrueForAll(projection.Each.Segments, StaysInside),
        NotNullSegment => true,
        ValueSegment computed => isInLoop && StaysInside(computed.Value),
        _ => false,
    };

    private static bool IsFixed(Expression argument) => argument is LiteralExpression or VariableExpression;

    private static bool StaysInside(Selector selector) =>
        selector is not FilterSelector filter || StaysInside(filter.Test);

    // Whether an expression reads nothing but the value at hand, in whatever order.
    private static bool StaysInside(Expression expression) => expression is PathExpression { Path: var path }
        ? path.IsRelative && Array.TrueForAll(path.Segments, StaysInside)
        : Array.TrueForAll(expression.Parts, StaysInside);

    private static bool StaysInside(Segment segment) => segment is CallSegment call
        ? Array.TrueForAll(call.Arguments, StaysInside)
        : MovesForward(segment, isInLoop: true);
}
