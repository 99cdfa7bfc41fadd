using System.Runtime.CompilerServices;

namespace JsonPathTools.Text;

/// <summary>The characters that stand between JSON's tokens.</summary>
internal static class Symbols
{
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

    /// <summary>Whether an opener comes next after any blanks. Also true where only blanks are left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool StartsContainer(byte[] bytes, int at, int length)
    {
        while (at < length && IsBlank(bytes[at]))
            at++;
        return at >= length || IsOpener(bytes[at]);
    }

    /// <summary>In ASCII each closer comes two places after its opener.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static byte CloserOf(byte opener) => (byte)(opener + 2);
}
