using JsonPathTools.Errors;
using JsonPathTools.Paths;

namespace JsonPathTools.Queries;

/// <summary>Runs the steps that feed a list function to their end, and hands on the function's one result.</summary>
/// <param name="source">Ends in <paramref name="reducer"/>.</param>
/// <param name="reducer">The function.</param>
/// <param name="describe">The path of a computed result, given where the list started.</param>
/// <param name="next">Takes the result.</param>
internal sealed class ReduceStep(Step source, Reducer reducer, Func<Location, NormalizedPath> describe, Step next) : Step
{
    public override bool Apply(in Match match, Evaluation run)
    {
        Limits.EnsureStack();
        reducer.Begin(match, run);

        // A function that stops at its element would never see a later duplicate.
        run.Streams &= reducer is not IndexReducer;
        source.Apply(match, run);
        Match result = reducer.Finish(run);
        if (!result.Node.Exists)
            return true;

        // first() and max() give a match of the list, which keeps its place.
        bool needsLocation = match.Location is not null && result.Location is null;
        return next.Apply(needsLocation ? new Match(Location.OfComputed(result.Node, describe(match.Location!))) : result, run);
    }
}
