using System.Runtime.CompilerServices;

namespace JsonPathTools.Text;

/// <summary>
/// Arithmetic that follows runs of bits through the text, for a vector of blocks at once. Each block is first worked
/// out as if nothing came before it. What passes from block to block is then one bit each, which is settled in an
/// ordinary register and spread back. The carry links one vector to the next.
/// </summary>
internal static class BitRuns
{
    private const ulong OddBits = 0xAAAA_AAAA_AAAA_AAAA;

    /// <summary>
    /// For each bit of <paramref name="from"/>, the first later position that is not in <paramref name="skipped"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Next<T>(T from, T skipped, ref uint carry)
        where T : struct, ILanes<T>
    {
        // Adding a bit at the start of a run clears the run and sets the bit after it. Among blocks, a wholly skipped
        // one is the run.
        T sum = skipped + (from << 1);
        uint overflows = (from | skipped.Without(sum)).TopBits;
        uint whollySkipped = skipped.BlocksEqualTo(T.All(0xFF));
        uint arrivals = (whollySkipped + ((overflows << 1) | carry)) ^ whollySkipped;
        carry = arrivals >> T.Blocks;
        return (sum + (T.Spread(arrivals) >>> 63)).Without(skipped);
    }

    /// <summary>The first bit of each run.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Starts<T>(T runs, ref uint carry)
        where T : struct, ILanes<T>
    {
        uint continued = (runs.TopBits << 1) | carry;
        carry = continued >> T.Blocks;
        return runs.Without((runs << 1) | (T.Spread(continued) >>> 63));
    }

    /// <summary>The positions from each odd edge up to, but without, the next one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Between<T>(T edges, ref uint carry)
        where T : struct, ILanes<T>
    {
        edges ^= edges << 1;
        edges ^= edges << 2;
        edges ^= edges << 4;
        edges ^= edges << 8;
        edges ^= edges << 16;
        edges ^= edges << 32;

        uint endsInside = edges.TopBits;
        endsInside ^= endsInside << 1;
        endsInside ^= endsInside << 2;
        endsInside ^= endsInside << 4;
        uint startsInside = (endsInside << 1) ^ (0 - carry);
        carry = (startsInside >> T.Blocks) & 1;
        return edges ^ T.Spread(startsInside);
    }

    /// <summary>The positions in one block that follow a backslash which is not itself escaped.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Escaped(ulong backslashes, ref uint carry)
    {
        // The subtraction borrows through each run, which leaves its bits alternating from its own start.
        ulong unescaped = backslashes & ~(ulong)carry;
        ulong alternating = (((unescaped << 1) | OddBits) - unescaped) ^ OddBits;
        ulong escaped = alternating ^ (backslashes | carry);
        carry = (uint)((alternating & backslashes) >> 63);
        return escaped;
    }
}
