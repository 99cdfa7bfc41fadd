using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;

namespace JsonPathTools.Text;

/// <summary>The characters that stand between JSON's tokens.</summary>
internal static class Symbols
{
    public const int ByteOrderMark = 0xFEFF;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsBlank(byte b) => b is (byte)' ' or (byte)'\n' or (byte)'\r' or (byte)'\t';

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsOpener(byte b) => (b | 0x20) == '{';

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsCloser(byte b) => (b | 0x20) == '}';

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsBracket(byte b) => (((b | 0x20) - '{') & ~2) == 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsQuote(byte b) => b is (byte)'"' or (byte)'\'';

    /// <summary>The length of a byte order mark, or of a blank such as the no-break space of text pasted from a web page; otherwise 0.</summary>
    public static int WideBlankLength(ReadOnlySpan<byte> text) =>
        Rune.DecodeFromUtf8(text, out Rune rune, out int length) == OperationStatus.Done && (Rune.IsWhiteSpace(rune) || rune.Value == ByteOrderMark)
            ? length
            : 0;
}
