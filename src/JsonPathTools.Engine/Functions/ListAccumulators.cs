using System.Runtime.CompilerServices;
using System.Text;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Functions;

/// <summary><c>count()</c></summary>
internal sealed class CountAccumulator : Accumulator
{
    private long _count;

    [MethodImpl(Hot.Path)]
    public override bool Add(in Match match, Evaluation run)
    {
        _count++;
        return true;
    }

    public override void Merge(Accumulator later, Evaluation run) => _count += ((CountAccumulator)later)._count;

    public override Match Finish(Evaluation run) => new(ComputedValue.Of(_count));
}

/// <summary><c>list()</c> and <c>reverse()</c></summary>
internal sealed class ListAccumulator(bool reverses = false) : Accumulator
{
    private readonly List<Match> _matches = [];

    [MethodImpl(Hot.Path)]
    public override bool Add(in Match match, Evaluation run)
    {
        _matches.Add(run.Keep(match));
        return true;
    }

    public override void Merge(Accumulator later, Evaluation run) =>
        _matches.AddRange(((ListAccumulator)later)._matches);

    public override Match Finish(Evaluation run)
    {
        if (reverses)
            _matches.Reverse();
        return new Match(MatchList.Of(_matches));
    }
}

/// <summary><c>distinct()</c>: the first of each set of equal values.</summary>
internal sealed class DistinctAccumulator : Accumulator
{
    private readonly HashSet<Node> _seen = new(NodeEquality.Instance);
    private readonly List<Match> _matches = [];

    [MethodImpl(Hot.Path)]
    public override bool Add(in Match match, Evaluation run)
    {
        if (_seen.Contains(match.Node))
            return true;

        Match kept = run.Keep(match);
        _seen.Add(ElementSet.ForHashing(kept.Node));
        _matches.Add(kept);
        return true;
    }

    public override void Merge(Accumulator later, Evaluation run)
    {
        foreach (Match match in ((DistinctAccumulator)later)._matches)
        {
            if (_seen.Add(match.Node))
                _matches.Add(match);
        }
    }

    public override Match Finish(Evaluation run) => new(MatchList.Of(_matches));
}

/// <summary><c>first()</c>, <c>last()</c> and <c>index(n)</c>. A negative index holds that many matches.</summary>
/// <param name="index">Null if the argument was no whole number.</param>
internal sealed class IndexAccumulator(long? index) : Accumulator
{
    // For a negative index, the latest matches. Otherwise the first ones, which a merge must count again.
    private Queue<Match>? _held;
    private long _seen;
    private Match _found;

    [MethodImpl(Hot.Path)]
    public override bool Add(in Match match, Evaluation run)
    {
        if (index is not { } wanted || (wanted >= 0 && _seen > wanted))
            return false;

        Match kept = run.Keep(match);
        if (wanted < 0 || run.KeepsCopies)
        {
            _held ??= new Queue<Match>();
            _held.Enqueue(kept);
        }

        if (wanted < 0)
            return SlideWindow(wanted);
        if (_seen == wanted)
            _found = kept;
        _seen++;
        return _seen <= wanted;
    }

    public override void Merge(Accumulator later, Evaluation run)
    {
        foreach (Match match in ((IndexAccumulator)later)._held ?? [])
            Add(match, run);
    }

    public override Match Finish(Evaluation run) => _found;

    private bool SlideWindow(long negativeIndex)
    {
        if (_held!.Count + negativeIndex > 0)
            _held.Dequeue();
        if (_held.Count + negativeIndex == 0)
            _found = _held.Peek();
        return true;
    }
}

/// <summary><c>join(separator)</c></summary>
/// <param name="separator">Null if the argument was no string.</param>
internal sealed class JoinAccumulator(string? separator) : Accumulator
{
    private StringBuilder? _text;

    [MethodImpl(Hot.Path)]
    public override bool Add(in Match match, Evaluation run)
    {
        Append(TextFunctions.TextOf(match.Node));
        return separator is not null;
    }

    public override void Merge(Accumulator later, Evaluation run)
    {
        if (((JoinAccumulator)later)._text is { } text)
            Append(text.ToString());
    }

    public override Match Finish(Evaluation run) =>
        separator is null ? default : new Match(ComputedValue.Of(_text?.ToString() ?? ""));

    private void Append(string piece)
    {
        _text = _text is null ? new StringBuilder() : _text.Append(separator);
        TextFunctions.Append(_text, piece);
    }
}
