using System.Globalization;
using System.Management.Automation;
using System.Xml;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Conversion;

/// <summary>Converts a string, number or boolean from its text, in the invariant culture.</summary>
internal static class TypedScalar
{
    private const string UnixTimeAdvice =
        " For a Unix time, give the number to [DateTimeOffset]::FromUnixTimeSeconds().";

    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    /// <exception cref="FormatException">The value does not fit; the message, which may be empty, says why.</exception>
    public static object From(Node node, Type type)
    {
        bool isString = node.Type == JsonType.String;
        string text = isString ? node.GetString() : node.GetRawText();
        if (type != typeof(string) && node.Type == JsonType.Number && !Numbers.IsStrict(text))
            text = node.GetNumber().ToString();
        if (type == typeof(string))
            return text;
        if (type == typeof(bool))
            return ToBoolean(text);
        if (type == typeof(SwitchParameter))
            return new SwitchParameter(ToBoolean(text));
        if (type.IsEnum)
            return ToEnum(text, type);
        if (TypedNumber.Takes(type))
            return TypedNumber.From(text, type);
        if (type == typeof(Version))
            return ToVersion(text);

        // PowerShell would read a number as ticks, or as a character's code: a guess at what the document means.
        if (!isString)
        {
            bool isDate = type == typeof(DateTime) || type == typeof(DateTimeOffset);
            throw new FormatException("The type takes no number and no boolean." + (isDate ? UnixTimeAdvice : ""));
        }

        if (type == typeof(DateTime))
            return ToDateTime(text);
        if (type == typeof(DateTimeOffset))
            return Timestamps.ReadLegacy(text) ?? DateTimeOffset.Parse(ToDateText(text), Invariant);
        if (type == typeof(DateOnly))
            return ToDateOnly(DateTimeOffset.Parse(ToDateText(text), Invariant));
        if (type == typeof(TimeSpan))
            return ToTimeSpan(text);
        return LanguagePrimitives.TryConvertTo(text, type, Invariant, out object? value) && value is not null
            ? value
            : throw new FormatException("");
    }

    private static Version ToVersion(string text) => Version.TryParse(text, out Version? version)
        ? version
        : throw new FormatException("A version is two to four numbers with dots between.");

    private static DateTime ToDateTime(string text) =>
        Timestamps.ReadLegacy(text)?.UtcDateTime
        ?? DateTime.Parse(ToDateText(text), Invariant, DateTimeStyles.RoundtripKind);

    private static bool ToBoolean(string text) => text switch
    {
        "1" => true,
        "0" => false,
        _ when bool.TryParse(text, out bool value) => value,
        _ => throw new FormatException("A boolean is true, false, 1 or 0."),
    };

    private static object ToEnum(string text, Type type)
    {
        bool isParsed = Enum.TryParse(type, text, out object? value)
            || Enum.TryParse(type, text, ignoreCase: true, out value);
        return isParsed && IsNamed(value!, text)
            ? value!
            : throw new FormatException($"Its names are {string.Join(", ", Enum.GetNames(type))}.");
    }

    // Enum.TryParse takes any number, and combines names even where they are not flags.
    private static bool IsNamed(object value, string text)
    {
        Type type = value.GetType();
        if (!type.IsDefined(typeof(FlagsAttribute), inherit: false))
            return !text.Contains(',') && Enum.IsDefined(type, value);

        // Flags print as a number if one of them has no name.
        return value.ToString() is "0" or [not ('-' or (>= '0' and <= '9')), ..];
    }

    // Rewrites two common forms that .NET does not read: 20250314T080000Z, and Fri Mar 14 08:00:00 +0000 2025.
    private static string ToDateText(string text)
    {
        if (text.Length >= 8 && !text.AsSpan(0, 8).ContainsAnyExceptInRange('0', '9'))
        {
            string time = text[8..];
            if (time is ['T', _, _, not ':', _, _, _, ..])
                time = $"{time[..3]}:{time[3..5]}:{time[5..]}";
            return time is "" or ['T', ..] ? $"{text[..4]}-{text[4..6]}-{text[6..8]}{time}" : text;
        }

        if (text.Split(' ') is [_, string month, string day, string clock, ['+' or '-', ..] zone, string year])
            text = $"{day} {month} {year} {clock} {zone}";
        return WithYear(text);
    }

    // Without a year, .NET takes the rest from today's date, and "1.5" becomes the fifth of January.
    private static string WithYear(string text)
    {
        int digits = 0;
        foreach (char c in text)
        {
            digits = char.IsAsciiDigit(c) ? digits + 1 : 0;
            if (digits == 4)
                return text;
        }

        throw new FormatException("A date needs a year of four digits, as in 2025-03-14.");
    }

    private static DateOnly ToDateOnly(DateTimeOffset date) =>
        date.TimeOfDay == TimeSpan.Zero
            ? DateOnly.FromDateTime(date.DateTime)
            : throw new FormatException("It has a time of day, and nothing is rounded.");

    private static TimeSpan ToTimeSpan(string text)
    {
        if (text.Contains(':') && TimeSpan.TryParse(text, Invariant, out TimeSpan span))
            return span;

        // Years and months have no fixed length.
        if (text.TrimStart('-').StartsWith('P') && !text.Split('T')[0].AsSpan().ContainsAny('Y', 'M'))
            return XmlConvert.ToTimeSpan(text);
        throw new FormatException("A time span is written as 1.02:30:00 or P1DT2H30M.");
    }
}
