namespace JsonPathTools.Queries;

/// <summary>The end of a query: hands each match to the caller.</summary>
internal sealed class EmitStep : Step
{
    public override bool Apply(in Match match, Evaluation run)
    {
        run.Results++;
        return run.OnMatch(match);
    }
}
