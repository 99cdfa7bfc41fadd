using System.Buffers;
using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace JsonPathTools.Text;

/// <summary>The tokens without quotes: numbers, literals and bare names.</summary>
internal static class Words
{
    private const uint True = 't' | ('r' << 8) | ('u' << 16) | ('e' << 24);
    private const uint Null = 'n' | ('u' << 8) | ('l' << 16) | ('l' << 24);
    private const uint Fals = 'f' | ('a' << 8) | ('l' << 16) | ('s' << 24);
    private const ulong EachByte = 0x0101_0101_0101_0101;
    private const ulong LowDelimiters = (1UL << ' ') | (1UL << '\t') | (1UL << '\n') | (1UL << '\r') | (1UL << ',');

    /// <summary>
    /// Whether a number or literal of RFC 8259 starts here, followed by a blank, a comma or a closer.
    /// The text must be followed by a blank and eight more bytes: digits are read eight at a time, and stop at that blank.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsStrictValue(ref byte first)
    {
        byte next = Unsafe.Add(ref first, StrictLength(ref first));
        return next < 64 ? ((LowDelimiters >> next) & 1) != 0 : Symbols.IsCloser(next);
    }

    /// <summary>The length of the number or literal that starts here, or 0. The bounds are those of <see cref="IsStrictValue"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int StrictLength(ref byte first)
    {
        uint head = (uint)ReadEight(ref first);
        if (head is True or Null)
            return 4;
        if (head == Fals)
            return Unsafe.Add(ref first, 4) == 'e' ? 5 : 0;
        return NumberLength(ref first);
    }

    /// <summary>The length of the word at the start of <paramref name="text"/>, whether or not it means anything.</summary>
    public static int Length(ReadOnlySpan<byte> text)
    {
        for (int i = 0; i < text.Length; i++)
        {
            byte b = text[i];
            if (char.IsAsciiLetterOrDigit((char)b))
                continue;
            if (b <= ' ' || b is (byte)',' or (byte)':' or (byte)'/' || Symbols.IsBracket(b) || Symbols.IsQuote(b) || Symbols.WideBlankLength(text[i..]) > 0)
                return i;
        }

        return text.Length;
    }

    /// <summary>The spellings that Python and JavaScript give to numbers that JSON lacks.</summary>
    public static bool TryGetNonFinite(ReadOnlySpan<byte> word, out double value)
    {
        value = word.SequenceEqual("NaN"u8) ? double.NaN
            : word.SequenceEqual("Infinity"u8) ? double.PositiveInfinity
            : word.SequenceEqual("-Infinity"u8) ? double.NegativeInfinity
            : 0;
        return !double.IsFinite(value);
    }

    public static bool IsBareName(ReadOnlySpan<byte> word)
    {
        for (int at = 0, length; at < word.Length; at += length)
        {
            if (Rune.DecodeFromUtf8(word[at..], out Rune rune, out length) != OperationStatus.Done
                || !(Rune.IsLetterOrDigit(rune) || rune.Value is '_' or '$' or '-' or '.'))
            {
                return false;
            }
        }

        return !word.IsEmpty;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int NumberLength(ref byte first)
    {
        int start = first == '-' ? 1 : 0;
        int end = SkipDigits(ref first, start);
        if (end == start || (Unsafe.Add(ref first, start) == '0' && end > start + 1))
            return 0;
        if (Unsafe.Add(ref first, end) == '.')
        {
            end = SkipDigits(ref first, start = end + 1);
            if (end == start)
                return 0;
        }

        if ((Unsafe.Add(ref first, end) | 0x20) != 'e')
            return end;
        start = end + (Unsafe.Add(ref first, end + 1) is (byte)'+' or (byte)'-' ? 2 : 1);
        end = SkipDigits(ref first, start);
        return end == start ? 0 : end;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong ReadEight(ref byte first) =>
        BinaryPrimitives.ReadUInt64LittleEndian(MemoryMarshal.CreateReadOnlySpan(ref first, sizeof(ulong)));
}
