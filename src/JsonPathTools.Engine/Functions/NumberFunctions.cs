using System.Globalization;
using JsonPathTools.Values;

namespace JsonPathTools.Functions;

/// <summary>The functions of one number. They work on its decimal digits, so 1.005 rounds as it is written.</summary>
internal static class NumberFunctions
{
    // Beyond the range of a double, on either side of the point.
    private const int MostPlaces = 400;

    public static Node ToNumber(Node value) => value.Type switch
    {
        JsonType.Number => value,
        JsonType.String when NumericText.Of(value) is { } number => ComputedValue.Of(number),
        _ => default,
    };

    /// <summary>Rounds half away from zero. Negative places round to tens, hundreds and so on.</summary>
    public static Node Round(Node value, long? places) =>
        places is { } count ? Cut(value, (int)Math.Clamp(count, -MostPlaces, MostPlaces), rounds: true) : default;

    public static Node Truncate(Node value) => Cut(value, places: 0, rounds: false);

    private static Node Cut(Node value, int places, bool rounds)
    {
        if (value.Type != JsonType.Number)
            return default;
        JsonNumber number = value.GetNumber();
        if (!number.IsFinite || (number.IsInt64 && places >= 0))
            return value;

        string[] parts = number.ToString().TrimStart('-').Split('e', 'E');
        string digits = parts[0].Replace(".", "");
        double exponent = parts.Length > 1 ? double.Parse(parts[1], CultureInfo.InvariantCulture) : 0;
        double keptCount = (parts[0].IndexOf('.') is >= 0 and int point ? point : digits.Length) + exponent + places;
        if (keptCount >= digits.Length)
            return ComputedValue.Of(number.TryGetInt64(out long whole) ? new JsonNumber(whole) : number);
        if (keptCount < 0)
            return ComputedValue.Of(0);

        string kept = digits[..(int)keptCount];
        if (rounds && digits[kept.Length] >= '5')
            kept = Increment(kept);
        return ComputedValue.Of(Scale(kept.TrimStart('0'), places, isNegative: double.IsNegative(number.ToDouble())));
    }

    private static string Increment(string digits)
    {
        string head = digits.TrimEnd('9');
        string raised = head.Length == 0 ? "1" : head[..^1] + (char)(head[^1] + 1);
        return raised + new string('0', digits.Length - head.Length);
    }

    // The digits, with so many of them after the point.
    private static JsonNumber Scale(string digits, int places, bool isNegative)
    {
        if (digits.Length == 0)
            return new JsonNumber(0);
        string text = places > 0
            ? digits.PadLeft(places + 1, '0').Insert(Math.Max(digits.Length - places, 1), ".").TrimEnd('0').TrimEnd('.')
            : digits + new string('0', -places);
        return JsonNumber.Parse(isNegative ? "-" + text : text);
    }
}
