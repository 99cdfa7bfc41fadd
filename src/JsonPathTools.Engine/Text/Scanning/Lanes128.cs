using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace JsonPathTools.Text;

internal readonly struct Lanes128(Vector128<byte> bytes) : ILanes<Lanes128>
{
    private readonly Vector128<byte> _bytes = bytes;

    public static int Count => Vector128<byte>.Count;

    public static int Blocks => Vector128<ulong>.Count;

    public bool IsZero => _bytes == Vector128<byte>.Zero;

    public uint TopBits => _bytes.AsUInt64().ExtractMostSignificantBits();

    public static Lanes128 Load(ref byte first) => new(Vector128.LoadUnsafe(ref first));

    public static Lanes128 All(byte value) => new(Vector128.Create(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes128 Table(Vector128<byte> entries) => new(entries);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes128 Spread(uint bits)
    {
        Vector128<ulong> places = Vector128.Create(1UL, 2);
        return new(Vector128.Equals(Vector128.Create((ulong)bits) & places, places).AsByte());
    }

    public static Lanes128 operator |(Lanes128 left, Lanes128 right) => new(left._bytes | right._bytes);

    public static Lanes128 operator &(Lanes128 left, Lanes128 right) => new(left._bytes & right._bytes);

    public static Lanes128 operator ^(Lanes128 left, Lanes128 right) => new(left._bytes ^ right._bytes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes128 operator +(Lanes128 left, Lanes128 right) =>
        new((left._bytes.AsUInt64() + right._bytes.AsUInt64()).AsByte());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes128 operator <<(Lanes128 masks, int count) => new((masks._bytes.AsUInt64() << count).AsByte());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes128 operator >>>(Lanes128 masks, int count) => new((masks._bytes.AsUInt64() >>> count).AsByte());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes128 Without(Lanes128 other) => new(Vector128.AndNot(_bytes, other._bytes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint BlocksEqualTo(Lanes128 other) =>
        Vector128.Equals(_bytes.AsUInt64(), other._bytes.AsUInt64()).ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes128 LookUp(Lanes128 indexes) =>
        Ssse3.IsSupported ? new(Ssse3.Shuffle(_bytes, indexes._bytes))
        : AdvSimd.Arm64.IsSupported ? new(AdvSimd.Arm64.VectorTableLookup(_bytes, indexes._bytes))
        : new(Vector128.Shuffle(_bytes, indexes._bytes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes128 MinusOrZero(Lanes128 other) => new(Vector128.Max(_bytes, other._bytes) - other._bytes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MarkEqual(Lanes128 other, ref ulong plane, nint vector) =>
        Unsafe.Add(ref Unsafe.As<ulong, ushort>(ref plane), vector) =
            (ushort)Vector128.Equals(_bytes, other._bytes).ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MarkBelow(Lanes128 other, ref ulong plane, nint vector) =>
        Unsafe.Add(ref Unsafe.As<ulong, ushort>(ref plane), vector) =
            (ushort)Vector128.LessThan(_bytes, other._bytes).ExtractMostSignificantBits();
}
