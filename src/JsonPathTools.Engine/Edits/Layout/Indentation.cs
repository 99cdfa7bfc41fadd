using System.Text;
using JsonPathTools.Text;
using JsonPathTools.Writing;

namespace JsonPathTools.Edits;

/// <summary>Gives a value's text the indent and the line ends of its new place.</summary>
internal static class Indentation
{
    /// <param name="text">One whole value.</param>
    /// <param name="style">The style of the new place.</param>
    /// <param name="changesUnit">Whether the step from one level to the next becomes that of the style too.</param>
    public static string Shift(string text, Style style, bool changesUnit)
    {
        if (style.LineBreak is null || !text.AsSpan().ContainsAny('\n', '\r'))
            return text;

        // The last line, with the bracket, shows the old indent.
        List<string> lines = LinesOf(text);
        string margin = IndentOf(lines[^1]);
        string inner = lines.Count > 2 ? IndentOf(lines[1]) : "";
        string unit = changesUnit && inner.StartsWith(margin, StringComparison.Ordinal) ? inner[margin.Length..] : "";

        var shifted = new StringBuilder(lines[0]);
        foreach (string line in lines.Skip(1))
        {
            shifted.Append(style.LineBreak);
            ReadOnlySpan<char> rest = line;
            if (line.Length > 0 && rest.StartsWith(margin))
            {
                shifted.Append(style.Margin);
                for (rest = rest[margin.Length..]; unit.Length > 0 && rest.StartsWith(unit); rest = rest[unit.Length..])
                    shifted.Append(style.Unit);
            }

            shifted.Append(rest);
        }

        return shifted.ToString();
    }

    private static string IndentOf(string line) => line[..^line.TrimStart(' ', '\t').Length];

    // A line break inside a string is part of its value, so the text is not cut there.
    private static List<string> LinesOf(string value)
    {
        ReadOnlySpan<byte> text = Encoding.UTF8.GetBytes(value);
        List<string> lines = [];
        int start = 0, commentEnd = 0;
        for (int at = 0; at < text.Length; at++)
        {
            if (Spacing.IsLineBreak(text[at]))
            {
                lines.Add(Encoding.UTF8.GetString(text[start..at]));
                at += text[at..].StartsWith("\r\n"u8) ? 1 : 0;
                start = at + 1;
            }
            else if (at >= commentEnd && Symbols.IsQuote(text[at]))
            {
                at += 1 + Strings.IndexOfClosingQuote(text[(at + 1)..], text[at]);
            }
            else if (at >= commentEnd && Spacing.StartsComment(text[at..]))
            {
                commentEnd = at + Spacing.CommentLength(text[at..]);
            }
        }

        lines.Add(Encoding.UTF8.GetString(text[start..]));
        return lines;
    }
}
