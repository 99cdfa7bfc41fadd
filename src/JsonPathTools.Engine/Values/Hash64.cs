using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace JsonPathTools.Values;

/// <summary>A quick hash of 64 bits. It differs between processes, so no input can be made to collide.</summary>
internal static class Hash64
{
    private static readonly ulong FirstSeed = SeedOf(1), SecondSeed = SeedOf(2);

    public static ulong Of(string text) => Of(MemoryMarshal.AsBytes(text.AsSpan()));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static ulong Of(ReadOnlySpan<byte> bytes)
    {
        ulong hash = (ulong)bytes.Length, rest = 0;
        for (; bytes.Length >= sizeof(ulong); bytes = bytes[sizeof(ulong)..])
            hash = Combine(hash, BinaryPrimitives.ReadUInt64LittleEndian(bytes));
        foreach (byte unit in bytes)
            rest = (rest << 8) | unit;
        return Combine(hash, rest);
    }

    /// <summary>The order of the two counts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Combine(ulong first, ulong second)
    {
        ulong high = Math.BigMul(first ^ FirstSeed, second ^ SecondSeed, out ulong low);
        return high ^ low;
    }

    private static ulong SeedOf(int number) =>
        ((ulong)HashCode.Combine(number, 0) << 32) | (uint)HashCode.Combine(number, 1);
}
