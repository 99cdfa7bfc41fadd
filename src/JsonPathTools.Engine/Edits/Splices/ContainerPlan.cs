using JsonPathTools.Values;
using JsonPathTools.Writing;

namespace JsonPathTools.Edits;

/// <summary>
/// Walks one container's children and plans their removals and insertions together, so that no two claim one comma.
/// A gap that a change touches is held back until the children on both sides are known to stay.
/// </summary>
internal sealed class ContainerPlan(TextSite container) : ChildWalk
{
    private readonly DocumentText _document = container.Planner.Document;
    private ChildCursor _children = container.Value.WrittenChildren;
    private Child _previous;
    private Node _beforePrevious;
    private bool _isAtEnd;
    private bool _isCurrentRemoved;
    private bool _isCurrentRewritten;
    private long _survivors;
    private bool _isCurrentCounted;

    // The held text runs from _start to _end: the gap before a removed child, if any, and that before the current one.
    private Gap? _beforeRemoved;
    private Gap? _gap;
    private long _start;
    private long _end;

    private bool _hasTrailingComma;
    private Gap? _lastSeparator;

    public override Child Current => _children.Current;

    public override long Ordinal => _children.Ordinal;

    public override TextSite CurrentSite => new(container.Planner, container, this, Current, _previous.Value);

    private bool IsEmpty => _survivors == 0 && _beforeRemoved is null;

    private bool IsAtBracket => _document.Window[_end] is ']' or '}';

    public override bool MoveNext()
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

        _isCurrentRemoved = _isCurrentRewritten = _isCurrentCounted = false;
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

    /// <param name="isMoved">Whether the comment lines above the child go too.</param>
    public void RemoveCurrent(bool isMoved)
    {
        Gap before = TakeGap();
        if (isMoved)
            ChildComments.CutLeading(before);
        _beforeRemoved = Joined(before, isLast: false);
        _isCurrentRemoved = true;
    }

    /// <summary>Puts another child in the place of the current one.</summary>
    /// <param name="text">Its text, with its name if it is a member.</param>
    /// <param name="comments">The comments that it brings.</param>
    /// <param name="keepsComments">Whether the old child's comments stay on a side where the new one has none.</param>
    public void RewriteCurrent(string text, ChildComments? comments, bool keepsComments)
    {
        Gap before = TakeGap();
        if (!keepsComments || comments is { HasLeading: true })
            ChildComments.CutLeading(before);
        before = Joined(before, isLast: false);
        comments?.PutLeading(before, NewLine(isClosing: false));
        _end = _document.EndOf(Current.Value);
        WriteBeforeChild(before);
        container.Planner.Output.Write(text);
        _isCurrentCounted = _isCurrentRewritten = true;

        _start = _end;
        _gap = ReadGap();
        if (!keepsComments || comments is { HasTrailing: true })
            ChildComments.CutTrailing(_gap);
        comments?.PutTrailing(_gap, NewLine(IsAtBracket));
    }

    public override void Insert(NewChild child)
    {
        Planner planner = container.Planner;
        ChildComments? comments = planner.NewText.CommentsOf(child);
        (Gap before, Gap after) = Split(TakeGap());
        before = Joined(before, isLast: false);
        comments?.PutLeading(before, NewLine(isClosing: false));
        comments?.PutTrailing(after, NewLine(_isAtEnd));

        Child neighbour = _previous.Value.Exists || _isAtEnd ? _previous : Current;
        bool needsStyle = NewText.NeedsStyle(child.Value);
        Style style = needsStyle ? container.StyleOfChild(child.Value, before, neighbour.Value) : Style.Compact;
        string text = planner.NewText.Of(child.Value, style);
        planner.Log?.CountChange()?.Add($"add {container.PathOf(child.Name, _survivors)} as {ChangeLog.Excerpt(text)}");

        WriteBeforeChild(before);
        if (child.Name is not null)
        {
            planner.Output.Write(planner.NewText.NameOf(child));
            planner.Output.Write(comments?.AroundColon?.ToString() ?? ColonBeside(neighbour));
        }

        planner.Output.Write(text);
        (_gap, _start) = (after, _end);
    }

    public override void Close()
    {
        if (_isCurrentRemoved || _isCurrentRewritten)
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
        return ReadGap();
    }

    private Gap ReadGap()
    {
        Gap gap = Gap.Read(_document.Window, ref _end);
        _hasTrailingComma = gap.Comma >= 0 && IsAtBracket;
        return gap;
    }

    private Gap NewLine(bool isClosing) =>
        Gap.NewLine(container.Planner.LineBreak, container.LineIndent + (isClosing ? "" : container.Style.Unit));

    private string ColonBeside(Child neighbour) =>
        (neighbour.IsMember ? StyleReader.ColonOf(_document, neighbour) : null) ?? container.Style.Colon;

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
        {
            _lastSeparator ??= LastSeparator(gap);
            bool endsInComment = !_lastSeparator.HasBreak && gap.HasBreak && gap.EndOfTrailingComments > 0;
            return GapRules.SplitAfterLastChild(gap, endsInComment ? NewLine(isClosing: false) : _lastSeparator);
        }

        (Gap before, Gap after) = GapRules.SplitEmpty(gap, container.Style, container.Value.Type);
        Style oneLine = container.Style with { LineBreak = null };
        _lastSeparator = before.HasBreak ? before.ToSeparator() : oneLine.ToSeparator();
        _hasTrailingComma = before.HasBreak && container.Style.HasTrailingComma;
        return (before, after);
    }

    // A new last child is set off as the old last one was; but it does not come between that one and its comment.
    private Gap LastSeparator(Gap closing)
    {
        long opening = _document.StartOf(container.Value) + 1, last = _document.StartOf(_previous);
        Gap model = _document.GapBefore(container.Value, _beforePrevious);
        if (!model.HasBreak && closing.HasBreak && closing.EndOfTrailingComments > 0)
        {
            bool sharesOpeningLine = _document.Window.EndOfLine(opening, last) == last;
            string indent = _document.Window.IndentAt(last) + (sharesOpeningLine ? container.Style.Unit : "");
            return Gap.NewLine(closing[closing.FirstBreak].Text, indent);
        }

        return model.HasBreak || _beforePrevious.Exists ? model.ToSeparator() : container.Style.ToSeparator();
    }

    private void WriteBeforeChild(Gap gap)
    {
        Write(gap, hasComma: _survivors > 0);
        _survivors++;
    }

    private void Write(Gap gap, bool hasComma)
    {
        gap.SetComma(hasComma);
        container.Planner.Output.Cut(_start, _end);
        container.Planner.Output.Write(gap);
    }
}
