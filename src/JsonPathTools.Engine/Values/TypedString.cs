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

    /// <summary>Orders two strings of which one is typed; null if the other does not read as that type.</summary>
    public static int? Compare(Node x, Node y)
    {
        if (x.StringKind == StringKind.Date || y.StringKind == StringKind.Date)
            return Instant.Of(x) is { } first && Instant.Of(y) is { } second ? first.CompareTo(second) : null;
        return VersionText.Of(x.GetString()) is { } own && VersionText.Of(y.GetString()) is { } other
            ? own.CompareTo(other)
            : null;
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
}
