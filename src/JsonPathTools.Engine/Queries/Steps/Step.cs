using System.Runtime.CompilerServices;
using JsonPathTools.Errors;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>One link of a compiled path. A step never changes, so threads can share it.</summary>
internal abstract class Step
{
    /// <summary>Pushes what this step makes of a match to the next. False means that the walk is to stop.</summary>
    [MethodImpl(Hot.Path)]
    public abstract bool Apply(in Match match, Evaluation run);
}

/// <summary>Goes to the root, from wherever the walk is.</summary>
internal sealed class RootStep(Step next) : Step
{
    [MethodImpl(Hot.Path)]
    public override bool Apply(in Match match, Evaluation run) =>
        next.Apply(new Match(run.Root, match.Location is null ? null : Location.OfRoot(run.Root)), run);
}

/// <summary>Goes to the container of a value.</summary>
internal sealed class ParentStep(Step next) : Step
{
    [MethodImpl(Hot.Path)]
    public override bool Apply(in Match match, Evaluation run) =>
        match.Location?.Parent is not { } parent || next.Apply(new Match(parent), run);
}

/// <summary>Applies several selections to a value in turn. They all lead to the same next step.</summary>
internal sealed class UnionStep(Step[] selections) : Step
{
    [MethodImpl(Hot.Path)]
    public override bool Apply(in Match match, Evaluation run)
    {
        foreach (Step selection in selections)
        {
            if (!run.Continues() || !selection.Apply(match, run))
                return false;
        }

        return true;
    }
}

/// <summary>
/// Stands between the steps of a long path, so that it ends in an error before it overflows the stack.
/// </summary>
internal sealed class StackCheckStep(Step next) : Step
{
    [MethodImpl(Hot.Path)]
    public override bool Apply(in Match match, Evaluation run)
    {
        Limits.EnsureStack();
        return next.Apply(match, run);
    }
}

/// <summary>The end of a query: hands each match to the caller.</summary>
internal sealed class EmitStep : Step
{
    [MethodImpl(Hot.Path)]
    public override bool Apply(in Match match, Evaluation run)
    {
        run.Results++;
        return run.OnMatch!(match);
    }
}

/// <summary>The end of a path in an expression.</summary>
internal sealed class TallyStep : Step
{
    [MethodImpl(Hot.Path)]
    public override bool Apply(in Match match, Evaluation run) => run.Tally.Add(match.Node);
}
