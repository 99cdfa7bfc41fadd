using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;

namespace JsonPathTools.Text;

/// <summary>
/// A hash that is the same for every spelling of a name. It differs between processes, so no input can be made to
/// collide.
/// </summary>
internal static class NameHash
{
    private const ulong EachByte = 0x0101_0101_0101_0101;

    private static readonly ulong Seed = (ulong)HashCode.Combine(0) * 0x1_0000_0001;

    /// <summary>
    /// Finds the closing quote while it hashes, eight bytes at a time; the page's padding covers the last read.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Of(Page page, int token)
    {
        byte[] bytes = page.Bytes;
        int at = page.Offsets[token] + 1;
        if (bytes[at - 1] == '"')
        {
            for (ulong hash = Seed; ; at += sizeof(ulong))
            {
                ulong word = BinaryPrimitives.ReadUInt64LittleEndian(bytes.AsSpan(at, sizeof(ulong)));
                ulong stops = FirstZero(word ^ (EachByte * '"')) | FirstZero(word ^ (EachByte * '\\'));
                if (stops == 0)
                {
                    hash = Mix(hash ^ word);
                    continue;
                }

                int bits = BitOperations.TrailingZeroCount(stops) - 7;
                if ((byte)(word >> bits) != '"')
                    break;
                return Mix(hash ^ (word & ((1UL << bits) - 1)));
            }
        }

        return OfDecoded(page.TextFrom(token));
    }

    private static ulong OfDecoded(ReadOnlySpan<byte> token)
    {
        ReadOnlySpan<byte> name = Strings.Content(token, out bool hasEscapes);
        if (hasEscapes)
            name = Encoding.UTF8.GetBytes(Strings.Decode(token) ?? "");

        ulong hash = Seed, rest = 0;
        for (; name.Length >= sizeof(ulong); name = name[sizeof(ulong)..])
            hash = Mix(hash ^ BinaryPrimitives.ReadUInt64LittleEndian(name));
        for (int i = 0; i < name.Length; i++)
            rest |= (ulong)name[i] << (8 * i);
        return Mix(hash ^ rest);
    }

    // The top bit of the lowest zero byte is set; those above it may be, too.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong FirstZero(ulong word) => (word - EachByte) & ~word & (EachByte * 0x80);

    // Every step can be undone, so two names of one word never meet.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Mix(ulong value) => (value ^ (value >> 29)) * 0x9E37_79B9_7F4A_7C15;
}
