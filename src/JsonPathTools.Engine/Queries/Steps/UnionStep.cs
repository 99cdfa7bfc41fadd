namespace JsonPathTools.Queries;

/// <summary>Applies several selections to a value in turn. They all lead to the same next step.</summary>
internal sealed class UnionStep(Step[] selections) : Step
{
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
