using System.Runtime.CompilerServices;
using JsonPathTools.Paths;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>JMESPath's projection: hands on the array of what some steps make of a container's children.</summary>
/// <param name="test">The filter, if the projection has one.</param>
/// <param name="each">Takes each child that is selected, and ends in an <see cref="EmitStep"/>.</param>
internal sealed class ProjectionStep(ProjectionSegment segment, Condition? test, Step each, Step next) : Step
{
    private readonly Step _ofContainer = segment.Selector is SliceSelector slice
        ? new SliceStep(slice, each)
        : new ChildrenStep(default, each, SelectorScope.Children, test);

    // Two threads may both print it; either text serves.
    private string Spelling => field ??= PathPrinter.Print(segment);

    [MethodImpl(Hot.Path)]
    public override bool Apply(in Match match, Evaluation run)
    {
        if (match.Node.Type != segment.SourceType)
            return true;

        Match source = match;
        CancellationToken cancellation = run.Cancellation;
        Node array = DeferredArray.Of(source.Node, onElement => Walk(source, onElement, cancellation));
        Location? location = source.Location is { } place
            ? Location.OfComputed(array, place.Path.AppendVerbatim(Spelling))
            : null;
        return next.Apply(new Match(array, location), run);
    }

    // The elements go to another handler than the matches of the path around them, so they need a run of their own.
    private bool Walk(Match source, MatchHandler onElement, CancellationToken cancellation)
    {
        var run = new Evaluation(source.Node, cancellation) { OnMatch = onElement };
        if (source.Node.Source is not DeferredArray)
            return _ofContainer.Apply(source, run);

        return segment.Selector switch
        {
            SliceSelector { Start: null or >= 0, End: >= 0 and long end, Step: > 0 } =>
                _ofContainer.Apply(FirstElements(source, end, cancellation), run),
            SliceSelector => _ofContainer.Apply(source, run),
            _ => DeferredArray.ForEachElement(
                source, (in element) => test?.Holds(element, run) == false || each.Apply(element, run), cancellation),
        };
    }

    private static Match FirstElements(in Match array, long count, CancellationToken cancellation)
    {
        List<Match> first = [];
        DeferredArray.ForEachElement(array, Keep, cancellation);
        return new Match(MatchList.Of(first), array.Location);

        bool Keep(in Match element)
        {
            first.Add(element);
            return first.Count < count;
        }
    }
}

/// <summary>Drops null, which to JMESPath is no value.</summary>
internal sealed class NotNullStep(Step next) : Step
{
    [MethodImpl(Hot.Path)]
    public override bool Apply(in Match match, Evaluation run) =>
        match.Node.Type == JsonType.Null || next.Apply(match, run);
}
