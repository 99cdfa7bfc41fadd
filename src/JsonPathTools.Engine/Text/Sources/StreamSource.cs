using JsonPathTools.Errors;

namespace JsonPathTools.Text;

/// <summary>A spool that fills itself from a stream, no further than it is read.</summary>
internal sealed class StreamSource : Spool
{
    private readonly Stream _stream;
    private readonly bool _ownsStream;
    private readonly SourceStream? _stored;
    private readonly CancellationToken _cancellation;
    private InvalidDataException? _damage;
    private bool _isAtEnd;

    public StreamSource(Stream stream, bool ownsStream, CancellationToken cancellation)
    {
        _stream = stream;
        _ownsStream = ownsStream;
        _cancellation = cancellation;
        Close();
    }

    /// <param name="decoded">Unpacks or decodes <paramref name="stored"/>, and owns it.</param>
    public StreamSource(Stream decoded, SourceStream stored, CancellationToken cancellation)
        : this(decoded, ownsStream: true, cancellation) => _stored = stored;

    public override long? FirstUndecodable => (_stream as DecodingStream)?.FirstUndecodable;

    // The stored bytes are read just ahead of the text, whatever the ratio between the two.
    public override double? ShareBefore(long offset) => _stored?.Source.ShareBefore(_stored.Position);

    public override void Dispose()
    {
        if (_ownsStream)
            _stream.Dispose();
        base.Dispose();
    }

    protected override int ReadStored(long offset, Span<byte> buffer)
    {
        // A file's decoder hands out little at a time, but never waits: it may as well fill the buffer.
        long wanted = offset + (_stored?.Source is FileSource ? buffer.Length : 1);
        while (Length < wanted && !_isAtEnd)
            Pull();
        return offset >= Length && _damage is not null ? throw _damage : base.ReadStored(offset, buffer);
    }

    private void Pull()
    {
        _cancellation.ThrowIfCancellationRequested();
        try
        {
            bool neverWaits = _stored is not null || _stream.GetType() == typeof(MemoryStream);
            int read = neverWaits ? _stream.Read(Room()) : ReadCancellably(Room());
            if (read > 0 && _stored is { HasProbed: true })
                throw new InvalidDataException();
            Commit(read);
            _isAtEnd = read == 0;
        }
        catch (InvalidDataException damage)
        {
            // The text before the damage is still read.
            (_damage, _isAtEnd) = (damage, true);
        }
    }

    // Not every stream honours the token, so the wait is what gets cancelled.
    private int ReadCancellably(ArraySegment<byte> room)
    {
        try
        {
            return _stream.ReadAsync(room, _cancellation).AsTask().WaitAsync(_cancellation).GetAwaiter().GetResult();
        }
        catch (OperationCanceledException)
        {
            AbandonChunks();
            if (_cancellation.IsCancellationRequested)
                throw;
            throw new IOException("The stream cannot be read: it has timed out or was cancelled.");
        }
        catch (Exception error) when (error is not (IOException or InvalidDataException or OutOfMemoryException))
        {
            // The user's stream may throw anything.
            throw new IOException($"The stream cannot be read: {Printable.Of(error.Message, 300)}", error);
        }
    }
}
