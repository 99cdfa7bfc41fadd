using System.Buffers;

namespace JsonPathTools.Text;

/// <summary>
/// A copy of a stretch of a text that only one thread may read, at the same offsets, for another thread.
/// </summary>
internal sealed class SourceExcerpt : ByteSource
{
    private readonly byte[] _bytes;
    private readonly long _start;

    public SourceExcerpt(ByteSource source, long start, int length)
    {
        _bytes = ArrayPool<byte>.Shared.Rent(length);
        _start = start;
        Length = source.ReadAtLeast(start, _bytes.AsSpan(0, length), length);
    }

    /// <summary>Less than was asked for if the text ends first.</summary>
    public int Length { get; }

    public override void Dispose() => ArrayPool<byte>.Shared.Return(_bytes);

    protected override int ReadStored(long offset, Span<byte> buffer)
    {
        if (offset < _start)
            throw new TextReleasedException();
        int count = (int)Math.Clamp(_start + Length - offset, 0, buffer.Length);
        if (count > 0)
            _bytes.AsSpan((int)(offset - _start), count).CopyTo(buffer);
        return count;
    }
}
