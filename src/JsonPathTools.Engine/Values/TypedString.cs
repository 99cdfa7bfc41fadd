using System.Globalization;

namespace JsonPathTools.Values;

/// <summary>What a string node was made from. JSON text has only <see cref="Text"/>.</summary>
internal enum StringKind
{
    Text,
    Date,
    Version,
}

/// <summary>
/// A date or version object reads as a string, but has forgotten how it was written. So it compares by value with
/// another string, in filters and in Compare-Json alike. Two plain strings compare only as text.
/// </summary>
internal static class TypedString
{
    /// <summary>Whether either of two strings is a date or a version.</summary>
    public static bool IsEither(Node x, Node y) => x.StringKind != StringKind.Text || y.StringKind != StringKind.Text;

    /// <summary>Whether two values are strings, one is a date or a version, and the other spells its value.</summary>
    public static bool AreOneValue(Node x, Node y) =>
        x.Type == JsonType.String && y.Type == JsonType.String && IsEither(x, y) && Compare(x, y) == 0;

    /// <summary>
    /// Orders a value against a bound, where one of the two strings is typed. A value that does not read as the bound's
    /// type has no order: null. A bound that is mere text, such as '2024', orders the value's text.
    /// </summary>
    public static int? Compare(Node value, Node bound)
    {
        bool isDate = value.StringKind == StringKind.Date || bound.StringKind == StringKind.Date;
        int? order = isDate ? CompareInstants(value, bound) : CompareVersions(value, bound);
        if (order is null && bound.StringKind == StringKind.Text)
            return CodePoints.Compare(value.GetString(), bound.GetString());
        return order;
    }

    /// <summary>Text that puts dates in the order of their instants, and versions in that of their numbers.</summary>
    public static string SortTextOf(Node text)
    {
        if (text.StringKind == StringKind.Date && Instant.Of(text) is { } instant)
        {
            var utc = new DateTime(Math.Clamp(instant.UtcTicks, 0, DateTime.MaxValue.Ticks), DateTimeKind.Utc);
            return utc.ToString("o", CultureInfo.InvariantCulture);
        }

        bool isVersion = text.StringKind == StringKind.Version;
        return (isVersion ? VersionText.Of(text.GetString())?.ToSortText() : null) ?? text.GetString();
    }

    /// <summary>A hash that all the spellings of one instant or one version share.</summary>
    public static int HashOf(string text) =>
        Instant.Of(text)?.UtcTicks.GetHashCode() ?? VersionText.Of(text)?.GetHashCode() ?? text.GetHashCode();

    private static int? CompareInstants(Node x, Node y) =>
        Instant.Of(x) is { } first && Instant.Of(y) is { } second ? first.CompareTo(second) : null;

    private static int? CompareVersions(Node x, Node y) =>
        VersionText.Of(x.GetString()) is { } first && VersionText.Of(y.GetString()) is { } second
            ? first.CompareTo(second)
            : null;
}
