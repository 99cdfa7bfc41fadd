using System.Globalization;
using JsonPathTools.Values;

namespace JsonPathTools.Conversion;

/// <summary>Reads timestamps for -DateKind, by the rules of ConvertFrom-Json.</summary>
internal static class Timestamps
{
    private const int SecondsEnd = 19;
    private const int TicksEnd = SecondsEnd + 8;
    private const string LegacyStart = "/Date(";
    private const string LegacyEnd = ")/";

    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    /// <summary>The date that a string stands for, or else the string.</summary>
    public static object Read(string text, JsonDateKind kind)
    {
        if (ReadLegacy(text) is { } legacy)
            return InKind(legacy, kind);

        // A date without a time stays text, and so does a time without seconds.
        if (text.Length < SecondsEnd || text[10] != 'T' || text[16] != ':' || Instant.Of(text) is null)
            return text;

        string iso = WithoutNanoseconds(text);
        bool hasOffset = iso.AsSpan(SecondsEnd).ContainsAny("Zz+-");
        if (hasOffset || kind == JsonDateKind.Offset)
            return DateTimeOffset.TryParse(iso, Invariant, out DateTimeOffset moment) ? InKind(moment, kind) : text;
        return DateTime.TryParse(iso, Invariant, out DateTime date) ? InKind(date, kind) : text;
    }

    /// <summary>A date that names no zone is taken to be in the wanted one already.</summary>
    public static DateTime InKind(DateTime date, JsonDateKind kind) => (kind, date.Kind) switch
    {
        (JsonDateKind.Local, DateTimeKind.Unspecified) => DateTime.SpecifyKind(date, DateTimeKind.Local),
        (JsonDateKind.Local, _) => date.ToLocalTime(),
        (JsonDateKind.Utc, DateTimeKind.Unspecified) => DateTime.SpecifyKind(date, DateTimeKind.Utc),
        (JsonDateKind.Utc, _) => date.ToUniversalTime(),
        _ => date,
    };

    /// <summary>Windows PowerShell writes /Date(milliseconds since 1970)/, perhaps with an offset.</summary>
    public static DateTimeOffset? ReadLegacy(string text)
    {
        if (!text.StartsWith(LegacyStart, StringComparison.Ordinal) || Instant.Of(text) is not { } instant)
            return null;

        var utc = new DateTimeOffset(instant.UtcTicks, TimeSpan.Zero);
        ReadOnlySpan<char> inner = text.AsSpan()[LegacyStart.Length..^LegacyEnd.Length];
        if (inner is not [_, .., '+' or '-', _, _, _, _])
            return utc;

        TimeSpan offset = TimeSpan.ParseExact(inner[^4..], "hhmm", Invariant);
        try
        {
            return utc.ToOffset(inner[^5] == '-' ? -offset : offset);
        }
        catch (ArgumentOutOfRangeException)
        {
            // No zone has that offset, or the local time lies outside the calendar.
            return null;
        }
    }

    private static object InKind(DateTimeOffset moment, JsonDateKind kind) =>
        kind == JsonDateKind.Offset ? moment : (object)InKind(moment.UtcDateTime, kind);

    // A date holds seven digits of a fraction. .NET would round the rest, perhaps into the next day.
    private static string WithoutNanoseconds(string text)
    {
        if (text.Length <= TicksEnd || text.AsSpan()[(SecondsEnd + 1)..TicksEnd].ContainsAnyExceptInRange('0', '9'))
            return text;
        return string.Concat(text.AsSpan(0, TicksEnd), text.AsSpan(TicksEnd).TrimStart("0123456789"));
    }
}
