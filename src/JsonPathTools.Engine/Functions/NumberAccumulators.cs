using System.Runtime.CompilerServices;
using JsonPathTools.Errors;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Functions;

/// <summary>A function of the numbers in a list and in its arrays. Other values are passed over.</summary>
internal abstract class NumberAccumulator : Accumulator
{
    /// <summary>Adds the further numbers that Jayway takes as arguments.</summary>
    public NumberAccumulator WithArguments(in FunctionCall call)
    {
        for (int i = 0; i < call.Arguments.Length; i++)
        {
            if (call[i] is { Exists: true } value)
                Add(new Match(value), call.Run);
        }

        return this;
    }

    [MethodImpl(Hot.Path)]
    public sealed override bool Add(in Match match, Evaluation run)
    {
        JsonType type = match.Node.Type;
        if (type == JsonType.Number)
            AddNumber(match, match.Node.GetNumber(), run);
        return type != JsonType.Array || AddElements(match, run);
    }

    protected abstract void AddNumber(in Match match, in JsonNumber number, Evaluation run);

    private bool AddElements(in Match array, Evaluation run)
    {
        Limits.EnsureStack();
        foreach (Child element in array.Node.Children)
        {
            if (!run.Continues() || !Add(array.Enter(element), run))
                return false;
        }

        return true;
    }
}

/// <summary>
/// <c>min()</c> and <c>max()</c>: the first of the least or greatest numbers. NaN wins only if all are NaN.
/// </summary>
internal sealed class ExtremeAccumulator(bool seeksGreatest) : NumberAccumulator
{
    private Match _best;
    private JsonNumber _bestNumber;

    public override void Merge(Accumulator later, Evaluation run)
    {
        var other = (ExtremeAccumulator)later;
        if (other._best.Node.Exists)
            AddNumber(other._best, other._bestNumber, run);
    }

    public override Match Finish(Evaluation run) => _best;

    [MethodImpl(Hot.Path)]
    protected override void AddNumber(in Match match, in JsonNumber number, Evaluation run)
    {
        int gain = seeksGreatest ? number.CompareTo(_bestNumber) : _bestNumber.CompareTo(number);
        if (!_best.Node.Exists || _bestNumber.IsNaN || (gain > 0 && !number.IsNaN))
            (_best, _bestNumber) = (run.Keep(match), number);
    }
}

/// <summary><c>sum()</c> and <c>avg()</c></summary>
internal sealed class SumAccumulator(bool averages) : NumberAccumulator
{
    private long _count;
    private Quantity _sum;

    public override void Merge(Accumulator later, Evaluation run)
    {
        var other = (SumAccumulator)later;
        _count += other._count;
        _sum += other._sum;
    }

    public override Match Finish(Evaluation run)
    {
        if (!averages)
            return new Match(_sum.ToNode());
        return _count == 0 ? default : new Match((_sum / new Quantity(_count)).ToNode());
    }

    [MethodImpl(Hot.Path)]
    protected override void AddNumber(in Match match, in JsonNumber number, Evaluation run)
    {
        _count++;
        _sum += Quantity.Of(number);
    }
}

/// <summary>
/// <c>stddev()</c> of a whole population. Numbers are measured from the first one, so that the squares of large, close
/// numbers keep their differences.
/// </summary>
internal sealed class DeviationAccumulator : NumberAccumulator
{
    private long _count;
    private Quantity _origin, _sum, _squares;

    public override void Merge(Accumulator later, Evaluation run)
    {
        var other = (DeviationAccumulator)later;
        if (other._count == 0)
            return;
        if (_count == 0)
            _origin = other._origin;

        // Each of the other's offsets x becomes x + shift, and (x + shift)² = x² + shift * (x + (x + shift)).
        Quantity shift = other._origin - _origin;
        Quantity shiftedSum = other._sum + (shift * new Quantity(other._count));
        _squares += other._squares + (shift * (other._sum + shiftedSum));
        _sum += shiftedSum;
        _count += other._count;
    }

    public override Match Finish(Evaluation run)
    {
        if (_count == 0)
            return default;
        var count = new Quantity(_count);
        return new Match(((_squares - (_sum * _sum / count)) / count).SquareRoot().ToNode());
    }

    [MethodImpl(Hot.Path)]
    protected override void AddNumber(in Match match, in JsonNumber number, Evaluation run)
    {
        if (_count == 0)
            _origin = Quantity.Of(number);
        Quantity offset = Quantity.Of(number) - _origin;
        _sum += offset;
        _squares += offset * offset;
        _count++;
    }
}
