using JsonPathTools.Errors;
using JsonPathTools.Functions;
using JsonPathTools.Runtime;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>
/// A list function with its arguments, and the steps that feed it, which end in a <see cref="GatherStep"/>.
/// </summary>
internal sealed class Reduction(Step feed, ListCode accumulate, Operand[] arguments)
{
    /// <summary>The matches of the steps as an array.</summary>
    public static Reduction ToList(Step feed) => new(feed, static (in _) => new ListAccumulator(), []);

    public Accumulator Start(in Match start, Evaluation run) => accumulate(new FunctionCall(arguments, start, run));

    public void Feed(Accumulator accumulator, in Match start, Evaluation run)
    {
        Accumulator? outer = run.Accumulator;
        run.Accumulator = accumulator;
        feed.Apply(start, run);
        run.Accumulator = outer;
    }

    public Match Run(in Match start, Evaluation run)
    {
        Limits.EnsureStack();
        Accumulator accumulator = Start(start, run);
        Feed(accumulator, start, run);
        return accumulator.Finish(run);
    }
}

/// <summary>Runs the steps that feed a list function to their end, and hands on the function's one result.</summary>
/// <param name="describe">The path of a computed result, given where the list started.</param>
internal sealed class ReduceStep(Reduction reduction, Func<Location, NormalizedPath> describe, Step next) : Step
{
    public override bool Apply(in Match match, Evaluation run) =>
        HandOn(Reduce(match, run), match, describe, next, run);

    /// <summary>Hands on the result, if there is one, of a list that started at <paramref name="match"/>.</summary>
    public static bool HandOn(
        Match result, in Match match, Func<Location, NormalizedPath> describe, Step next, Evaluation run)
    {
        if (!result.Node.Exists)
            return true;

        // first() and max() give a match of the list, which keeps its place.
        if (match.Location is { } start && result.Location is null)
            result = new Match(Location.OfComputed(result.Node, describe(start)));
        return next.Apply(result, run);
    }

    // A late duplicate name in a huge object spoils only the list, which no one has seen yet.
    private Match Reduce(in Match match, Evaluation run)
    {
        Accumulator? outer = run.Accumulator;
        try
        {
            return reduction.Run(match, run);
        }
        catch (InvalidJsonException) when (StreamedMembers.CanStartOver(run.Root))
        {
            StreamedMembers.StartOver(run.Root);
            run.Accumulator = outer;
        }

        return reduction.Run(match, run);
    }
}

/// <summary>Hands each match to the list function that is running.</summary>
/// <param name="isResult">Whether the match counts as given out, so that a later duplicate name cannot undo it.</param>
internal sealed class GatherStep(bool isResult) : Step
{
    public override bool Apply(in Match match, Evaluation run)
    {
        if (isResult)
            run.Results++;
        return run.Accumulator!.Add(match, run);
    }
}

/// <summary>Makes a list of one value: an array's elements, or else the value itself.</summary>
internal sealed class ListElementsStep(Reading reading, Step next) : Step
{
    private readonly ChildrenStep _elements = new(reading, next);

    public override bool Apply(in Match match, Evaluation run) =>
        (match.Node.Type == JsonType.Array ? _elements : next).Apply(match, run);
}
