using JsonPathTools.Errors;
using JsonPathTools.Paths;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>
/// <c>sort()</c> and <c>sort(keys)</c>: stable, by missing, null, false, true, numbers, strings, arrays, objects. Keys are read
/// once, as the matches pass, so the sort itself never touches the document.
/// </summary>
internal sealed class SortReducer : Reducer
{
    private readonly Operand[] _keyOperands;
    private readonly bool[] _descends;
    private List<Match> _matches = [];
    private List<SortKey> _keys = [];

    public SortReducer(FilterCompiler compiler, Expression[] keys)
    {
        keys = keys is [] ? [new PathExpression(PathSyntax.Current)] : keys;
        _keyOperands = Array.ConvertAll(keys, key => compiler.CompileValue(key is DescendingExpression descending ? descending.Key : key));
        _descends = Array.ConvertAll(keys, key => key is DescendingExpression);
    }

    public override void Begin(in Match start, Evaluation run) => (_matches, _keys) = ([], []);

    public override bool Apply(in Match match, Evaluation run)
    {
        _matches.Add(match);
        foreach (Operand key in _keyOperands)
            _keys.Add(SortKey.Of(key.Evaluate(match, run)));
        return true;
    }

    public override Match Finish(Evaluation run)
    {
        List<int> order = [.. Enumerable.Range(0, _matches.Count)];
        try
        {
            order.Sort((x, y) =>
            {
                run.Continues();
                return Compare(x, y);
            });
        }
        catch (InvalidOperationException wrapper) when (wrapper.InnerException is OperationCanceledException cancellation)
        {
            throw cancellation;
        }

        return new Match(MatchList.Of(order.ConvertAll(i => _matches[i])));
    }

    private int Compare(int x, int y)
    {
        for (int k = 0; k < _descends.Length; k++)
        {
            int order = _keys[(x * _descends.Length) + k].CompareTo(_keys[(y * _descends.Length) + k]);
            if (order != 0)
                return _descends[k] ? -order : order;
        }

        return x - y;
    }

    private readonly struct SortKey(int rank, JsonNumber number = default, string? text = null, List<SortKey>? elements = null)
    {
        private readonly int _rank = rank;
        private readonly JsonNumber _number = number;
        private readonly string? _text = text;
        private readonly List<SortKey>? _elements = elements;

        public static SortKey Of(Node value)
        {
            Limits.EnsureStack();
            return !value.Exists ? new SortKey(-1) : value.Type switch
            {
                JsonType.Boolean => new SortKey((int)JsonType.Boolean, new JsonNumber(value.GetBoolean() ? 1 : 0)),
                JsonType.Number => new SortKey((int)JsonType.Number, value.GetNumber()),
                JsonType.String => new SortKey((int)JsonType.String, text: value.GetString()),
                JsonType.Array => new SortKey((int)JsonType.Array, elements: ValueFunctions.ElementsOf(value).ConvertAll(Of)),
                var type => new SortKey((int)type),
            };
        }

        public int CompareTo(SortKey other)
        {
            if (_rank != other._rank)
                return _rank - other._rank;
            if (_elements is null)
                return _text is null ? _number.CompareTo(other._number) : CodePoints.Compare(_text, other._text!);

            for (int i = 0; i < Math.Min(_elements.Count, other._elements!.Count); i++)
            {
                if (_elements[i].CompareTo(other._elements[i]) is not 0 and int order)
                    return order;
            }

            return _elements.Count - other._elements.Count;
        }
    }
}
