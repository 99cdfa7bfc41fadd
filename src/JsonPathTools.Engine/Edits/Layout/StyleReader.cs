using JsonPathTools.Values;
using JsonPathTools.Writing;

namespace JsonPathTools.Edits;

/// <summary>Learns a container's style from its first children. The style around it fills in the rest.</summary>
internal static class StyleReader
{
    // A longer container is not walked to its end just to see how it closes.
    private const int ClosingReach = 1000;

    public static Style Read(DocumentText document, Node container, Style outer)
    {
        Gap opening = document.GapAt(document.StartOf(container) + 1);
        ChildCursor children = container.WrittenChildren;
        if (!children.MoveNext())
            return ReadEmpty(opening, outer);

        Child first = children.Current;
        Gap? between = children.MoveNext() ? document.GapAfter(first.Value) : null;
        Gap sample = opening.HasBreak ? opening : between ?? opening;
        string? colon = first.IsMember ? ColonOf(document, first) : ColonWithin(document, first.Value);
        if (!sample.HasBreak)
            return ReadOneLine(container.Type, opening, between, colon, outer);
        colon ??= outer.LineBreak is null ? ": " : outer.Colon;
        return ReadLines(document, container, sample, outer) with { Colon = colon };
    }

    /// <summary>A member's colon with the blanks around it; null if a comment or a line break stands there.</summary>
    public static string? ColonOf(DocumentText document, Child member)
    {
        Gap gap = document.GapAfter(member.Name);
        if (gap.HasBreak || gap.HasComment)
            return null;

        // Two blanks are how Windows PowerShell writes; more of them line up a column.
        string before = gap.BlankAt(0), after = gap.BlankAt(gap.Count - 1);
        return (before.Length > 1 ? " " : before) + ":" + (after.Length > 2 ? " " : after);
    }

    private static Style ReadEmpty(Gap inside, Style outer)
    {
        // With nothing else to go by, whoever left space between the brackets does not write compact text.
        if (inside.Count > 0 && ReferenceEquals(outer, Style.Compact))
            outer = Style.Indented with { LineBreak = null };
        if (!inside.HasBreak)
            return outer;
        return outer with { LineBreak = inside[inside.FirstBreak].Text, Margin = inside.Indent };
    }

    private static Style ReadLines(DocumentText document, Node container, Gap sample, Style outer)
    {
        // The closing bracket shows the margin even of a value that was cut out of a larger text.
        Gap? closing = ClosingGap(document, container);
        string margin = closing is { HasBreak: true } && closing.Indent != sample.Indent
            ? closing.Indent
            : document.Window.IndentAt(document.StartOf(container));
        bool showsUnit = sample.Indent.StartsWith(margin, StringComparison.Ordinal);
        return outer with
        {
            LineBreak = sample[sample.FirstBreak].Text,
            Margin = margin,
            Unit = showsUnit ? sample.Indent[margin.Length..] : outer.Unit,
            Comma = ", ",
            HasTrailingComma = closing is null ? outer.HasTrailingComma : closing.Comma >= 0,
        };
    }

    private static Style ReadOneLine(JsonType type, Gap opening, Gap? between, string? colon, Style outer)
    {
        string padding = opening.BlankAt(0).Length > 0 ? " " : "";
        string comma = between?.ToSeparator().ToString() ?? GuessComma(padding, colon, outer);
        return outer with
        {
            LineBreak = null,
            Comma = comma,
            Colon = colon ?? (comma[^1] == ',' || outer.Colon[^1] != ':' ? outer.Colon : ": "),
            ObjectPadding = type == JsonType.Object || padding.Length > 0 ? padding : outer.ObjectPadding,
            ArrayPadding = type == JsonType.Array ? padding : outer.ArrayPadding,
        };
    }

    // One child shows no comma, but whoever puts a blank after a bracket or a colon puts one after a comma too.
    private static string GuessComma(string padding, string? colon, Style outer)
    {
        if (padding.Length > 0)
            return ", ";
        if (colon is null)
            return outer.Comma;
        return colon[^1] == ':' ? "," : ", ";
    }

    private static string? ColonWithin(DocumentText document, Node element)
    {
        ChildCursor members = element.WrittenChildren;
        return members.MoveNext() && members.Current.IsMember ? ColonOf(document, members.Current) : null;
    }

    private static Gap? ClosingGap(DocumentText document, Node container)
    {
        Node last = default;
        for (ChildCursor children = container.WrittenChildren; children.MoveNext(); last = children.Current.Value)
        {
            if (children.Ordinal == ClosingReach)
                return null;
        }

        return document.GapAfter(last);
    }
}
