using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Functions;

/// <summary>
/// <c>median()</c> and <c>percentile(p)</c>, interpolated between the two nearest numbers. It must keep every number:
/// as a double, or with its digits if a double would lose some.
/// </summary>
/// <param name="percentage">From 0 to 100; null if the argument was not.</param>
internal sealed class PercentileAccumulator(JsonNumber? percentage) : NumberAccumulator
{
    private readonly List<double> _doubles = [];
    private readonly List<JsonNumber> _others = [];

    public override void Merge(Accumulator later, Evaluation run)
    {
        var other = (PercentileAccumulator)later;
        _doubles.AddRange(other._doubles);
        _others.AddRange(other._others);
    }

    public override Match Finish(Evaluation run)
    {
        int count = _doubles.Count + _others.Count;
        if (count == 0 || percentage is not { } wanted)
            return default;

        decimal share = wanted.TryGetDecimal(out decimal exact) ? exact : (decimal)wanted.ToDouble();
        decimal rank = share * (count - 1) / 100;
        int below = (int)rank;
        (JsonNumber low, JsonNumber high) = Neighbours(below, Math.Min(below + 1, count - 1), run);
        if (rank == below || low.Equals(high))
            return ResultOf(low);

        Quantity weight = new(rank - below), rest = new(1 - (rank - below));
        return ResultOf(((Quantity.Of(low) * rest) + (Quantity.Of(high) * weight)).ToNode().GetNumber());
    }

    [MethodImpl(Hot.Path)]
    protected override void AddNumber(in Match match, in JsonNumber number, Evaluation run)
    {
        if (number.IsNaN)
            return;
        if (number.IsExactAsDouble)
            _doubles.Add(number.ToDouble());
        else
            _others.Add(number);
    }

    private static Match ResultOf(JsonNumber number) =>
        new(ComputedValue.Of(number.TryGetInt64(out long whole) ? new JsonNumber(whole) : number));

    // The numbers that would stand at these two indexes if all were sorted.
    private (JsonNumber Low, JsonNumber High) Neighbours(int low, int high, Evaluation run)
    {
        if (_others.Count > 0)
        {
            List<JsonNumber> all = [.. _others, .. _doubles.Select(each => new JsonNumber(each))];
            all.Sort(static (x, y) => x.CompareTo(y));
            return (all[low], all[high]);
        }

        Span<double> numbers = CollectionsMarshal.AsSpan(_doubles);
        Select(numbers, low, run);
        double next = numbers[high];
        foreach (double later in numbers[high..])
            next = Math.Min(next, later);
        return (new JsonNumber(numbers[low]), new JsonNumber(next));
    }

    // Quickselect: puts the number of that rank in its place, with none greater before it and none less after it.
    // A random pivot keeps any order of input from making it quadratic, and cannot change the answer.
    private static void Select(Span<double> numbers, int rank, Evaluation run)
    {
        int first = 0, last = numbers.Length - 1;
        while (first < last)
        {
            run.Cancellation.ThrowIfCancellationRequested();
            double pivot = numbers[Random.Shared.Next(first, last + 1)];
            int up = first, down = last;
            while (up <= down)
            {
                while (numbers[up] < pivot)
                    up++;
                while (numbers[down] > pivot)
                    down--;
                if (up > down)
                    break;
                (numbers[up], numbers[down]) = (numbers[down], numbers[up]);
                up++;
                down--;
            }

            if (down < rank)
                first = up;
            if (rank < up)
                last = down;
        }
    }
}
