using JsonPathTools.Writing;

namespace JsonPathTools.Edits;

/// <summary>
/// How gaps change when a child goes or comes: a removal joins the two around it, and an insertion splits one in two.
/// Joining undoes splitting, so a child that is added and removed leaves the same bytes.
/// Neither counts commas: <see cref="Gap.SetComma"/> settles them once a gap's neighbours are known.
/// </summary>
internal static class GapRules
{
    /// <summary>The gap between two children in this style.</summary>
    public static Gap ToSeparator(this Style style)
    {
        if (style.LineBreak is not null)
            return Gap.NewLine(style.LineBreak, style.Margin + style.Unit);
        string[] blanks = style.Comma.Split(',', 2);
        return [.. Gap.Blank(blanks[0]), Trivia.Comma, .. Gap.Blank(blanks[1])];
    }

    /// <summary>Turns the first gap into what remains when the child between the two goes with its comments.</summary>
    public static void Join(Gap before, Gap after, bool isFirst, bool isLast)
    {
        if (before.HasBreak && after.HasBreak)
            RemoveLine(before, after, isFirst && !isLast);
        else if (isLast && before.HasBreak)
            RemoveStartOfClosingLine(before, after);
        else if (isLast || (after.HasBreak && (!isFirst || HasCommentLines(after))))
            before.ReplaceFrom(before.Comma + 1, after[after.EndOfTrailingComments..]);
        else
            before.ReplaceFrom(before.StartOfLeadingComments, after[after.StartOfLeadingComments..]);

        // A comma that stands on a later line stays where it is.
        if (after.HasBreak && after.Comma > after.FirstBreak)
            before.KeepLastComma();
    }

    /// <summary>The gaps around a new child that goes in front of another.</summary>
    public static (Gap Before, Gap After) SplitBeforeChild(Gap gap, Gap separator) =>
        gap.HasBreak
            ? SplitAtLineEnd(gap, gap.ToSeparator())
            : (gap[..gap.StartOfLeadingComments], [.. separator, .. gap[gap.StartOfLeadingComments..]]);

    /// <summary>The gaps around a new last child.</summary>
    public static (Gap Before, Gap After) SplitAfterLastChild(Gap gap, Gap separator)
    {
        if (gap.HasBreak && separator.HasBreak)
            return SplitAtLineEnd(gap, separator);
        bool hasCommaOnFirstLine = gap.Comma >= 0 && (!gap.HasBreak || gap.Comma < gap.FirstBreak);
        int cut = hasCommaOnFirstLine ? gap.Comma + 1 : gap.EndOfTrailingComments;
        return ([.. gap[..cut], .. separator], gap[cut..]);
    }

    /// <summary>The gaps around the first child of an empty container, which comes after any comments there.</summary>
    public static (Gap Before, Gap After) SplitEmpty(Gap gap, Style style, JsonType container)
    {
        if (gap.HasBreak && gap.HasComment)
        {
            Gap lines = gap[..gap.LastBreak];
            string indent = lines.HasBreak && lines.Indent.Length > 0 ? lines.Indent : gap.Indent + style.Unit;
            return ([.. lines, .. Gap.NewLine(gap[gap.LastBreak].Text, indent)], gap[gap.LastBreak..]);
        }

        if (gap.HasComment)
            return (gap, Gap.Blank(gap.BlankAt(gap.Count - 1)));
        if (style.LineBreak is { } lineBreak)
            return (Gap.NewLine(lineBreak, style.Margin + style.Unit), Gap.NewLine(lineBreak, style.Margin));
        string padding = gap.Count > 0 ? " " : style.PaddingOf(container);
        return (Gap.Blank(padding), Gap.Blank(padding));
    }

    private static (Gap Before, Gap After) SplitAtLineEnd(Gap gap, Gap separator) =>
        ([.. gap[..(gap.FirstBreak + 1)], .. separator[1..]], gap[gap.FirstBreak..]);

    private static void RemoveLine(Gap before, Gap after, bool makesNextFirst)
    {
        Gap rest = after[(after.FirstBreak + 1)..];
        if (makesNextFirst && after.IsCommaFirst)
        {
            Gap withoutComma = [.. Gap.Blank(before.Indent), .. after[after.StartOfLeadingComments..]];
            rest.ReplaceFrom(rest.LastBreak + 1, withoutComma);
        }

        before.ReplaceFrom(before.LastBreak + 1, rest);
    }

    // The bracket moves up to the child before, unless a comment is in its way.
    private static void RemoveStartOfClosingLine(Gap before, Gap after)
    {
        bool followsLineComment = before.FirstBreak > 0 && before[before.FirstBreak - 1].IsLineComment;
        bool movesUp = !followsLineComment && !HasCommentLines(before);
        int cut = movesUp ? before.FirstBreak : before.StartOfLeadingComments;
        before.ReplaceFrom(cut, after[after.EndOfTrailingComments..]);
    }

    private static bool HasCommentLines(Gap gap) => gap[gap.FirstBreak..gap.LastBreak].HasComment;
}
