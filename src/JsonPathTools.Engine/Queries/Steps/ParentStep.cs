namespace JsonPathTools.Queries;

/// <summary>Goes to the container of a value.</summary>
internal sealed class ParentStep(Step next) : Step
{
    public override bool Apply(in Match match, Evaluation run) => match.Location?.Parent is not { } parent || next.Apply(new Match(parent), run);
}
