using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary><c>count()</c></summary>
internal sealed class CountReducer : Reducer
{
    private long _count;

    public override void Begin(in Match start, Evaluation run) => _count = 0;

    public override bool Apply(in Match match, Evaluation run)
    {
        _count++;
        return true;
    }

    public override Match Finish(Evaluation run) => new(ComputedValue.Of(_count));
}
