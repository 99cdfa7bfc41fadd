using JsonPathTools.Errors;
using JsonPathTools.Runtime;

namespace JsonPathTools.Queries;

/// <summary>
/// A list function after several matches, in Jayway. Each match that is an array is a list by itself, and gives its
/// result at once. The other matches, if there are any, make up one more list.
/// </summary>
/// <param name="reduction">Fed by steps that end in a <see cref="Sorter"/>.</param>
/// <param name="describe">The path of a computed result, given where the list started.</param>
/// <param name="next">Takes the result for the other matches.</param>
internal sealed class MixedReduceStep(Reduction reduction, Func<Location, NormalizedPath> describe, Step next) : Step
{
    public override bool Apply(in Match match, Evaluation run)
    {
        Limits.EnsureStack();
        var others = new Others(reduction.Start(match, run), run.Accumulator);
        reduction.Feed(others, match, run);
        if (others.IsStopped)
            return false;
        return !others.HasAny || ReduceStep.HandOn(others.Finish(run), match, describe, next, run);
    }

    /// <summary>
    /// Sends an array to <paramref name="onArray"/>, and any other match to the function that is running.
    /// </summary>
    public sealed class Sorter(Step onArray) : Step
    {
        public override bool Apply(in Match match, Evaluation run)
        {
            var others = (Others)run.Accumulator!;
            if (match.Node.Type != JsonType.Array)
                return others.Add(match, run);

            // The array's result goes on along the path, which may feed a later function.
            run.Accumulator = others.Outer;
            others.IsStopped = !onArray.Apply(match, run);
            run.Accumulator = others;
            return !others.IsStopped;
        }
    }

    private sealed class Others(Accumulator function, Accumulator? outer) : Accumulator
    {
        private bool _isFull;

        public Accumulator? Outer => outer;

        public bool HasAny { get; private set; }

        public bool IsStopped { get; set; }

        // Arrays may still follow, so the walk goes on even when the function has its answer.
        public override bool Add(in Match match, Evaluation run)
        {
            run.Results++;
            HasAny = true;
            if (!_isFull)
                _isFull = !function.Add(match, run);
            return true;
        }

        public override void Merge(Accumulator later, Evaluation run) => throw new NotSupportedException();

        public override Match Finish(Evaluation run) => function.Finish(run);
    }
}
