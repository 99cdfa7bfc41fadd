using JsonPathTools.Errors;
using JsonPathTools.Paths;
using JsonPathTools.Values;
using static JsonPathTools.Queries.Wording;

namespace JsonPathTools.Queries;

/// <summary>
/// The steps of a path up to its last name, how far along them any record has led, and why none has led further. If the
/// path is compared with a number, or with a string that reads as one, a value of that type counts as one more step.
/// </summary>
internal sealed class WatchedPath
{
    private const int RecordsSearched = 16;

    private readonly Segment[] _segments;

    // Null stands for a step to any child.
    private readonly List<ChildKey?> _steps = [];
    private readonly JsonType? _comparedType;
    private volatile int _reached;
    private string? _cause;
    private int _searches;

    /// <param name="literal">What an operator that converts nothing compares the path with, if anything.</param>
    public WatchedPath(PathSyntax path, KeyMatch keyMatch, Node literal = default)
    {
        _segments = path.Segments;
        foreach (Segment segment in _segments)
        {
            if (segment is not SelectorSegment { IsDescendant: false, Selectors: [var selector] })
                break;

            // Such a filter may pass the value itself, and not a child.
            if (selector is FilterSelector { Scope: not SelectorScope.Children })
                break;
            _steps.Add(selector is NameSelector name ? new ChildKey(name.Name, keyMatch) : null);
        }

        int count = _steps.FindLastIndex(step => step is not null) + 1;
        _steps.RemoveRange(count, _steps.Count - count);
        if (count > 0 && count == _segments.Length && literal.Exists && ValueSlips.IsNumeric(literal))
            _comparedType = literal.Type;
    }

    /// <summary>Whether a cause that is only likely will do. See <see cref="DeadEnd.FindLikelyCause"/>.</summary>
    public bool SeeksLikelyCauses { get; init; }

    /// <summary>What the command knows of a first name that the records lack, if anything.</summary>
    public Func<string, string?>? ExplainName { get; init; }

    public bool IsSeen => _reached == Goal;

    public bool IsSuspect => !IsSeen && _cause is not null;

    private int Goal => _comparedType is null ? _steps.Count : _steps.Count + 1;

    public string Describe(string reader) => _reached < _steps.Count
        ? $"No record has the name {Quoted(_steps[_reached]!.Name!.Text)} that {reader} reads. {_cause}"
        : $"In no record is {Spelled(_reached)} {TypePhrase.Of(_comparedType!.Value)}, as {reader} expects. {_cause}";

    public bool GetsFurtherIn(Node record) => Follow(record, 0, null) > _reached;

    public void Learn(Node record)
    {
        int reached = Follow(record, 0, null);
        if (reached > _reached)
            (_reached, _cause) = (reached, null);
        if (IsSeen || _cause is not null || reached < _reached)
            return;

        List<Node> stops = [];
        Follow(record, 0, stops);
        if (_reached == _steps.Count)
            _cause = CauseOfType(stops[0]);
        else if (_steps[_reached] is { } key)
            _cause = CauseOfName(stops, key.Name!.Text);
    }

    private static string? CauseOfType(Node value) => ValueSlips.IsNumeric(value)
        ? $"For example, it is {Wording.Describe(value)}, and a number never equals a string. Write the same type."
        : null;

    private string? CauseOfName(List<Node> parents, string name)
    {
        if (_reached == 0 && ExplainName?.Invoke(name) is { } explanation)
            return explanation;

        ChildKey[] keys = [.. _steps.Skip(_reached).TakeWhile(step => step is not null)!];
        var end = new DeadEnd(parents, keys, _segments[.._reached]);
        _searches++;
        return end.FindSlip() ?? (SeeksLikelyCauses && _searches <= RecordsSearched ? end.FindLikelyCause() : null);
    }

    private string Spelled(int count) => Shown(PathPrinter.Print('@', _segments.AsSpan(0, count)));

    // Returns how many steps succeed. The values at the furthest step reached so far are added to stops.
    private int Follow(Node value, int step, List<Node>? stops)
    {
        Limits.EnsureStack();
        if (step == _reached)
            stops?.Add(value);
        if (step == _steps.Count)
            return value.Type == _comparedType ? step + 1 : step;
        if (_steps[step] is { } key)
            return key.TryFind(value, out Child member) ? Follow(member.Value, step + 1, stops) : step;

        int furthest = step;
        for (ChildCursor children = value.WrittenChildren; furthest < Goal && children.MoveNext();)
            furthest = Math.Max(furthest, Follow(children.Current.Value, step + 1, stops));
        return furthest;
    }
}
