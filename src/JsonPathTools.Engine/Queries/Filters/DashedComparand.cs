using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>
/// The right side of <c>-eq</c> or <c>-lt</c>, read once. Text is compared as PowerShell compares it, in the invariant
/// culture; but plain ASCII decides most comparisons, and those are made on the document's bytes.
/// </summary>
internal readonly struct DashedComparand
{
    private const int CaseBit = 0x20;

    private readonly JsonType _type;
    private readonly bool _ignoresCase;
    private readonly string? _text;
    private readonly byte[]? _utf8;
    private readonly JsonNumber? _number;
    private readonly Instant? _instant;
    private readonly StringKind _kind;

    /// <param name="isReused">Whether it will meet enough values to be worth encoding.</param>
    public DashedComparand(Node value, bool ignoresCase, bool isReused)
    {
        Value = value;
        _ignoresCase = ignoresCase;
        _type = TypeOf(value);
        if (_type == JsonType.Number)
            _number = value.GetNumber();
        if (_type != JsonType.String)
            return;

        _text = value.GetString();
        _utf8 = isReused ? Encoding.UTF8.GetBytes(_text) : null;
        _number = NumericText.Of(_text);
        _instant = Instant.Of(_text);
        _kind = value.StringKind;
    }

    public Node Value { get; }

    /// <summary>A missing value is null.</summary>
    public static JsonType TypeOf(Node value) => value.Exists ? value.Type : JsonType.Null;

    public static bool IsPlain(byte unit) => unit is >= (byte)' ' and <= (byte)'~';

    /// <summary>The boolean that a value is, or that it spells as 1, 0, 'true' or 'false'.</summary>
    public static bool? BooleanIn(Node value, JsonType type) => type switch
    {
        JsonType.Boolean => value.GetBoolean(),
        JsonType.Number => value.GetNumber().ToDouble() switch { 0 => false, 1 => true, _ => null },
        JsonType.String => bool.TryParse(value.GetString(), out bool spelled) ? spelled : null,
        _ => null,
    };

    /// <param name="type">The <see cref="TypeOf"/> of the left side.</param>
    [MethodImpl(Hot.Path)]
    public bool IsEqualTo(Node left, JsonType type)
    {
        if (type == JsonType.String && _type == JsonType.String)
            return OrderOfString(left, asksEquality: true) == 0;
        if (type == JsonType.Null || _type == JsonType.Null)
            return type == _type;
        if (type == JsonType.Boolean || _type == JsonType.Boolean)
            return BooleanIn(left, type) == BooleanIn(Value, _type);
        if (type >= JsonType.Array)
            return type == _type && NodeEquality.Instance.Equals(left, Value);
        return OrderOf(left, type) == 0;
    }

    /// <summary>Negative if the left side is less, and null if the two have no order.</summary>
    [MethodImpl(Hot.Path)]
    public int? OrderOf(Node left, JsonType type) => (type, _type) switch
    {
        (JsonType.Number, _) => OrderOfNumber(left.GetNumber()),
        (JsonType.String, JsonType.Number) => NumericText.Of(left) is { } number ? OrderOfNumber(number) : null,
        (JsonType.String, JsonType.String) => OrderOfString(left, asksEquality: false),
        (JsonType.Boolean, JsonType.Boolean) => left.GetBoolean().CompareTo(Value.GetBoolean()),
        _ => null,
    };

    [MethodImpl(Hot.Inline)]
    private int? OrderOfNumber(JsonNumber left) =>
        _number is { IsNaN: false } right && !left.IsNaN ? left.CompareTo(right) : null;

    [MethodImpl(Hot.Path)]
    private int? OrderOfString(Node left, bool asksEquality)
    {
        if (_kind == StringKind.Date)
            return _instant is { } date ? Instant.Of(left)?.CompareTo(date) : null;
        if (_kind != StringKind.Text || left.StringKind != StringKind.Text)
            return TypedString.Compare(left, Value);
        if (_instant is { HasTime: true } right && Instant.Of(left) is { HasTime: true } instant)
            return instant.CompareTo(right);

        if (_utf8 is null)
            return OrderInCulture(left);
        int? order = left.TryGetUtf8(out ReadOnlySpan<byte> utf8)
            ? OrderOfBytes(utf8, _utf8, asksEquality)
            : OrderBeforeEscape(left, asksEquality);
        return order ?? OrderInCulture(left);
    }

    // Most strings differ before their first escape, and so need no decoding either.
    [MethodImpl(Hot.Path)]
    private int? OrderBeforeEscape(Node left, bool asksEquality)
    {
        if (!left.TryGetText(out ReadOnlySpan<byte> quoted))
            return null;
        int length = Math.Min(quoted.IndexOf((byte)'\\') - 1, _utf8!.Length);
        int? order = length > 0 ? OrderOfBytes(quoted.Slice(1, length), _utf8.AsSpan(0, length), asksEquality) : null;
        return order == 0 ? null : order;
    }

    private int OrderInCulture(Node left)
    {
        CompareOptions options = _ignoresCase ? CompareOptions.IgnoreCase : CompareOptions.None;
        return CultureInfo.InvariantCulture.CompareInfo.Compare(left.GetString(), _text, options);
    }

    // Null where only the culture can tell: beyond ASCII, and for the order of punctuation and of upper and lower case.
    [MethodImpl(Hot.Inline)]
    private int? OrderOfBytes(ReadOnlySpan<byte> left, ReadOnlySpan<byte> right, bool asksEquality)
    {
        int common = Math.Min(left.Length, right.Length);
        for (int i = 0; i < common; i++)
        {
            byte x = left[i], y = right[i];
            if (x == y || (_ignoresCase && (x ^ y) == CaseBit && char.IsAsciiLetter((char)x)))
                continue;
            if (!IsPlain(x) || !IsPlain(y))
                return null;
            if (asksEquality)
                return x - y;
            bool areWordCharacters = char.IsAsciiLetterOrDigit((char)x) && char.IsAsciiLetterOrDigit((char)y);
            return _ignoresCase && areWordCharacters ? (x | CaseBit) - (y | CaseBit) : null;
        }

        ReadOnlySpan<byte> longer = left.Length > common ? left : right;
        return longer.Length == common || IsPlain(longer[common]) ? left.Length - right.Length : null;
    }
}
