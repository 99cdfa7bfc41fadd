namespace JsonPathTools.Queries;

/// <summary>Goes to the root, from wherever the walk is.</summary>
internal sealed class RootStep(Step next) : Step
{
    public override bool Apply(in Match match, Evaluation run) =>
        next.Apply(new Match(run.Root, match.Location is null ? null : Location.OfRoot(run.Root)), run);
}
