using System.Runtime.Intrinsics;

namespace JsonPathTools.Text;

/// <summary>
/// The few vector operations that the kernels need, so that one kernel serves every width. A vector holds either bytes
/// of text, or the 64-bit masks of several blocks; shifts and sums work on those masks. A comparison and the gathering
/// of its bits are one operation, since only then does the JIT keep the result in a mask register.
/// </summary>
internal interface ILanes<TSelf>
    where TSelf : struct, ILanes<TSelf>
{
    /// <summary>How many bytes a vector holds.</summary>
    static abstract int Count { get; }

    /// <summary>How many masks a vector holds.</summary>
    static abstract int Blocks { get; }

    bool IsZero { get; }

    /// <summary>The last bit of each mask.</summary>
    uint TopBits { get; }

    static abstract TSelf Load(ref byte first);

    static abstract TSelf All(byte value);

    /// <summary>Sixteen bytes for <see cref="LookUp"/>.</summary>
    static abstract TSelf Table(Vector128<byte> entries);

    /// <summary>A full mask for each set bit, and an empty one for each other.</summary>
    static abstract TSelf Spread(uint bits);

    static abstract TSelf operator |(TSelf left, TSelf right);

    static abstract TSelf operator &(TSelf left, TSelf right);

    static abstract TSelf operator ^(TSelf left, TSelf right);

    static abstract TSelf operator +(TSelf left, TSelf right);

    static abstract TSelf operator <<(TSelf masks, int count);

    static abstract TSelf operator >>>(TSelf masks, int count);

    TSelf Without(TSelf other);

    /// <summary>A bit for each mask that is equal.</summary>
    uint BlocksEqualTo(TSelf other);

    /// <summary>This table's entry for each byte, which must be below 16.</summary>
    TSelf LookUp(TSelf indexes);

    /// <summary>Subtracts bytes, stopping at zero.</summary>
    TSelf MinusOrZero(TSelf other);

    /// <summary>
    /// Writes a bit for each equal byte into a plane, in the place of the text's vector number
    /// <paramref name="vector"/>.
    /// </summary>
    void MarkEqual(TSelf other, ref ulong plane, nint vector);

    /// <summary>The same, for each byte that is less.</summary>
    void MarkBelow(TSelf other, ref ulong plane, nint vector);
}
