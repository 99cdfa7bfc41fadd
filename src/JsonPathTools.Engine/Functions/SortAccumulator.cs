using JsonPathTools.Runtime;

namespace JsonPathTools.Functions;

/// <summary>
/// <c>sort()</c> and <c>sort(keys)</c>, which is stable. Keys are read once, as the matches pass, so the sort itself
/// never touches the document.
/// </summary>
/// <param name="keyOperands">Without any, each match is its own key.</param>
internal sealed class SortAccumulator(Operand[] keyOperands) : Accumulator
{
    private readonly int _keysEach = Math.Max(keyOperands.Length, 1);
    private readonly List<Match> _matches = [];
    private readonly List<SortKey> _keys = [];

    public override bool Add(in Match match, Evaluation run)
    {
        _matches.Add(run.Keep(match));
        if (keyOperands is [])
            _keys.Add(SortKey.Of(match.Node));
        foreach (Operand key in keyOperands)
            _keys.Add(SortKey.Of(key.Evaluate(match, run)));
        return true;
    }

    /// <summary>Adds a match whose one key the caller has read.</summary>
    public void Add(in Match match, SortKey key, Evaluation run)
    {
        _matches.Add(run.Keep(match));
        _keys.Add(key);
    }

    public override void Merge(Accumulator later, Evaluation run)
    {
        var other = (SortAccumulator)later;
        _matches.AddRange(other._matches);
        _keys.AddRange(other._keys);
    }

    public override Match Finish(Evaluation run)
    {
        List<int> order = [.. Enumerable.Range(0, _matches.Count)];
        try
        {
            order.Sort((x, y) => Compare(x, y, run));
        }
        catch (InvalidOperationException wrapper) when (wrapper.InnerException is OperationCanceledException stop)
        {
            throw stop;
        }

        return new Match(MatchList.Of(order.ConvertAll(i => _matches[i])));
    }

    private int Compare(int x, int y, Evaluation run)
    {
        run.Continues();
        for (int k = 0; k < _keysEach; k++)
        {
            int order = _keys[(x * _keysEach) + k].CompareTo(_keys[(y * _keysEach) + k]);
            if (order != 0)
                return k < keyOperands.Length && keyOperands[k].IsDescending ? -order : order;
        }

        return x - y;
    }
}
