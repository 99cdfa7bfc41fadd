using JsonPathTools.Values;

namespace JsonPathTools.Edits;

/// <summary>
/// The comments that go with a child when it moves: the lines directly above it, and those before and after it on its
/// own line. They are cut out of the gaps around its old place, and put into those around the new one.
/// </summary>
internal sealed class ChildComments
{
    private readonly List<Gap> _above = [];
    private readonly Gap _leading;
    private readonly Gap _trailing;
    private readonly bool _precedesComma;
    private readonly string _indent;

    private ChildComments(Gap before, Gap after)
    {
        _indent = before.Indent;
        _leading = before[before.StartOfLeadingComments..];
        for (int start = StartOfLinesAbove(before); start <= before.LastBreak;)
        {
            int end = before.IndexOf(TriviaKind.LineBreak, start);
            _above.Add(before[before.IndexOf(TriviaKind.Comment, start)..end]);
            start = end + 1;
        }

        int owned = after.EndOfTrailingComments;
        _trailing = after[..owned];
        _trailing.SetComma(false);
        _precedesComma = after.Comma >= owned;
    }

    /// <summary>A member's colon and what surrounds it, if that holds a comment.</summary>
    public Gap? AroundColon { get; private init; }

    public bool HasLeading => _above.Count > 0 || _leading.Count > 0;

    public bool HasTrailing => _trailing.Count > 0;

    /// <summary>Null if the child has none.</summary>
    public static ChildComments? Read(DocumentText document, Node container, Node previous, Child child)
    {
        Gap before = document.GapBefore(container, previous), after = document.GapAfter(child.Value);
        Gap? colon = child.IsMember ? document.GapAfter(child.Name) : null;
        if (!before.HasComment && !after.HasComment && colon is not { HasComment: true })
            return null;
        return new ChildComments(before, after) { AroundColon = colon is { HasComment: true } ? colon : null };
    }

    /// <summary>Takes a child's comments out of the gap before it.</summary>
    public static void CutLeading(Gap before)
    {
        Gap ownLine = before[(before.LastBreak + 1)..before.StartOfLeadingComments];
        before.ReplaceFrom(StartOfLinesAbove(before), ownLine);
    }

    /// <summary>Takes a child's comments out of the gap after it.</summary>
    public static void CutTrailing(Gap after)
    {
        int owned = after.EndOfTrailingComments;
        after.ReplaceFrom(0, [.. CommaOf(after[..owned]), .. after[owned..]]);
    }

    /// <summary>An element has no colon, so the comments that stood around a member's go above it.</summary>
    public void LiftColonComments()
    {
        foreach (Trivia piece in AroundColon ?? [])
        {
            if (piece.Kind == TriviaKind.Comment)
                _above.Add([piece]);
        }
    }

    /// <param name="before">The gap before the child's new place.</param>
    /// <param name="newLine">A line break and an indent, for a gap that has no break of its own.</param>
    public void PutLeading(Gap before, Gap newLine)
    {
        if (_above.Count > 0 && !before.HasBreak)
            before.ReplaceFrom(before.Count - (before.BlankAt(before.Count - 1).Length > 0 ? 1 : 0), newLine);
        if (before.HasBreak)
            newLine = Gap.NewLine(before[before.LastBreak].Text, before.Indent);

        Gap lines = [];
        foreach (Gap line in _above)
            lines.ReplaceFrom(lines.Count, [.. newLine, .. Shifted(line, newLine)]);
        if (lines.Count > 0)
            before.ReplaceFrom(before.LastBreak, [.. lines, .. before[before.LastBreak..]]);
        before.ReplaceFrom(before.Count, Shifted(_leading, newLine));
    }

    /// <param name="after">The gap after the child's new place.</param>
    /// <param name="newLine">A line break and an indent, to end a line comment in a gap that has no break.</param>
    public void PutTrailing(Gap after, Gap newLine)
    {
        if (!HasTrailing)
            return;

        // Within one line, a comment after the comma would pass to the next child.
        if (!_trailing[^1].IsLineComment && (_precedesComma || !after.HasBreak))
        {
            after.ReplaceFrom(0, [.. _trailing, .. after]);
            return;
        }

        int lineEnd = after.HasBreak ? after.FirstBreak : after.StartOfLeadingComments;
        Gap rest = after.HasBreak ? after[lineEnd..] : [.. newLine, .. after[lineEnd..]];
        after.ReplaceFrom(0, [.. CommaOf(after[..lineEnd]), .. _trailing, .. rest]);
    }

    private static Gap CommaOf(Gap gap) => gap.Comma < 0 ? [] : [Trivia.Comma];

    // An empty line ends the child's comments: what stands above that is a heading for more than one child.
    private static int StartOfLinesAbove(Gap before)
    {
        int start = before.LastBreak + 1;
        bool hasComment = false;
        for (int i = start - 2; i >= 0 && before[i].Kind != TriviaKind.Comma; i--)
        {
            hasComment |= before[i].Kind == TriviaKind.Comment;
            if (before[i].Kind != TriviaKind.LineBreak)
                continue;
            if (!hasComment)
                break;
            (start, hasComment) = (i + 1, false);
        }

        return start;
    }

    // A comment of several lines keeps its shape at another indent.
    private Gap Shifted(Gap pieces, Gap newLine)
    {
        if (newLine.Indent == _indent)
            return pieces;
        Gap shifted = [];
        foreach (Trivia piece in pieces)
            shifted.Add(piece with { Text = piece.Text.Replace("\n" + _indent, "\n" + newLine.Indent) });
        return shifted;
    }
}
