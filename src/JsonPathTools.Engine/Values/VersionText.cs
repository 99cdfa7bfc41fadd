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

    public int CompareTo(VersionText other)
    {
        int order = Numbers.CompareTo(other.Numbers);
        if (order != 0)
            return order;
        if (Label is null || other.Label is null)
            return (Label is null).CompareTo(other.Label is null);

        string[] own = Label.Split('.'), others = other.Label.Split('.');
        for (int i = 0; order == 0 && i < Math.Min(own.Length, others.Length); i++)
            order = CompareIdentifiers(own[i], others[i]);
        return order != 0 ? order : own.Length - others.Length;
    }

    // Numbers come before words, and the longer of two numbers is the greater.
    private static int CompareIdentifiers(string x, string y) => (IsNumber(x), IsNumber(y)) switch
    {
        (true, false) => -1,
        (false, true) => 1,
        (true, true) when x.Length != y.Length => x.Length - y.Length,
        _ => string.CompareOrdinal(x, y),
    };

    private static bool IsNumber(string identifier) => !identifier.AsSpan().ContainsAnyExceptInRange('0', '9');
}
