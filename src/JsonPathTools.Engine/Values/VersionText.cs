using System.Globalization;

namespace JsonPathTools.Values;

/// <summary>
/// A version such as <c>2.15</c> or <c>v1.4.0-rc.1+build</c>: up to four numbers, ordered as .NET orders them, and a
/// pre-release label, ordered as Semantic Versioning does.
/// </summary>
internal readonly record struct VersionText((int, int, int, int) Numbers, string? Label)
{
    /// <summary>Null if the text is no version.</summary>
    public static VersionText? Of(ReadOnlySpan<char> text)
    {
        if (text is ['v' or 'V', ..])
            text = text[1..];
        if (text is not [>= '0' and <= '9', ..])
            return null;
        if (text.IndexOf('+') is >= 0 and int build)
            text = text[..build];

        int dash = text.IndexOf('-');
        ReadOnlySpan<char> dotted = dash < 0 ? text : text[..dash];
        Span<Range> parts = stackalloc Range[4];
        int count = dotted.Split(parts, '.');

        // One number before a dash is more likely a date or an id.
        if (dash >= 0 && count == 1)
            return null;

        // As in .NET, a part that is left out comes before 0, but 2 is 2.0.
        Span<int> numbers = stackalloc int[] { 0, 0, -1, -1 };
        for (int i = 0; i < count; i++)
        {
            if (!int.TryParse(dotted[parts[i]], NumberStyles.None, CultureInfo.InvariantCulture, out numbers[i]))
                return null;
        }

        string? label = dash < 0 ? null : text[(dash + 1)..].ToString();
        return new VersionText((numbers[0], numbers[1], numbers[2], numbers[3]), label);
    }

    public int CompareTo(VersionText other) => Numbers != other.Numbers
        ? Numbers.CompareTo(other.Numbers)
        : string.CompareOrdinal(SortTextOf(Label), SortTextOf(other.Label));

    /// <summary>Text whose ordinal order is that of the versions.</summary>
    public string ToSortText()
    {
        (long major, long minor, long build, long revision) = Numbers;
        return string.Create(CultureInfo.InvariantCulture, $"{major:D10}{minor:D10}{build + 1:D10}{revision + 1:D10}")
            + SortTextOf(Label);
    }

    // A release comes after its pre-releases. In a label, numbers come before words and compare by value.
    private static string SortTextOf(string? label) => label is null
        ? "~"
        : string.Concat(label.Split('.').Select(part => IsNumber(part) ? " !" + part.PadLeft(20, '0') : " #" + part));

    private static bool IsNumber(string part) => !part.AsSpan().ContainsAnyExceptInRange('0', '9');
}
