using System.Globalization;
using JsonPathTools.Values;

namespace JsonPathTools.Comparison;

/// <summary>The moment that an ISO 8601 date and time stands for: in UTC if it has a zone, and as written if not.</summary>
internal readonly record struct Instant(long Ticks, bool HasZone)
{
    private const string Form = "yyyy'-'MM'-'dd'T'HH':'mm':'ss.FFFFFFFK";

    /// <summary>Null for any other value.</summary>
    public static Instant? Of(object? scalar) =>
        scalar is string { Length: >= 19 } text && text[10] == 'T'
        && DateTime.TryParseExact(text, Form, CultureInfo.InvariantCulture, DateTimeStyles.AdjustToUniversal, out DateTime date)
            ? new Instant(date.Ticks, date.Kind == DateTimeKind.Utc)
            : null;

    /// <summary>Whether one value is a date object, which has forgotten how it was written, and the other spells its instant.</summary>
    public static bool AreOneDate(Node x, Node y, Predicate<Node> isDate) =>
        (isDate(x) || isDate(y)) && x.Type == y.Type && Of(x.GetString()) is { } instant && instant == Of(y.GetString());
}
