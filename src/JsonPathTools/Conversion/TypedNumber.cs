using System.Globalization;
using System.Numerics;
using JsonPathTools.Errors;
using JsonPathTools.Values;

namespace JsonPathTools.Conversion;

/// <summary>Converts a number's text to a numeric type that holds it exactly, or to the nearest binary float.</summary>
internal static class TypedNumber
{
    private const string OutOfRange = "It is outside the type's range.";

    private static readonly Dictionary<Type, Func<string, JsonNumber, object>> Conversions = new()
    {
        [typeof(sbyte)] = ToInteger<sbyte>,
        [typeof(byte)] = ToInteger<byte>,
        [typeof(short)] = ToInteger<short>,
        [typeof(ushort)] = ToInteger<ushort>,
        [typeof(int)] = ToInteger<int>,
        [typeof(uint)] = ToInteger<uint>,
        [typeof(long)] = ToInteger<long>,
        [typeof(ulong)] = ToInteger<ulong>,
        [typeof(Int128)] = ToInteger<Int128>,
        [typeof(UInt128)] = ToInteger<UInt128>,
        [typeof(BigInteger)] = ToInteger<BigInteger>,
        [typeof(Half)] = ToFloat<Half>,
        [typeof(float)] = ToFloat<float>,
        [typeof(double)] = ToFloat<double>,
        [typeof(decimal)] = (text, number) => ToDecimal(text, number),
    };

    public static bool Takes(Type type) => Conversions.ContainsKey(type);

    /// <exception cref="FormatException">The text is no number, or the type cannot hold it.</exception>
    public static object From(string text, Type type)
    {
        if (!double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _) || text.Contains('\0'))
            throw new FormatException("It is not a number.");
        text = text.Trim().TrimStart('+');
        return Conversions[type](text, JsonNumber.Parse(text));
    }

    private static object ToInteger<T>(string text, JsonNumber number)
        where T : IBinaryInteger<T>
    {
        try
        {
            return number.TryGetInt64(out long whole)
                ? T.CreateChecked(whole)
                : T.CreateChecked(ToBigInteger(text, number));
        }
        catch (OverflowException)
        {
            throw new FormatException(OutOfRange);
        }
    }

    private static BigInteger ToBigInteger(string text, JsonNumber number)
    {
        // A dozen characters, such as 1e999999999, can stand for more digits than memory holds.
        JsonNumber size = JsonNumber.Parse(text.TrimStart('-'));
        if (number.IsFinite && size.CompareTo(JsonNumber.Parse($"1e{Limits.ConvertedDigits}")) >= 0)
        {
            throw new LimitExceededException(
                "A number has more than 10,000 digits, too many to convert. Get-JsonValue -Raw gives its text.");
        }

        return size.ToDouble() >= 1
            && BigInteger.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out BigInteger whole)
            ? whole
            : throw new FormatException("It is not a whole number, and nothing is rounded.");
    }

    private static object ToFloat<T>(string text, JsonNumber number)
        where T : IFloatingPointIeee754<T>
    {
        T nearest = T.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture);
        bool isLost = T.IsZero(nearest) ? !number.Equals(new JsonNumber(0)) : number.IsFinite && T.IsInfinity(nearest);
        return isLost ? throw new FormatException(OutOfRange) : nearest;
    }

    // Parsed from the text, so that 1.50 keeps its last zero.
    private static decimal ToDecimal(string text, JsonNumber number) =>
        number.TryGetDecimal(out _)
            ? decimal.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture)
            : throw new FormatException("A decimal cannot hold all its digits, and nothing is rounded.");
}
