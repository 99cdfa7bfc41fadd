using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace JsonPathTools.Text;

/// <summary>Arithmetic that follows runs of bits across blocks. Each carry is 0 or 1, and links a block to the next.</summary>
internal static class BitRuns
{
    private const ulong OddBits = 0xAAAA_AAAA_AAAA_AAAA;

    /// <summary>For each bit of <paramref name="from"/>, the first later position that is not in <paramref name="skipped"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Next(ulong from, ulong skipped, ref ulong carry)
    {
        // Adding a bit at the start of a run clears the run and sets the bit after it.
        ulong sum = skipped + ((from << 1) | carry);
        carry = (from | (skipped & ~sum)) >> 63;
        return sum & ~skipped;
    }

    /// <summary>The first bit of each run.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Starts(ulong runs, ref ulong carry)
    {
        ulong starts = runs & ~((runs << 1) | carry);
        carry = runs >> 63;
        return starts;
    }

    /// <summary>The positions that follow a backslash which is not itself escaped.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Escaped(ulong backslashes, ref ulong carry)
    {
        // The subtraction borrows through each run, which leaves its bits alternating from its own start.
        ulong unescaped = backslashes & ~carry;
        ulong alternating = (((unescaped << 1) | OddBits) - unescaped) ^ OddBits;
        ulong escaped = alternating ^ (backslashes | carry);
        carry = (alternating & backslashes) >> 63;
        return escaped;
    }

    /// <summary>The positions from each odd quote up to, but without, the next one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Between(ulong quotes, ref ulong carry)
    {
        ulong parity = Pclmulqdq.IsSupported
            ? Pclmulqdq.CarrylessMultiply(Vector128.CreateScalarUnsafe(quotes), Vector128<ulong>.AllBitsSet, 0).ToScalar()
            : RunningParity(quotes);
        ulong inside = parity ^ (0 - carry);
        carry = inside >> 63;
        return inside;
    }

    /// <summary>The portable twin of the carry-less multiplication.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong RunningParity(ulong bits)
    {
        bits ^= bits << 1;
        bits ^= bits << 2;
        bits ^= bits << 4;
        bits ^= bits << 8;
        bits ^= bits << 16;
        return bits ^ (bits << 32);
    }
}
