using JsonPathTools.Errors;
using JsonPathTools.Values;

namespace JsonPathTools.Edits;

/// <summary>Writes one document anew. Each comment stays with the child that it stands beside or above.</summary>
internal sealed class Formatter(Planner planner, string? unit, string lineBreak, bool sortsKeys)
{
    private readonly DocumentText _document = planner.Document;
    private readonly SpliceOutput _output = planner.Output;

    public void Write(Node value, string margin)
    {
        long start = _document.StartOf(value);
        if (!value.IsContainer)
        {
            _output.Copy(start, _document.EndOf(value));
            return;
        }

        Limits.EnsureStack();
        string indent = margin + unit;
        bool isObject = value.Type == JsonType.Object, isEmpty = !value.WrittenChildren.MoveNext();
        _output.Write(isObject ? "{" : "[");

        // Comments after the bracket belong to it only if its line ends there.
        Gap? opening = CommentsAt(start + 1);
        int owned = opening is not null && (opening.HasBreak || isEmpty) ? opening.EndOfTrailingComments : 0;
        WriteTrailing(opening?[..owned], hasComma: false);
        Gap? rest = WriteChildren(value, opening?[owned..], indent, isSorted: sortsKeys && isObject);

        if (rest is { HasComment: true })
            WriteLeading(rest, indent, isLast: true);
        if (!isEmpty || opening is { HasBreak: true })
            NewLine(margin);
        else if (opening is not null && unit is not null)
            _output.Write(" ");
        _output.Write(isObject ? "}" : "]");
    }

    // Returns the comments that follow the last child and are not its own.
    private Gap? WriteChildren(Node container, Gap? leading, string indent, bool isSorted)
    {
        List<Member>? members = isSorted ? [] : null;
        ChildCursor children = container.WrittenChildren;
        for (bool hasChild = children.MoveNext(); hasChild;)
        {
            planner.Cancellation.ThrowIfCancellationRequested();
            Child child = children.Current;
            hasChild = children.MoveNext();
            Gap? after = CommentsAt(_document.EndOf(child.Value));
            int owned = after is null ? 0 : hasChild || after.HasBreak ? after.EndOfTrailingComments : after.Count;
            if (members is null)
                WriteChild(leading, child, after?[..owned], indent, hasChild);
            else
                members.Add(new Member(child.Name.GetString(), members.Count, leading, child, after?[..owned]));
            leading = after?[owned..];
        }

        members?.Sort((x, y) => x.Name == y.Name ? x.Position - y.Position : string.CompareOrdinal(x.Name, y.Name));
        for (int i = 0; i < members?.Count; i++)
            WriteChild(members[i].Leading, members[i].Child, members[i].Trailing, indent, i + 1 < members.Count);
        return leading;
    }

    private void WriteChild(Gap? leading, Child child, Gap? trailing, string indent, bool hasNext)
    {
        WriteLeading(leading, indent, isLast: false);
        if (child.IsMember)
        {
            long end = _document.EndOf(child.Name);
            _output.Copy(_document.StartOf(child.Name), end);
            _output.Write(unit is null ? ":" : ": ");
            WriteComments(CommentsAt(end), indent + unit, isLast: false);
        }

        Write(child.Value, indent);
        WriteTrailing(trailing, hasNext);
    }

    private void WriteLeading(Gap? comments, string indent, bool isLast)
    {
        NewLine(indent);
        WriteComments(comments, indent, isLast);
    }

    // A comment that ended its line still does.
    private void WriteComments(Gap? gap, string indent, bool isLast)
    {
        for (int i = gap?.IndexOf(TriviaKind.Comment) ?? -1; i >= 0;)
        {
            int lineEnd = gap!.IndexOf(TriviaKind.LineBreak, i), next = gap.IndexOf(TriviaKind.Comment, i + 1);
            WriteComment(gap[i]);
            i = next;
            if (unit is null || (isLast && next < 0))
                continue;
            if (lineEnd >= 0 && (next < 0 || lineEnd < next))
                NewLine(indent);
            else
                _output.Write(" ");
        }
    }

    // On one line, a comment after the comma would pass to the next child.
    private void WriteTrailing(Gap? comments, bool hasComma)
    {
        bool isCommaFirst = unit is not null || comments is null or [.., { IsLineComment: true }];
        _output.Write(hasComma && isCommaFirst ? "," : "");
        for (int i = 0; i < comments?.Count; i++)
        {
            if (comments[i].Kind != TriviaKind.Comment)
                continue;
            _output.Write(unit is null ? "" : " ");
            WriteComment(comments[i]);
        }

        _output.Write(hasComma && !isCommaFirst ? "," : "");
    }

    private void WriteComment(Trivia comment)
    {
        _output.Write(comment.Text);
        if (unit is null && comment.IsLineComment)
            _output.Write(lineBreak);
    }

    private void NewLine(string indent)
    {
        if (unit is null)
            return;
        _output.Write(lineBreak);
        _output.Write(indent);
    }

    // Null for a gap without comments, which is nearly every one and is then not read into pieces.
    private Gap? CommentsAt(long start) => _document.Window.HasCommentInGap(start) ? _document.GapAt(start) : null;

    private sealed record Member(string Name, int Position, Gap? Leading, Child Child, Gap? Trailing);
}
