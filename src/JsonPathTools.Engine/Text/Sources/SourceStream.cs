namespace JsonPathTools.Text;

/// <summary>A stream that can only be read, from its start to its end.</summary>
internal abstract class ForwardStream : Stream
{
    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public abstract override int Read(Span<byte> buffer);

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override void Flush()
    {
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}

/// <summary>One forward pass over a source, for a decoder. It owns the source.</summary>
/// <param name="probesEnd">
/// GZipStream takes a cut-off archive for a whole one. So the end is followed by one stray byte: after a whole archive
/// it is ignored and nothing more is asked for, while in a cut-off one it is taken for data.
/// </param>
internal sealed class SourceStream(ByteSource source, bool probesEnd = false) : ForwardStream
{
    private long _position;

    public ByteSource Source => source;

    /// <summary>
    /// Whether the stray byte has been handed out. What is decoded from then on is not in the source.
    /// </summary>
    public bool HasProbed { get; private set; }

    public override long Position => _position;

    public override int Read(Span<byte> buffer)
    {
        int read = buffer.IsEmpty ? 0 : source.Read(_position, buffer);
        _position += read;
        source.Release(_position);
        if (read > 0 || buffer.IsEmpty || !probesEnd)
            return read;
        if (HasProbed)
            throw new InvalidDataException();
        HasProbed = true;
        buffer[0] = 0;
        return 1;
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
            source.Dispose();
        base.Dispose(disposing);
    }
}
