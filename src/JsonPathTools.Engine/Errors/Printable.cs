using System.Globalization;
using System.Text;

namespace JsonPathTools.Errors;

/// <summary>Makes the user's text safe to show: input must not move the cursor or recolour a terminal.</summary>
internal static class Printable
{
    /// <summary>Spells out control characters, and cuts text longer than <paramref name="maxLength"/>.</summary>
    public static string Of(ReadOnlySpan<char> text, int maxLength = int.MaxValue)
    {
        bool isCut = text.Length > maxLength;
        if (isCut)
            text = text[..(char.IsLowSurrogate(text[maxLength]) ? maxLength - 1 : maxLength)];

        var shown = new StringBuilder(text.Length);
        foreach (char c in text)
        {
            _ = c switch
            {
                '\n' => shown.Append("\\n"),
                '\r' => shown.Append("\\r"),
                '\t' => shown.Append("\\t"),
                _ when IsInvisible(c) => shown.Append(CultureInfo.InvariantCulture, $"\\u{(int)c:x4}"),
                _ => shown.Append(c),
            };
        }

        return (isCut ? shown.Append("...") : shown).ToString();
    }

    // Besides the controls: line separators, direction overrides and the byte order mark.
    private static bool IsInvisible(char c) =>
        char.IsControl(c) || c is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069') or '\uFEFF';
}
