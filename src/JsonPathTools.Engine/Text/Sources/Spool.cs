using System.Buffers;
using System.Runtime.CompilerServices;

namespace JsonPathTools.Text;

/// <summary>
/// Text that arrives once, kept so that it can be read again until it is released. The newest part is in memory;
/// what does not fit moves to a private temporary file.
/// </summary>
internal class Spool : ByteSource
{
    private const int ChunkSize = 256 << 10;

    private readonly List<byte[]> _chunks = [];

    // Above what is checked before a first result, so that a forward pass never needs the file.
    private long _memoryLimit = Sizes.CheckedBytes + (4 << 20);
    private long _memoryStart;
    private SpillFile? _file;
    private bool _isOpen = true;

    public long Length { get; private set; }

    public override bool IsOpen => _isOpen;

    public override bool Forgets => true;

    public void Append(ReadOnlySpan<byte> bytes)
    {
        while (!bytes.IsEmpty)
        {
            ArraySegment<byte> room = Room();
            int count = Math.Min(room.Count, bytes.Length);
            bytes[..count].CopyTo(room);
            bytes = bytes[count..];
            Commit(count);
        }
    }

    [SkipLocalsInit]
    public void Append(ReadOnlySpan<char> text)
    {
        // What the caller holds in memory anyway is not worth writing to disk.
        _memoryLimit = Math.Max(_memoryLimit, (3L * text.Length) + ChunkSize);
        Span<byte> utf8 = stackalloc byte[4096];
        while (!text.IsEmpty)
            Append(utf8[..Utf16Text.Encode(ref text, utf8)]);
    }

    /// <summary>Says that nothing more will be appended.</summary>
    public void Close() => _isOpen = false;

    public override void Release(long offset)
    {
        if (offset < _memoryStart)
            return;
        _file?.Dispose();
        _file = null;
        while (_memoryStart + ChunkSize <= Math.Min(offset, Length))
            DropOldestChunk();
    }

    public override void Dispose()
    {
        _file?.Dispose();
        while (_chunks.Count > 0)
            DropOldestChunk();
    }

    /// <summary>Free memory at the end of the text, for <see cref="Commit"/>.</summary>
    protected ArraySegment<byte> Room()
    {
        int used = (int)(Length % ChunkSize);
        if (Length == _memoryStart + ((long)_chunks.Count * ChunkSize))
        {
            if (Length - _memoryStart >= _memoryLimit)
            {
                _file ??= new SpillFile(_memoryStart);
                _file.Write(_memoryStart, _chunks[0].AsSpan(0, ChunkSize));
                DropOldestChunk();
            }

            _chunks.Add(ArrayPool<byte>.Shared.Rent(ChunkSize));
        }

        return new ArraySegment<byte>(_chunks[^1], used, ChunkSize - used);
    }

    protected void Commit(int count) => Length += count;

    /// <summary>Lets go of memory that a read which was given up may still write to.</summary>
    protected void AbandonChunks() => _chunks.Clear();

    protected override int ReadStored(long offset, Span<byte> buffer)
    {
        if (offset < _memoryStart)
            return offset >= _file?.Start ? _file.Read(offset, buffer) : throw new TextReleasedException();

        int filled = 0;
        while (filled < buffer.Length && offset < Length)
        {
            int start = (int)(offset % ChunkSize);
            int count = (int)Math.Min(Math.Min(ChunkSize - start, buffer.Length - filled), Length - offset);
            _chunks[(int)((offset - _memoryStart) / ChunkSize)].AsSpan(start, count).CopyTo(buffer[filled..]);
            filled += count;
            offset += count;
        }

        return filled;
    }

    private void DropOldestChunk()
    {
        ArrayPool<byte>.Shared.Return(_chunks[0]);
        _chunks.RemoveAt(0);
        _memoryStart += ChunkSize;
    }
}
