using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Text;

/// <summary>The tokens without quotes: numbers, literals and bare names.</summary>
internal static class Words
{
    private const uint True = 't' | ('r' << 8) | ('u' << 16) | ('e' << 24);
    private const uint Null = 'n' | ('u' << 8) | ('l' << 16) | ('l' << 24);
    private const uint Fals = 'f' | ('a' << 8) | ('l' << 16) | ('s' << 24);
    private const ulong LowDelimiters = (1UL << ' ') | (1UL << '\t') | (1UL << '\n') | (1UL << '\r') | (1UL << ',');

    /// <summary>
    /// Whether a number or literal of RFC 8259 starts here, followed by a blank, a comma or a closer.
    /// The text must be followed by a blank and eight more bytes.
    /// </summary>
    [MethodImpl(Hot.Inline)]
    public static bool IsStrictValue(ref byte first)
    {
        byte next = Unsafe.Add(ref first, StrictLength(ref first));
        return next < 64 ? ((LowDelimiters >> next) & 1) != 0 : Symbols.IsCloser(next);
    }

    /// <summary>
    /// The length of the number or literal here, or 0. The bounds are as for <see cref="IsStrictValue"/>.
    /// </summary>
    [MethodImpl(Hot.Inline)]
    public static int StrictLength(ref byte first)
    {
        uint head = (uint)Numbers.ReadEight(ref first);
        if (head is True or Null)
            return 4;
        if (head == Fals)
            return Unsafe.Add(ref first, 4) == 'e' ? 5 : 0;
        return Numbers.StrictLength(ref first);
    }

    /// <summary>Whether a whole word is a value of RFC 8259. It must lie in text with a page's padding.</summary>
    public static bool IsStrict(ReadOnlySpan<byte> word) =>
        !word.IsEmpty && StrictLength(ref Unsafe.AsRef(in word[0])) == word.Length;

    /// <summary>Whether a whole word is a value that only -Strict refuses.</summary>
    [MethodImpl(Hot.Path)]
    public static bool IsRelaxed(ReadOnlySpan<byte> word) =>
        word.SequenceEqual("undefined"u8) || Numbers.TryGetNonFinite(word, out _) || IsRelaxedNumber(word);

    /// <summary>
    /// The length of the word at the start of <paramref name="text"/>, whether or not it means anything.
    /// </summary>
    [MethodImpl(Hot.Path)]
    public static int Length(ReadOnlySpan<byte> text)
    {
        for (int i = 0; i < text.Length; i++)
        {
            byte b = text[i];
            if (char.IsAsciiLetterOrDigit((char)b))
                continue;
            if (b is <= (byte)' ' or (byte)',' or (byte)':' or (byte)'/' || Symbols.IsBracket(b) || Symbols.IsQuote(b))
                return i;
            if (b >= 0x80 && Spacing.UnicodeBlankLength(text[i..]) > 0)
                return i;
        }

        return text.Length;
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

    // The first test spares the dates and addresses in a log's text from being decoded.
    [MethodImpl(Hot.Inline)]
    private static bool IsRelaxedNumber(ReadOnlySpan<byte> word)
    {
        int point = word.IndexOf((byte)'.');
        bool lacksDigit = point >= 0
            && !(point > 0 && IsDigit(word[point - 1]) && point + 1 < word.Length && IsDigit(word[point + 1]));
        return (lacksDigit || word.ContainsAny((byte)'x', (byte)'X')) && Numbers.ToStrict(word) is not null;
    }

    private static bool IsDigit(byte b) => char.IsAsciiDigit((char)b);
}
