namespace JsonPathTools.Queries;

/// <summary><c>first()</c>, <c>last()</c> and <c>index(n)</c>. For a negative index it keeps a window of that many matches.</summary>
internal sealed class IndexReducer(Operand index) : Reducer
{
    private Queue<Match>? _window;
    private long? _wanted;
    private long _seen;
    private Match _found;

    public override void Begin(in Match start, Evaluation run)
    {
        _wanted = index.Evaluate(start, run) is { Exists: true, Type: JsonType.Number } number && number.GetNumber().TryGetInt64(out long whole) ? whole : null;
        _window?.Clear();
        _seen = 0;
        _found = default;
    }

    public override bool Apply(in Match match, Evaluation run)
    {
        if (_wanted < 0)
        {
            (_window ??= new Queue<Match>()).Enqueue(match);
            if (_window.Count + _wanted == 0)
                _found = _window.Dequeue();
            return true;
        }

        if (_seen++ == _wanted)
            _found = match;
        return _seen <= _wanted;
    }

    public override Match Finish(Evaluation run) => _found;
}
