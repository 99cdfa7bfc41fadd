using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using JsonPathTools.Values;

namespace JsonPathTools.Text;

/// <summary>
/// Appends the offsets of a block's set bits to a list, and gives the list's new end. Writing a few offsets too many
/// costs less than a branch that depends on their number.
/// </summary>
/// <remarks>Bounds: the list must have room for <see cref="Slack"/> more offsets than there are bits.</remarks>
internal static class BitOffsets
{
    public const int Slack = 8;

    /// <summary>For each value of a byte, eight numbers that start with the places of its set bits.</summary>
    public static readonly int[] PlacesInByte = ListPlaces();

    [MethodImpl(Hot.Inline)]
    public static ref int AppendByTwo(ref int list, ulong bits, int start)
    {
        ref int end = ref Unsafe.Add(ref list, (nint)ulong.PopCount(bits));
        do
        {
            list = Take(ref bits, start);
            Unsafe.Add(ref list, 1) = Take(ref bits, start);
            list = ref Unsafe.Add(ref list, 2);
        }
        while (bits != 0);
        return ref end;
    }

    [MethodImpl(Hot.Inline)]
    public static ref int AppendByFour(ref int list, ulong bits, int start)
    {
        ref int end = ref Unsafe.Add(ref list, (nint)ulong.PopCount(bits));
        do
        {
            list = Take(ref bits, start);
            Unsafe.Add(ref list, 1) = Take(ref bits, start);
            Unsafe.Add(ref list, 2) = Take(ref bits, start);
            Unsafe.Add(ref list, 3) = Take(ref bits, start);
            list = ref Unsafe.Add(ref list, 4);
        }
        while (bits != 0);
        return ref end;
    }

    [MethodImpl(Hot.Inline)]
    public static ref int AppendBySix(ref int list, ulong bits, int start)
    {
        ref int end = ref Unsafe.Add(ref list, (nint)ulong.PopCount(bits));
        do
        {
            list = Take(ref bits, start);
            Unsafe.Add(ref list, 1) = Take(ref bits, start);
            Unsafe.Add(ref list, 2) = Take(ref bits, start);
            Unsafe.Add(ref list, 3) = Take(ref bits, start);
            Unsafe.Add(ref list, 4) = Take(ref bits, start);
            Unsafe.Add(ref list, 5) = Take(ref bits, start);
            list = ref Unsafe.Add(ref list, 6);
        }
        while (bits != 0);
        return ref end;
    }

    /// <summary>Takes the same time for any number of bits, and has no branch.</summary>
    /// <param name="start">The block's offset in every lane. It moves on to the next block.</param>
    [MethodImpl(Hot.Inline)]
    public static ref int AppendByTable(
        ref int list, scoped ref ulong bits, scoped ref Vector256<int> start, scoped ref int places)
    {
        ref byte bytes = ref Unsafe.As<ulong, byte>(ref bits);
        list = ref AppendByte(ref list, bytes, ref start, ref places);
        list = ref AppendByte(ref list, Unsafe.Add(ref bytes, 1), ref start, ref places);
        list = ref AppendByte(ref list, Unsafe.Add(ref bytes, 2), ref start, ref places);
        list = ref AppendByte(ref list, Unsafe.Add(ref bytes, 3), ref start, ref places);
        list = ref AppendByte(ref list, Unsafe.Add(ref bytes, 4), ref start, ref places);
        list = ref AppendByte(ref list, Unsafe.Add(ref bytes, 5), ref start, ref places);
        list = ref AppendByte(ref list, Unsafe.Add(ref bytes, 6), ref start, ref places);
        return ref AppendByte(ref list, Unsafe.Add(ref bytes, 7), ref start, ref places);
    }

    /// <summary>Gives the offset of the lowest set bit, and clears it.</summary>
    [MethodImpl(Hot.Inline)]
    public static int Take(ref ulong bits, int start)
    {
        int offset = start + BitOperations.TrailingZeroCount(bits);
        bits &= bits - 1;
        return offset;
    }

    [MethodImpl(Hot.Inline)]
    private static ref int AppendByte(ref int list, nuint bits, scoped ref Vector256<int> start, scoped ref int places)
    {
        (Vector256.LoadUnsafe(ref places, bits * 8) + start).StoreUnsafe(ref list);
        start += Vector256.Create(8);
        return ref Unsafe.Add(ref list, (nint)ulong.PopCount(bits));
    }

    private static int[] ListPlaces()
    {
        int[] places = new int[256 * 8];
        for (uint value = 0; value < 256; value++)
        {
            ulong bits = value;
            for (uint at = value * 8; bits != 0; at++)
                places[at] = Take(ref bits, 0);
        }

        return places;
    }
}
