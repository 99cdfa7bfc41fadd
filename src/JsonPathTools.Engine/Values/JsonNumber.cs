using System.Buffers.Text;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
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

    private const int MostInt64Digits = 18;

    // The number itself; or, if there is a scale, its digits without the point.
    private readonly long _integer;
    private readonly double _nearest;
    private readonly string? _digits;
    private readonly byte _scale;

    [MethodImpl(Hot.Inline)]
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

    // Both sides of the division are exact as doubles, so its result is the nearest one.
    [MethodImpl(Hot.Inline)]
    private JsonNumber(long digits, int scale, bool isNegative)
    {
        double size = digits / PowersOfTen[scale];
        _integer = isNegative ? -digits : digits;
        _nearest = isNegative ? -size : size;
        _scale = (byte)scale;
    }

    /// <summary>Whether the number is spelled as an integer and fits 64 bits.</summary>
    public bool IsInt64 { get; }

    public bool IsNaN => double.IsNaN(_nearest);

    /// <summary>False for NaN and the infinities, which RFC 8259 cannot spell.</summary>
    public bool IsFinite => _digits is not null || double.IsFinite(_nearest);

    /// <summary>Whether <see cref="ToDouble"/> is known to lose nothing.</summary>
    public bool IsExactAsDouble => IsInt64 ? Math.Abs(_nearest) < 1e15 : _digits is null;

    private static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13];

    /// <summary>
    /// Reads the digits and decimals that a well-formed number starts with, and returns how many bytes they take;
    /// 0 if there are too many. The caller must see to it that nothing of the number follows, such as an exponent.
    /// </summary>
    [MethodImpl(Hot.Inline)]
    public static int ReadShort(ReadOnlySpan<byte> text, out JsonNumber number)
    {
        bool isNegative = text[0] == '-';
        int first = isNegative ? 1 : 0, end = first, point = -1;
        long digits = 0;
        for (; (uint)end < (uint)text.Length; end++)
        {
            uint digit = (uint)(text[end] - '0');
            if (digit <= 9)
                digits = (digits * 10) + digit;
            else if (text[end] == '.' && point < 0)
                point = end;
            else
                break;
        }

        bool fits = point < 0
            ? end > first && end - first <= MostInt64Digits
            : point > first && point + 1 < end && end <= RoundTripLength;
        if (fits && point >= 0)
            number = new JsonNumber(digits, end - point - 1, isNegative);
        else
            number = new JsonNumber(isNegative ? -digits : digits);
        return fits ? end : 0;
    }

    public static JsonNumber Of(decimal value) => Parse(value.ToString(CultureInfo.InvariantCulture));

    /// <summary>Reads a number that is known to be well formed.</summary>
    public static JsonNumber Parse(string text) => Parse(Encoding.UTF8.GetBytes(text));

    /// <inheritdoc cref="Parse(string)"/>
    public static JsonNumber Parse(ReadOnlySpan<byte> text)
    {
        if (ReadShort(text, out JsonNumber number) == text.Length)
            return number;
        if (Utf8Parser.TryParse(text, out long integer, out int used) && used == text.Length)
            return new JsonNumber(integer);
        if (text.Length > Limits.ConvertedDigits && CountDigits(text) > Limits.ConvertedDigits)
        {
            throw new LimitExceededException(
                "A number has more than 10,000 digits, too many to convert. Get-JsonValue -Raw gives its text.");
        }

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
        if (!TryGetDecimal(out decimal exact) || !decimal.IsInteger(exact))
            return false;
        if (exact is < long.MinValue or > long.MaxValue)
            return false;
        value = (long)exact;
        return true;
    }

    /// <summary>Succeeds only if a decimal holds every digit.</summary>
    [MethodImpl(Hot.Inline)]
    public bool TryGetDecimal(out decimal value)
    {
        if (!IsInt64 && _scale == 0)
            return TryParseDecimal(out value);
        value = IsInt64 ? _integer : ScaledToDecimal();
        return true;
    }

    /// <summary>An Int64, a BigInteger or a Double, as ConvertFrom-Json would choose.</summary>
    public object ToObject()
    {
        if (IsInt64)
            return _integer;
        bool isWhole = _digits is not null && _digits.AsSpan().IndexOfAny('.', 'e', 'E') < 0;
        return isWhole ? ParseBigInteger(_digits!) : _nearest;
    }

    [MethodImpl(Hot.Inline)]
    public int CompareTo(JsonNumber other)
    {
        // Rounding keeps order, so only numbers that round to the same double need their digits read.
        if (_nearest < other._nearest)
            return -1;
        if (_nearest > other._nearest)
            return 1;
        if (IsInt64 && other.IsInt64)
            return _integer.CompareTo(other._integer);
        return IsNaN == other.IsNaN ? CompareTied(other) : _nearest.CompareTo(other._nearest);
    }

    public bool Equals(JsonNumber other) => CompareTo(other) == 0;

    public override bool Equals(object? obj) => obj is JsonNumber other && Equals(other);

    public override int GetHashCode() => _nearest.GetHashCode();

    public override string ToString() => _digits
        ?? (IsInt64
            ? _integer.ToString(CultureInfo.InvariantCulture)
            : _nearest.ToString(CultureInfo.InvariantCulture));

    [MethodImpl(Hot.Path)]
    private int CompareTied(JsonNumber other)
    {
        if (IsExactAsDouble && other.IsExactAsDouble)
            return 0;
        if (!IsFinite || !other.IsFinite)
            return IsFinite ? -Math.Sign(_nearest) : Math.Sign(_nearest);
        return DecimalDigits.Compare(ToString(), other.ToString());
    }

    // Zeros at the end are dropped, as they are from a double's spelling.
    [MethodImpl(Hot.Path)]
    private decimal ScaledToDecimal()
    {
        long digits = Math.Abs(_integer);
        byte scale = _scale;
        for (; scale > 0 && digits % 10 == 0; scale--)
            digits /= 10;
        return new decimal((int)digits, (int)(digits >> 32), 0, _integer < 0, scale);
    }

    [MethodImpl(Hot.Rare)]
    private bool TryParseDecimal(out decimal value)
    {
        string text = ToString();
        return decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value)
            && DecimalDigits.Compare(text, value.ToString(CultureInfo.InvariantCulture)) == 0;
    }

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
