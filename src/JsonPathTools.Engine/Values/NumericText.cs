using System.Buffers.Text;
using System.Runtime.CompilerServices;
using System.Text;
using JsonPathTools.Errors;

namespace JsonPathTools.Values;

/// <summary>
/// The number that a string reads as. Unlike JSON's numbers, it may have blanks around it, a plus, leading zeros, and
/// no digit on one side of its point.
/// </summary>
internal static class NumericText
{
    /// <summary>The number that a value is, or that it reads as.</summary>
    public static JsonNumber? NumberIn(Node value) => value.Type switch
    {
        JsonType.Number => value.GetNumber(),
        JsonType.String => Of(value),
        _ => null,
    };

    /// <summary>Null if the string is no number.</summary>
    [MethodImpl(Hot.Inline)]
    public static JsonNumber? Of(Node text) =>
        text.TryGetUtf8(out ReadOnlySpan<byte> utf8) ? Of(utf8) : Of(text.GetString());

    public static JsonNumber? Of(string text) =>
        text.AsSpan().TrimStart() is ['+' or '-' or '.' or (>= '0' and <= '9'), ..]
            ? Of(Encoding.UTF8.GetBytes(text))
            : null;

    [MethodImpl(Hot.Path)]
    private static JsonNumber? Of(ReadOnlySpan<byte> text)
    {
        text = text[Ascii.Trim(text)];
        if (Utf8Parser.TryParse(text, out long integer, out int used) && used == text.Length)
            return new JsonNumber(integer);
        if (text.IsEmpty || text.Length > Limits.ConvertedDigits)
            return null;

        ReadOnlySpan<byte> rest = (char)text[0] is '+' or '-' ? text[1..] : text;
        ReadOnlySpan<byte> whole = rest[..CountDigits(rest)], fraction = default;
        rest = rest[whole.Length..];
        if (rest is [(byte)'.', .. var afterPoint])
        {
            fraction = afterPoint[..CountDigits(afterPoint)];
            rest = afterPoint[fraction.Length..];
        }

        if ((whole.IsEmpty && fraction.IsEmpty) || !(rest.IsEmpty || IsExponent(rest)))
            return null;

        // A JsonNumber may keep its spelling, which must therefore be JSON's.
        bool isJson = text[0] != '+'
            && whole is [_] or [not (byte)'0', ..]
            && (!fraction.IsEmpty || !text.Contains((byte)'.'));
        return isJson ? JsonNumber.Parse(text) : Respell(text[0] == '-', whole.TrimStart((byte)'0'), fraction, rest);
    }

    private static JsonNumber Respell(
        bool isNegative, ReadOnlySpan<byte> whole, ReadOnlySpan<byte> fraction, ReadOnlySpan<byte> exponent)
    {
        ReadOnlySpan<byte> sign = isNegative ? "-"u8 : default, point = fraction.IsEmpty ? default : "."u8;
        byte[] json = [.. sign, .. whole.IsEmpty ? "0"u8 : whole, .. point, .. fraction, .. exponent];
        return JsonNumber.Parse(json);
    }

    private static bool IsExponent(ReadOnlySpan<byte> text)
    {
        ReadOnlySpan<byte> digits = text is [_, (byte)'+' or (byte)'-', ..] ? text[2..] : text[1..];
        return (char)text[0] is 'e' or 'E' && !digits.IsEmpty && CountDigits(digits) == digits.Length;
    }

    private static int CountDigits(ReadOnlySpan<byte> text) =>
        text.IndexOfAnyExceptInRange((byte)'0', (byte)'9') is >= 0 and int end ? end : text.Length;
}
