using System.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary><c>join(separator)</c></summary>
internal sealed class JoinReducer(Operand separator) : Reducer
{
    private readonly StringBuilder _text = new();
    private string? _separator;
    private bool _isFirst;

    public override void Begin(in Match start, Evaluation run)
    {
        _text.Clear();
        _separator = separator.EvaluateText(start, run);
        _isFirst = true;
    }

    public override bool Apply(in Match match, Evaluation run)
    {
        TextFunctions.Append(_text.Append(_isFirst ? "" : _separator), TextFunctions.TextOf(match.Node));
        _isFirst = false;
        return _separator is not null;
    }

    public override Match Finish(Evaluation run) => _separator is null ? default : new Match(ComputedValue.Of(_text.ToString()));
}
