using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace JsonPathTools.Text;

internal readonly struct Lanes256(Vector256<byte> bytes) : ILanes<Lanes256>
{
    private readonly Vector256<byte> _bytes = bytes;

    public static int Count => Vector256<byte>.Count;

    public static int Blocks => Vector256<ulong>.Count;

    public bool IsZero => _bytes == Vector256<byte>.Zero;

    public uint TopBits => _bytes.AsUInt64().ExtractMostSignificantBits();

    public static Lanes256 Load(ref byte first) => new(Vector256.LoadUnsafe(ref first));

    public static Lanes256 All(byte value) => new(Vector256.Create(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 Table(Vector128<byte> entries) => new(Vector256.Create(entries, entries));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 Spread(uint bits)
    {
        Vector256<ulong> places = Vector256.Create(1UL, 2, 4, 8);
        return new(Vector256.Equals(Vector256.Create((ulong)bits) & places, places).AsByte());
    }

    public static Lanes256 operator |(Lanes256 left, Lanes256 right) => new(left._bytes | right._bytes);

    public static Lanes256 operator &(Lanes256 left, Lanes256 right) => new(left._bytes & right._bytes);

    public static Lanes256 operator ^(Lanes256 left, Lanes256 right) => new(left._bytes ^ right._bytes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 operator +(Lanes256 left, Lanes256 right) =>
        new((left._bytes.AsUInt64() + right._bytes.AsUInt64()).AsByte());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 operator <<(Lanes256 masks, int count) => new((masks._bytes.AsUInt64() << count).AsByte());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes256 operator >>>(Lanes256 masks, int count) => new((masks._bytes.AsUInt64() >>> count).AsByte());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes256 Without(Lanes256 other) => new(Vector256.AndNot(_bytes, other._bytes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint BlocksEqualTo(Lanes256 other) =>
        Vector256.Equals(_bytes.AsUInt64(), other._bytes.AsUInt64()).ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes256 LookUp(Lanes256 indexes) => new(Avx2.Shuffle(_bytes, indexes._bytes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes256 MinusOrZero(Lanes256 other) => new(Avx2.SubtractSaturate(_bytes, other._bytes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MarkEqual(Lanes256 other, ref ulong plane, nint vector) =>
        Unsafe.Add(ref Unsafe.As<ulong, uint>(ref plane), vector) =
            Vector256.Equals(_bytes, other._bytes).ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MarkBelow(Lanes256 other, ref ulong plane, nint vector) =>
        Unsafe.Add(ref Unsafe.As<ulong, uint>(ref plane), vector) =
            Vector256.LessThan(_bytes, other._bytes).ExtractMostSignificantBits();
}
