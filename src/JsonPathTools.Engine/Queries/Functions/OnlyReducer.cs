namespace JsonPathTools.Queries;

/// <summary>RFC 9535's <c>value()</c>: the match, if there is exactly one.</summary>
internal sealed class OnlyReducer : Reducer
{
    private Match _only;

    public override void Begin(in Match start, Evaluation run) => _only = default;

    public override bool Apply(in Match match, Evaluation run)
    {
        bool isFirst = !_only.Node.Exists;
        _only = isFirst ? match : default;
        return isFirst;
    }

    public override Match Finish(Evaluation run) => _only;
}
