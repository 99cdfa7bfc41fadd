using System.Buffers.Text;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Numerics;
using System.Text;
using JsonPathTools.Errors;

namespace JsonPathTools.Values;

/// <summary>
/// A number that compares by its exact decimal value: 1.0 equals 1, and 2^53 + 1 is not 2^53.
/// A double stands for its shortest decimal spelling. NaN equals itself and sorts first.
/// </summary>
internal readonly struct JsonNumber : IEquatable<JsonNumber>
{
    // A double holds any number of this many characters exactly enough to spell it again.
    private const int RoundTripLength = 15;

    private readonly long _integer;
    private readonly double _nearest;
    private readonly string? _digits;

    public JsonNumber(long value)
    {
        _integer = value;
        _nearest = value;
        IsInt64 = true;
    }

    public JsonNumber(double value) => _nearest = value;

    private JsonNumber(double nearest, string? digits)
    {
        _nearest = nearest;
        _digits = digits;
    }

    /// <summary>Whether the number is spelled as an integer and fits 64 bits.</summary>
    public bool IsInt64 { get; }

    public bool IsNaN => double.IsNaN(_nearest);

    /// <summary>False for NaN and the infinities, which RFC 8259 cannot spell.</summary>
    public bool IsFinite => _digits is not null || double.IsFinite(_nearest);

    public static JsonNumber Of(decimal value) => Parse(value.ToString(CultureInfo.InvariantCulture));

    /// <summary>Reads a number that is known to be well formed.</summary>
    public static JsonNumber Parse(string text) => Parse(Encoding.UTF8.GetBytes(text));

    /// <inheritdoc cref="Parse(string)"/>
    public static JsonNumber Parse(ReadOnlySpan<byte> text)
    {
        if (Utf8Parser.TryParse(text, out long integer, out int used) && used == text.Length)
            return new JsonNumber(integer);
        if (text.Length > Limits.ConvertedDigits && CountDigits(text) > Limits.ConvertedDigits)
            throw new LimitExceededException("A number has more than 10,000 digits, too many to convert. Get-JsonValue -Raw gives its text.");

        double nearest = double.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture);
        bool roundTrips = text.Length <= RoundTripLength && !text.ContainsAny((byte)'e', (byte)'E');
        return new JsonNumber(nearest, roundTrips ? null : Encoding.ASCII.GetString(text));
    }

    public double ToDouble() => _nearest;

    /// <summary>Succeeds for any whole number in range, however it is spelled.</summary>
    public bool TryGetInt64(out long value)
    {
        value = _integer;
        if (IsInt64)
            return true;
        if (!TryGetDecimal(out decimal exact) || !decimal.IsInteger(exact) || exact is < long.MinValue or > long.MaxValue)
            return false;
        value = (long)exact;
        return true;
    }

    /// <summary>Succeeds only if a decimal holds every digit.</summary>
    public bool TryGetDecimal(out decimal value)
    {
        value = _integer;
        if (IsInt64)
            return true;
        string text = ToString();
        return decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value)
            && DecimalDigits.Compare(text, value.ToString(CultureInfo.InvariantCulture)) == 0;
    }

    /// <summary>An Int64, a BigInteger or a Double, as ConvertFrom-Json would choose.</summary>
    public object ToObject()
    {
        if (IsInt64)
            return _integer;
        return _digits is not null && _digits.AsSpan().IndexOfAny('.', 'e', 'E') < 0 ? ParseBigInteger(_digits) : _nearest;
    }

    public int CompareTo(JsonNumber other)
    {
        if (IsInt64 && other.IsInt64)
            return _integer.CompareTo(other._integer);

        // Rounding keeps order, so only numbers that round to the same double need their digits read.
        int order = _nearest.CompareTo(other._nearest);
        if (order != 0 || (IsExactAsDouble && other.IsExactAsDouble))
            return order;
        if (!IsFinite || !other.IsFinite)
            return IsFinite ? -Math.Sign(_nearest) : Math.Sign(_nearest);
        return DecimalDigits.Compare(ToString(), other.ToString());
    }

    public bool Equals(JsonNumber other) => CompareTo(other) == 0;

    public override bool Equals(object? obj) => obj is JsonNumber other && Equals(other);

    public override int GetHashCode() => _nearest.GetHashCode();

    public override string ToString() =>
        _digits ?? (IsInt64 ? _integer.ToString(CultureInfo.InvariantCulture) : _nearest.ToString(CultureInfo.InvariantCulture));

    private bool IsExactAsDouble => IsInt64 ? Math.Abs(_nearest) < 1e15 : _digits is null;

    // A method of its own, so that the assembly of BigInteger loads only when a number needs it.
    [SuppressMessage("Performance", "CA1859", Justification = "The caller must not name the type.")]
    private static object ParseBigInteger(string digits) => BigInteger.Parse(digits, CultureInfo.InvariantCulture);

    private static int CountDigits(ReadOnlySpan<byte> text)
    {
        int count = 0;
        foreach (byte b in text)
            count += char.IsAsciiDigit((char)b) ? 1 : 0;
        return count;
    }
}
