using System.Text;

namespace JsonPathTools.Text;

/// <summary>Text in one array, with room after it so that pages can be laid over it.</summary>
internal sealed class MemorySource : ByteSource
{
    private readonly int _length;

    private MemorySource(byte[] paddedBytes, int length)
    {
        PaddedBytes = paddedBytes;
        _length = length;
    }

    public byte[] PaddedBytes { get; }

    public override bool AllowsParallelReads => true;

    public static MemorySource Of(ReadOnlySpan<byte> text)
    {
        byte[] bytes = new byte[text.Length + Sizes.Padding];
        text.CopyTo(bytes);
        return new MemorySource(bytes, text.Length);
    }

    public static MemorySource Of(string text)
    {
        // Counting takes three bytes for half a surrogate pair, whose escape takes six.
        int length = Encoding.UTF8.GetByteCount(text);
        byte[] bytes =
            new byte[(text.AsSpan().ContainsAnyInRange('\uD800', '\uDFFF') ? 2L * length : length) + Sizes.Padding];
        ReadOnlySpan<char> rest = text;
        return new MemorySource(bytes, Utf16Text.Encode(ref rest, bytes));
    }

    public static MemorySource Of(ByteSource source, CancellationToken cancellation)
    {
        const int Step = 1 << 20;
        byte[] bytes = new byte[Sizes.Page + Sizes.Padding];
        int length = 0;
        while (true)
        {
            cancellation.ThrowIfCancellationRequested();
            int read = source.Read(length, bytes.AsSpan(length, Math.Min(Step, bytes.Length - Sizes.Padding - length)));
            if (read == 0)
                break;
            length += read;
            source.Release(length);
            if (length == bytes.Length - Sizes.Padding)
                Array.Resize(ref bytes, NextSize(source, length));
        }

        if (length < bytes.Length / 2)
            Array.Resize(ref bytes, length + Sizes.Padding);
        return new MemorySource(bytes, length);
    }

    public override double? ShareBefore(long offset) => (double)offset / _length;

    public override void Dispose()
    {
    }

    protected override int ReadStored(long offset, Span<byte> buffer)
    {
        int count = (int)Math.Clamp(_length - offset, 0, buffer.Length);
        if (count > 0)
            PaddedBytes.AsSpan((int)offset, count).CopyTo(buffer);
        return count;
    }

    private static int NextSize(ByteSource source, int length)
    {
        double needed = source is FileSource ? Math.Max(length / source.ShareBefore(length)!.Value, length) : length;
        if (needed + Sizes.Page > Array.MaxLength)
        {
            throw new LimitExceededException(
                "A text of more than 2 GB cannot be kept in memory. Give the file to -Path instead, which streams it.");
        }

        return (int)Math.Min(needed > length ? needed + Sizes.Page : 2.0 * length, Array.MaxLength);
    }
}
