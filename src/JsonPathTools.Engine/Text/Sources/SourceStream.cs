namespace JsonPathTools.Text;

/// <summary>One forward pass over a source, for the runtime's decoders. It owns the source.</summary>
/// <param name="probesEnd">
/// GZipStream takes a cut-off archive for a whole one. So the end is followed by one stray byte: after a whole archive it is
/// ignored and nothing more is asked for, while in a cut-off one it is taken for data.
/// </param>
internal sealed class SourceStream(ByteSource source, bool probesEnd = false) : Stream
{
    private long _position;

    public ByteSource Source => source;

    /// <summary>Whether the stray byte has been handed out. Whatever is decoded from then on is not in the source.</summary>
    public bool HasProbed { get; private set; }

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => _position;
        set => throw new NotSupportedException();
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override int Read(Span<byte> buffer)
    {
        int read = buffer.IsEmpty ? 0 : source.Read(_position, buffer);
        source.Release(_position += read);
        if (read > 0 || buffer.IsEmpty || !probesEnd)
            return read;
        if (HasProbed)
            throw new InvalidDataException();
        HasProbed = true;
        buffer[0] = 0;
        return 1;
    }

    public override void Flush()
    {
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        if (disposing)
            source.Dispose();
        base.Dispose(disposing);
    }
}
