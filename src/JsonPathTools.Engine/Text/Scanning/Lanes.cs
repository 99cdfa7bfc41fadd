using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace JsonPathTools.Text;

/// <summary>The few byte-wise operations that the kernels need, so that one kernel serves every vector width.</summary>
internal interface ILanes<TSelf>
    where TSelf : struct, ILanes<TSelf>
{
    static abstract int Count { get; }

    static abstract TSelf Load(ref byte first);

    static abstract TSelf All(byte value);

    static abstract TSelf operator |(TSelf left, TSelf right);

    TSelf Is(TSelf other);

    TSelf IsBelow(TSelf other);

    /// <summary>Writes the top bit of each lane into <paramref name="mask"/>, from bit <paramref name="firstBit"/> on.</summary>
    void StoreBits(ref ulong mask, int firstBit);
}

internal readonly struct Lanes128(Vector128<byte> bytes) : ILanes<Lanes128>
{
    private readonly Vector128<byte> _bytes = bytes;

    public static int Count => Vector128<byte>.Count;

    public static Lanes128 Load(ref byte first) => new(Vector128.LoadUnsafe(ref first));

    public static Lanes128 All(byte value) => new(Vector128.Create(value));

    public static Lanes128 operator |(Lanes128 left, Lanes128 right) => new(left._bytes | right._bytes);

    public Lanes128 Is(Lanes128 other) => new(Vector128.Equals(_bytes, other._bytes));

    public Lanes128 IsBelow(Lanes128 other) => new(Vector128.LessThan(_bytes, other._bytes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void StoreBits(ref ulong mask, int firstBit) =>
        Unsafe.Add(ref Unsafe.As<ulong, ushort>(ref mask), firstBit / 16) = (ushort)_bytes.ExtractMostSignificantBits();
}

internal readonly struct Lanes256(Vector256<byte> bytes) : ILanes<Lanes256>
{
    private readonly Vector256<byte> _bytes = bytes;

    public static int Count => Vector256<byte>.Count;

    public static Lanes256 Load(ref byte first) => new(Vector256.LoadUnsafe(ref first));

    public static Lanes256 All(byte value) => new(Vector256.Create(value));

    public static Lanes256 operator |(Lanes256 left, Lanes256 right) => new(left._bytes | right._bytes);

    public Lanes256 Is(Lanes256 other) => new(Vector256.Equals(_bytes, other._bytes));

    public Lanes256 IsBelow(Lanes256 other) => new(Vector256.LessThan(_bytes, other._bytes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void StoreBits(ref ulong mask, int firstBit) =>
        Unsafe.Add(ref Unsafe.As<ulong, uint>(ref mask), firstBit / 32) = _bytes.ExtractMostSignificantBits();
}

internal readonly struct Lanes512(Vector512<byte> bytes) : ILanes<Lanes512>
{
    private readonly Vector512<byte> _bytes = bytes;

    public static int Count => Vector512<byte>.Count;

    public static Lanes512 Load(ref byte first) => new(Vector512.LoadUnsafe(ref first));

    public static Lanes512 All(byte value) => new(Vector512.Create(value));

    public static Lanes512 operator |(Lanes512 left, Lanes512 right) => new(left._bytes | right._bytes);

    public Lanes512 Is(Lanes512 other) => new(Vector512.Equals(_bytes, other._bytes));

    public Lanes512 IsBelow(Lanes512 other) => new(Vector512.LessThan(_bytes, other._bytes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void StoreBits(ref ulong mask, int firstBit) =>
        mask = _bytes.ExtractMostSignificantBits();
}
