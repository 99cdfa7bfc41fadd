namespace JsonPathTools.Queries;

/// <summary>Hands each match to a list function, which cannot give it back any more than the caller can.</summary>
internal sealed class GatherStep(Step reducer) : Step
{
    public override bool Apply(in Match match, Evaluation run)
    {
        run.Results++;
        return reducer.Apply(match, run);
    }
}
