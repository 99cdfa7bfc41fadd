using JsonPathTools.Values;
using JsonPathTools.Writing;

namespace JsonPathTools.Edits;

/// <summary>
/// Walks one container's children and plans all their removals and insertions together, so that no two claim the same comma.
/// A gap that a change touches is held back until the children on both sides are known to stay; only then is it written.
/// </summary>
internal sealed class ContainerPlan(EditSite container)
{
    private readonly DocumentText _document = container.Planner.Document;
    private ChildCursor _children = container.Value.WrittenChildren;
    private Child _previous;
    private Node _beforePrevious;
    private bool _isAtEnd;
    private bool _isCurrentRemoved;
    private long _survivors;
    private bool _isCurrentCounted;

    // The held text runs from _start to _end: the gap before a removed child, if any, and the gap before the current one.
    private Gap? _beforeRemoved;
    private Gap? _gap;
    private long _start;
    private long _end;

    private bool _hasTrailingComma;
    private Gap? _lastSeparator;

    public EditSite Container => container;

    public Child Current => _children.Current;

    /// <summary>The position of the current child among those written, from 0.</summary>
    public long Ordinal => _children.Ordinal;

    public EditSite CurrentSite => new(container.Planner, this, Current, _previous.Value);

    private bool IsEmpty => _survivors == 0 && _beforeRemoved is null;

    public bool MoveNext()
    {
        if (_isAtEnd)
            return false;
        container.Planner.Cancellation.ThrowIfCancellationRequested();
        if (Ordinal >= 0)
        {
            if (!_isCurrentRemoved)
                KeepCurrent();
            (_beforePrevious, _previous) = (_previous.Value, Current);
        }

        _isCurrentRemoved = _isCurrentCounted = false;
        _isAtEnd = !_children.MoveNext();
        return !_isAtEnd;
    }

    /// <summary>Settles that the current child stays, so that changes inside it can be written.</summary>
    public void KeepCurrent()
    {
        if (_isCurrentCounted)
            return;
        if (_gap is not null || _beforeRemoved is not null)
            Write(Joined(TakeGap(), isLast: false), hasComma: _survivors > 0);
        _survivors++;
        _isCurrentCounted = true;
    }

    public void RemoveCurrent()
    {
        _beforeRemoved = Joined(TakeGap(), isLast: false);
        _isCurrentRemoved = true;
    }

    /// <summary>Adds a child in front of the current one, or at the end once the walk has passed them all.</summary>
    public void Insert(string? name, Node value)
    {
        Planner planner = container.Planner;
        (Gap before, Gap after) = Split(TakeGap());
        before = Joined(before, isLast: false);
        Child neighbour = _previous.Value.Exists || _isAtEnd ? _previous : Current;
        string text = planner.Render(value, planner.NeedsStyle(value) ? container.StyleOfChild(value, before, neighbour.Value) : Style.Compact);
        planner.LogChange()?.Add($"add {(name is null ? container.Path.Append(_survivors) : container.Path.Append(name))} as {ChangeLog.Excerpt(text)}");

        Write(before, hasComma: _survivors++ > 0);
        if (name is not null)
        {
            planner.Output.Write(JsonString.Quote(name));
            planner.Output.Write((neighbour.IsMember ? StyleReader.ColonOf(_document, neighbour) : null) ?? container.Style.Colon);
        }

        planner.Output.Write(text);
        (_gap, _start) = (after, _end);
    }

    /// <inheritdoc cref="Insert(string, Node)"/>
    public void Insert(Child child) => Insert(child.IsMember ? child.Name.GetString() : null, child.Value);

    /// <summary>Writes what is still held. The children not yet reached stay as they are.</summary>
    public void Close()
    {
        if (_isCurrentRemoved)
            MoveNext();
        if (_gap is null && _beforeRemoved is null)
            return;
        if (!_isAtEnd)
        {
            KeepCurrent();
            return;
        }

        Gap closing = Joined(TakeGap(), isLast: true);
        Write(_survivors > 0 || closing.HasComment ? closing : [], hasComma: _survivors > 0 && _hasTrailingComma);
    }

    private Gap TakeGap()
    {
        if (_gap is { } held)
        {
            _gap = null;
            return held;
        }

        _end = _previous.Value.Exists ? _document.EndOf(_previous.Value) : _document.StartOf(container.Value) + 1;
        if (_beforeRemoved is null)
            _start = _end;
        Gap gap = Gap.Read(_document.Window, ref _end);
        _hasTrailingComma = _isAtEnd && gap.Comma >= 0;
        return gap;
    }

    private Gap Joined(Gap after, bool isLast)
    {
        if (_beforeRemoved is not { } before)
            return after;
        GapRules.Join(before, after, isFirst: _survivors == 0, isLast);
        _beforeRemoved = null;
        return before;
    }

    private (Gap Before, Gap After) Split(Gap gap)
    {
        if (!_isAtEnd)
            return GapRules.SplitBeforeChild(gap, gap.Comma >= 0 ? gap.ToSeparator() : container.Style.ToSeparator());
        if (!IsEmpty)
            return GapRules.SplitAfterLastChild(gap, _lastSeparator ??= LastSeparator(gap));

        (Gap before, Gap after) = GapRules.SplitEmpty(gap, container.Style, container.Value.Type);
        _lastSeparator = before.HasBreak ? before.ToSeparator() : (container.Style with { LineBreak = null }).ToSeparator();
        _hasTrailingComma = before.HasBreak && container.Style.HasTrailingComma;
        return (before, after);
    }

    // A new last child is set off as the old last one was; but it does not come between that one and its comment.
    private Gap LastSeparator(Gap closing)
    {
        long opening = _document.StartOf(container.Value) + 1, last = _document.StartOf(_previous);
        Gap model = _beforePrevious.Exists ? _document.GapAfter(_beforePrevious) : _document.GapAt(opening);
        if (!model.HasBreak && closing.HasBreak && closing.EndOfTrailingComments > 0)
        {
            bool sharesOpeningLine = _document.Window.EndOfLine(opening, last) == last;
            return Gap.NewLine(closing[closing.FirstBreak].Text, _document.Window.IndentAt(last) + (sharesOpeningLine ? container.Style.Unit : ""));
        }

        return model.HasBreak || _beforePrevious.Exists ? model.ToSeparator() : container.Style.ToSeparator();
    }

    private void Write(Gap gap, bool hasComma)
    {
        gap.SetComma(hasComma);
        container.Planner.Output.Cut(_start, _end);
        container.Planner.Output.Write(gap);
    }
}
