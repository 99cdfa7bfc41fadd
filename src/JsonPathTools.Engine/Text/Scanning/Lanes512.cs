using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace JsonPathTools.Text;

internal readonly struct Lanes512(Vector512<byte> bytes) : ILanes<Lanes512>
{
    private readonly Vector512<byte> _bytes = bytes;

    public static int Count => Vector512<byte>.Count;

    public static int Blocks => Vector512<ulong>.Count;

    public bool IsZero => _bytes == Vector512<byte>.Zero;

    public uint TopBits => (uint)_bytes.AsUInt64().ExtractMostSignificantBits();

    public static Lanes512 Load(ref byte first) => new(Vector512.LoadUnsafe(ref first));

    public static Lanes512 All(byte value) => new(Vector512.Create(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 Table(Vector128<byte> entries) =>
        new(Vector512.Create(Vector256.Create(entries, entries), Vector256.Create(entries, entries)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 Spread(uint bits)
    {
        Vector512<ulong> places = Vector512.Create(1UL, 2, 4, 8, 16, 32, 64, 128);
        return new(Vector512.Equals(Vector512.Create((ulong)bits) & places, places).AsByte());
    }

    public static Lanes512 operator |(Lanes512 left, Lanes512 right) => new(left._bytes | right._bytes);

    public static Lanes512 operator &(Lanes512 left, Lanes512 right) => new(left._bytes & right._bytes);

    public static Lanes512 operator ^(Lanes512 left, Lanes512 right) => new(left._bytes ^ right._bytes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 operator +(Lanes512 left, Lanes512 right) =>
        new((left._bytes.AsUInt64() + right._bytes.AsUInt64()).AsByte());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 operator <<(Lanes512 masks, int count) => new((masks._bytes.AsUInt64() << count).AsByte());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 operator >>>(Lanes512 masks, int count) => new((masks._bytes.AsUInt64() >>> count).AsByte());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes512 Without(Lanes512 other) => new(Vector512.AndNot(_bytes, other._bytes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint BlocksEqualTo(Lanes512 other) =>
        (uint)Vector512.Equals(_bytes.AsUInt64(), other._bytes.AsUInt64()).ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes512 LookUp(Lanes512 indexes) => new(Avx512BW.Shuffle(_bytes, indexes._bytes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Lanes512 MinusOrZero(Lanes512 other) => new(Avx512BW.SubtractSaturate(_bytes, other._bytes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MarkEqual(Lanes512 other, ref ulong plane, nint vector) =>
        Unsafe.Add(ref plane, vector) = Vector512.Equals(_bytes, other._bytes).ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MarkBelow(Lanes512 other, ref ulong plane, nint vector) =>
        Unsafe.Add(ref plane, vector) = Vector512.LessThan(_bytes, other._bytes).ExtractMostSignificantBits();
}
