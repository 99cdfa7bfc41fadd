using System.Buffers.Binary;
using System.Buffers.Text;
using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Text;

/// <summary>The grammar of numbers: RFC 8259's, and the other spellings that the reader takes.</summary>
internal static class Numbers
{
    private const ulong EachByte = 0x0101_0101_0101_0101;

    // Digits are read eight at a time, up to a byte that is none.
    private const int Slack = 1 + sizeof(ulong);

    /// <summary>
    /// The length of the RFC 8259 number that starts here, or 0. The text must be followed by a blank and eight more
    /// bytes.
    /// </summary>
    [MethodImpl(Hot.Inline)]
    public static int StrictLength(ref byte first)
    {
        int start = first == '-' ? 1 : 0;
        int end = SkipDigits(ref first, start);
        if (end == start || (Unsafe.Add(ref first, start) == '0' && end > start + 1))
            return 0;
        if (Unsafe.Add(ref first, end) == '.')
        {
            start = end + 1;
            end = SkipDigits(ref first, start);
            if (end == start)
                return 0;
        }

        if ((Unsafe.Add(ref first, end) | 0x20) != 'e')
            return end;
        start = end + (Unsafe.Add(ref first, end + 1) is (byte)'+' or (byte)'-' ? 2 : 1);
        end = SkipDigits(ref first, start);
        return end == start ? 0 : end;
    }

    /// <summary>The length of the RFC 8259 number that a text starts with, or 0.</summary>
    public static int StrictLength(ReadOnlySpan<char> text)
    {
        int length = 0;
        while (length < text.Length && text[length] is (>= '0' and <= '9') or '+' or '-' or '.' or 'e' or 'E')
            length++;
        byte[] padded = new byte[length + Slack];
        Encoding.ASCII.GetBytes(text[..length], padded);
        return StrictLength(ref padded[0]);
    }

    public static bool IsStrict(ReadOnlySpan<char> text) => !text.IsEmpty && StrictLength(text) == text.Length;

    /// <summary>
    /// RFC 8259's spelling of a word such as <c>.5</c>, <c>5.</c> or <c>0x1F</c>; null if it is no number.
    /// </summary>
    public static string? ToStrict(ReadOnlySpan<byte> word)
    {
        string sign = word is [(byte)'-', ..] ? "-" : "";
        ReadOnlySpan<byte> size = word[sign.Length..];
        if (size is [(byte)'0', (byte)'x' or (byte)'X', .. var digits])
        {
            bool isHex = Utf8Parser.TryParse(digits, out ulong value, out int used, 'x') && used == digits.Length;
            return isHex ? sign + value.ToString(CultureInfo.InvariantCulture) : null;
        }

        if (size is not ([>= (byte)'0' and <= (byte)'9', ..] or [(byte)'.', >= (byte)'0' and <= (byte)'9', ..]))
            return null;
        string text = Encoding.ASCII.GetString(size);
        int point = text.IndexOf('.');
        if (point == 0)
            text = "0" + text;
        else if (point > 0 && text.AsSpan(point + 1) is [] or ['e' or 'E', ..])
            text = text.Insert(point + 1, "0");
        return IsStrict(text) ? sign + text : null;
    }

    /// <summary>The spellings that Python and JavaScript give to numbers that JSON lacks.</summary>
    [MethodImpl(Hot.Inline)]
    public static bool TryGetNonFinite(ReadOnlySpan<byte> word, out double value)
    {
        value = word.SequenceEqual("NaN"u8) ? double.NaN
            : word.SequenceEqual("Infinity"u8) ? double.PositiveInfinity
            : word.SequenceEqual("-Infinity"u8) ? double.NegativeInfinity
            : 0;
        return !double.IsFinite(value);
    }

    [MethodImpl(Hot.Inline)]
    public static ulong ReadEight(ref byte first) =>
        BinaryPrimitives.ReadUInt64LittleEndian(MemoryMarshal.CreateReadOnlySpan(ref first, sizeof(ulong)));

    [MethodImpl(Hot.Inline)]
    private static int SkipDigits(ref byte first, int at)
    {
        while (true)
        {
            // A digit's byte becomes 0 to 9, and adding 0x76 sets the top bit of anything larger.
            ulong values = ReadEight(ref Unsafe.Add(ref first, at)) ^ (EachByte * '0');
            ulong others = ((values + (EachByte * 0x76)) | values) & (EachByte * 0x80);
            if (others != 0)
                return at + (BitOperations.TrailingZeroCount(others) >> 3);
            at += sizeof(ulong);
        }
    }
}
