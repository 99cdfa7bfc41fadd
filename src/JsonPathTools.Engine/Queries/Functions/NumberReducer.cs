using JsonPathTools.Errors;
using JsonPathTools.Paths;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary><c>min() max() sum() avg() stddev()</c> over the numbers in a list and in its arrays.</summary>
/// <param name="function">Which of the five.</param>
/// <param name="arguments">Further numbers, which Jayway allows.</param>
internal sealed class NumberReducer(PathFunction function, Operand[] arguments) : Reducer
{
    private long _count;
    private Quantity _sum, _squares, _origin;
    private Match _best;
    private JsonNumber _bestNumber;

    public override void Begin(in Match start, Evaluation run)
    {
        (_count, _sum, _squares, _best) = (0, default, default, default);
        foreach (Operand argument in arguments)
        {
            if (argument.Evaluate(start, run) is { Exists: true } value)
                Apply(new Match(value), run);
        }
    }

    public override bool Apply(in Match match, Evaluation run)
    {
        if (match.Node.Type == JsonType.Number)
            Add(match, match.Node.GetNumber());
        if (match.Node.Type != JsonType.Array)
            return true;

        Limits.EnsureStack();
        foreach (Child element in match.Node.Children)
        {
            if (!run.Continues() || !Apply(match.Enter(element), run))
                return false;
        }

        return true;
    }

    public override Match Finish(Evaluation run)
    {
        var count = new Quantity(_count);
        return function switch
        {
            PathFunction.Sum => new Match(_sum.ToNode()),
            PathFunction.Avg when _count > 0 => new Match((_sum / count).ToNode()),
            PathFunction.StdDev when _count > 0 => new Match(((_squares - (_sum * _sum / count)) / count).SquareRoot().ToNode()),
            _ => _best,
        };
    }

    private void Add(in Match match, JsonNumber number)
    {
        switch (function)
        {
            case PathFunction.Min or PathFunction.Max:
                int gain = function == PathFunction.Max ? number.CompareTo(_bestNumber) : _bestNumber.CompareTo(number);
                if (_count == 0 || _bestNumber.IsNaN || (gain > 0 && !number.IsNaN))
                    (_best, _bestNumber) = (match, number);
                break;

            // Measured from the first number, so that the squares of large, close numbers keep their differences.
            case PathFunction.StdDev:
                _origin = _count == 0 ? Quantity.Of(number) : _origin;
                Quantity offset = Quantity.Of(number) - _origin;
                (_sum, _squares) = (_sum + offset, _squares + (offset * offset));
                break;
            default:
                _sum += Quantity.Of(number);
                break;
        }

        _count++;
    }
}
