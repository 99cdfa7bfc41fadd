using System.Runtime.CompilerServices;
using System.Text;

namespace JsonPathTools.Writing;

/// <summary>Text that grows at its end, as UTF-8.</summary>
/// <param name="drain">Takes the text so far, at each <see cref="Drain"/>.</param>
internal sealed class Utf8Buffer(Action<Utf8Buffer>? drain = null)
{
    private const int DrainLength = 64 << 10;

    private byte[] _bytes = [];

    /// <summary>Setting it cuts the text, or takes in what was written to <see cref="Reserve"/>'s span.</summary>
    public int Length { get; set; }

    public ReadOnlySpan<byte> Span => _bytes.AsSpan(0, Length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(byte value)
    {
        if (Length == _bytes.Length)
            Grow(1);
        _bytes[Length++] = value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(ReadOnlySpan<byte> bytes)
    {
        bytes.CopyTo(Reserve(bytes.Length));
        Length += bytes.Length;
    }

    /// <summary>Half of a surrogate pair becomes U+FFFD.</summary>
    public void Append(ReadOnlySpan<char> text)
    {
        if (text is [< '\u0080' and char ascii])
            Append((byte)ascii);
        else if (!text.IsEmpty)
            Length += Encoding.UTF8.GetBytes(text, Reserve(Encoding.UTF8.GetByteCount(text)));
    }

    /// <summary>Room for at least so many bytes after the text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<byte> Reserve(int count)
    {
        if (count > _bytes.Length - Length)
            Grow(count);
        return _bytes.AsSpan(Length);
    }

    /// <summary>Drains once there is enough for a write to be worth its cost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void DrainIfFull()
    {
        if (Length >= DrainLength)
            Drain();
    }

    public void Drain()
    {
        if (drain is null)
            return;
        drain(this);
        Length = 0;
    }

    /// <summary>An empty buffer that takes over this one's memory.</summary>
    public Utf8Buffer Recycle()
    {
        var successor = new Utf8Buffer { _bytes = _bytes };
        (_bytes, Length) = ([], 0);
        return successor;
    }

    public override string ToString() => Encoding.UTF8.GetString(Span);

    private void Grow(int count)
    {
        long needed = (long)Length + count;
        if (needed > Array.MaxLength / 2)
        {
            throw new LimitExceededException(
                "A value of more than 1 GB cannot be taken whole. "
                + "Select its parts with a longer path, such as one that ends in [*].");
        }

        byte[] larger = GC.AllocateUninitializedArray<byte>((int)Math.Max(256, Math.Max(needed, 2L * Length)));
        Span.CopyTo(larger);
        _bytes = larger;
    }
}
