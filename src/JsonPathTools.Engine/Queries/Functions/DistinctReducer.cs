using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary><c>distinct()</c>: the first of each set of equal values.</summary>
internal sealed class DistinctReducer : Reducer
{
    private readonly HashSet<Node> _seen = new(NodeEquality.Instance);
    private List<Match> _matches = [];

    public override void Begin(in Match start, Evaluation run)
    {
        _seen.Clear();
        _seen.TrimExcess();
        _matches = [];
    }

    public override bool Apply(in Match match, Evaluation run)
    {
        if (_seen.Add(ElementSet.Detached(match.Node)))
            _matches.Add(match);
        return true;
    }

    public override Match Finish(Evaluation run) => new(MatchList.Of(_matches));
}
