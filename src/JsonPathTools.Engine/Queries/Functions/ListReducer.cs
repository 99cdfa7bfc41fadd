namespace JsonPathTools.Queries;

/// <summary>The matches as an array; backward, that is <c>reverse()</c>.</summary>
internal sealed class ListReducer(bool reverses = false) : Reducer
{
    private List<Match> _matches = [];

    public override void Begin(in Match start, Evaluation run) => _matches = [];

    public override bool Apply(in Match match, Evaluation run)
    {
        _matches.Add(match);
        return true;
    }

    public override Match Finish(Evaluation run)
    {
        if (reverses)
            _matches.Reverse();
        return new Match(MatchList.Of(_matches));
    }
}
