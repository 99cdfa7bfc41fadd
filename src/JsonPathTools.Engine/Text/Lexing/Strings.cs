using System.Buffers;
using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Unicode;
using JsonPathTools.Values;

namespace JsonPathTools.Text;

/// <summary>
/// Measures, compares and decodes the tokens that stand for text: strings in either kind of quotes, and bare names.
/// </summary>
internal static class Strings
{
    private const int StackChars = 256;

    /// <summary>
    /// Whether the text after a backslash is an escape of RFC 8259. Four bytes after it must be readable.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsStrictEscape(ref byte letter) =>
        letter == 'u'
            ? IsHex(Unsafe.Add(ref letter, 1)) & IsHex(Unsafe.Add(ref letter, 2))
                & IsHex(Unsafe.Add(ref letter, 3)) & IsHex(Unsafe.Add(ref letter, 4))
            : (char)letter is 'n' or '/' or 'r' or 't' or '"' or '\\' or 'b' or 'f';

    /// <summary>
    /// The text between the quotes of the token that <paramref name="text"/> starts with. A scanner has found its end
    /// before.
    /// </summary>
    [MethodImpl(Hot.Inline)]
    public static ReadOnlySpan<byte> Content(ReadOnlySpan<byte> text, out bool hasEscapes)
    {
        hasEscapes = false;
        byte quote = text[0];
        if (!Symbols.IsQuote(quote))
            return text[..Words.Length(text)];

        int end = 1 + text[1..].IndexOfAny(quote, (byte)'\\');
        hasEscapes = text[end] != quote;
        return text[1..(hasEscapes ? end + IndexOfClosingQuote(text[end..], quote) : end)];
    }

    /// <summary>In text that starts inside a string: where that ends, or -1.</summary>
    public static int IndexOfClosingQuote(ReadOnlySpan<byte> text, byte quote)
    {
        for (int at = 0; at < text.Length; at += 2)
        {
            int plain = text[at..].IndexOfAny(quote, (byte)'\\');
            if (plain < 0)
                break;
            at += plain;
            if (text[at] == quote)
                return at;
        }

        return -1;
    }

    /// <summary>Gives null for a bad escape or bad UTF-8, which only unchecked text can hold.</summary>
    [SkipLocalsInit]
    [MethodImpl(Hot.Path)]
    public static string? Decode(ReadOnlySpan<byte> text)
    {
        ReadOnlySpan<byte> content = Content(text, out bool hasEscapes);
        if (!hasEscapes && content.Length > StackChars)
            return Utf8.IsValid(content) ? Encoding.UTF8.GetString(content) : null;

        char[]? rented = content.Length > StackChars ? ArrayPool<char>.Shared.Rent(content.Length) : null;
        Span<char> chars = rented is null ? stackalloc char[StackChars] : rented;
        int length = Unescape(content, hasEscapes, chars);
        string? decoded = length < 0 ? null : new string(chars[..length]);
        if (rented is not null)
            ArrayPool<char>.Shared.Return(rented);
        return decoded;
    }

    /// <summary>
    /// A token's first eight bytes, as in <see cref="EncodedString.Head"/>. The page's padding covers them.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong HeadAt(byte[] bytes, int offset) =>
        BinaryPrimitives.ReadUInt64LittleEndian(bytes.AsSpan(offset, sizeof(ulong)));

    /// <summary>
    /// Whether the first byte in which two heads differ is a backslash, after which they may yet spell the same.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool DiffersAtEscape(ulong head, ulong difference) =>
        (byte)(head >> (BitOperations.TrailingZeroCount(difference) & ~7)) == '\\';

    public static bool DecodedEquals(ReadOnlySpan<byte> token, EncodedString text)
    {
        ReadOnlySpan<byte> content = Content(token, out bool hasEscapes);
        if (hasEscapes || text.Quoted is null)
            return Decode(token) == text.Text;
        return content.SequenceEqual(text.Quoted.AsSpan(1..^1));
    }

    [MethodImpl(Hot.Inline)]
    private static int Unescape(ReadOnlySpan<byte> content, bool hasEscapes, Span<char> chars)
    {
        int length = 0;
        while (true)
        {
            int plain = hasEscapes ? content.IndexOf((byte)'\\') : -1;
            OperationStatus status = Utf8.ToUtf16(
                plain < 0 ? content : content[..plain], chars[length..], out _, out int written,
                replaceInvalidSequences: false);
            if (status != OperationStatus.Done)
                return -1;
            length += written;
            if (plain < 0)
                return length;

            content = content[(plain + 1)..];
            int escaped = JsonString.ValueOfEscape(content);
            if (escaped < 0)
                return -1;
            chars[length++] = (char)escaped;
            content = content[(content[0] == 'u' ? 5 : 1)..];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsHex(byte b) => char.IsAsciiHexDigit((char)b);
}
