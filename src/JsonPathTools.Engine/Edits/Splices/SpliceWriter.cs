using System.Buffers;
using System.Text;
using JsonPathTools.Text;

namespace JsonPathTools.Edits;

/// <summary>
/// Applies splices to a source as they come, so they cost neither memory nor a second pass. The output is opened only
/// at the first byte that differs from the source: an edit that changes nothing writes nothing.
/// </summary>
internal sealed class SpliceWriter(ByteSource source, Func<ByteSink> open, ReadOptions options)
    : SpliceOutput, IDisposable
{
    private const int BufferSize = 256 << 10;

    private readonly TextWindow _source = new(source, BufferSize);
    private readonly byte[] _buffer = ArrayPool<byte>.Shared.Rent(BufferSize);
    private ByteSink? _output;
    private int _buffered;
    private long _reached;

    // How far the source has been copied or cut.
    private long _position;

    // Until the output is open, it is the source up to here.
    private long _sameLength;

    public bool HasChanged => _output is not null;

    public override void Cut(long start, long end)
    {
        Copy(_position, start);
        _position = end;
    }

    public override void Copy(long start, long end)
    {
        if (_output is null && start == _sameLength)
        {
            _sameLength = end;
            return;
        }

        while (_source.Slice(start, end) is { IsEmpty: false } bytes)
        {
            // Opening reads the source too, so it must come before the bytes are taken.
            if (_output is null)
            {
                Open();
                bytes = _source.Slice(start, end);
            }

            _reached = start;
            Put(bytes);
            start += bytes.Length;
        }

        if (start < end && end != long.MaxValue)
            throw source.Changed();
    }

    public override void Write(ReadOnlySpan<char> text)
    {
        if (_output is not null && Encoding.UTF8.TryGetBytes(text, _buffer.AsSpan(_buffered), out int written))
        {
            _buffered += written;
            return;
        }

        byte[] bytes = new byte[Encoding.UTF8.GetByteCount(text)];
        Encoding.UTF8.GetBytes(text, bytes);
        if (_output is null && _source.HasAt(_sameLength, bytes))
        {
            _sameLength += bytes.Length;
            return;
        }

        Open();
        Put(bytes);
    }

    /// <summary>Copies the rest of the source. An unchanged one is written only if <paramref name="always"/>.</summary>
    public void Finish(bool always)
    {
        if (always || _position != _sameLength)
            Open();
        Copy(_position, long.MaxValue);
        Flush();
    }

    public void Dispose()
    {
        _source.Dispose();
        ArrayPool<byte>.Shared.Return(_buffer);
    }

    private void Open()
    {
        if (_output is not null)
            return;
        _output = open();
        Copy(0, _sameLength);
    }

    private void Put(ReadOnlySpan<byte> bytes)
    {
        bool isLong = bytes.Length > BufferSize / 2;
        if (isLong || bytes.Length > _buffer.Length - _buffered)
            Flush();
        if (isLong)
        {
            _output!(bytes);
            return;
        }

        bytes.CopyTo(_buffer.AsSpan(_buffered));
        _buffered += bytes.Length;
    }

    private void Flush()
    {
        options.Cancellation.ThrowIfCancellationRequested();
        options.Progress?.Invoke(_reached);
        _output?.Invoke(_buffer.AsSpan(0, _buffered));
        _buffered = 0;
    }
}
