using System.IO.Compression;
using System.Text;

namespace JsonPathTools.Text;

/// <summary>Text that can be read at any offset: always UTF-8 without a leading mark, however it is stored.</summary>
internal abstract class ByteSource : IDisposable
{
    // Where the text starts in the stored bytes: after a UTF-8 mark.
    private int _origin;

    public string? Path { get; private set; }

    public TextFormat Format { get; private set; } = TextFormat.Plain;

    /// <summary>Whether another thread may read at the same time, and never waits long.</summary>
    public virtual bool AllowsParallelReads => false;

    /// <summary>Whether more text may be appended after a read has found the end.</summary>
    public virtual bool IsOpen => false;

    /// <summary>Whether <see cref="Release"/> frees anything.</summary>
    public virtual bool Forgets => false;

    /// <summary>Where the text read so far first has stored bytes that its encoding does not define.</summary>
    public virtual long? FirstUndecodable => null;

    public static ByteSource OpenFile(
        string path, Encoding? encoding = null, CancellationToken cancellation = default) =>
        DecodeFile(FileSource.Open(path, cancellation), path, encoding, cancellation);

    /// <summary>Null for a file that is larger or empty, and for a pipe or a device, which are left unopened.</summary>
    public static ByteSource? OpenSmallFile(
        string path, long largest, Encoding? encoding, CancellationToken cancellation) =>
        FileSource.OpenSmall(path, largest, cancellation) is { } file
            ? DecodeFile(file, path, encoding, cancellation)
            : null;

    /// <summary>Reads from the stream's current position, and leaves it open.</summary>
    public static ByteSource FromStream(
        Stream stream, Encoding? encoding = null, CancellationToken cancellation = default) =>
        Decode(new StreamSource(stream, ownsStream: false, cancellation), encoding, cancellation);

    public static ByteSource FromText(string text) => MemorySource.Of(text);

    public static ByteSource FromUtf8(ReadOnlyMemory<byte> bytes) => MemorySource.Of(bytes.Span);

    /// <summary>Unpacks and decodes stored bytes as they need. The result owns <paramref name="stored"/>.</summary>
    public static ByteSource Decode(ByteSource stored, Encoding? encoding, CancellationToken cancellation)
    {
        try
        {
            Span<byte> head = stackalloc byte[4];
            int length = stored.ReadHead(head);
            bool isGzip = head[..length] is [0x1F, 0x8B, ..];
            if (isGzip)
            {
                stored = Inflate(new SourceStream(stored, probesEnd: true), cancellation);
                length = stored.ReadHead(head);
            }

            TextFormat format = TextFormat.Detect(head[..length], encoding, isGzip);
            stored._origin = format.Mark.Length;
            if (!format.IsUtf8)
                stored = Transcode(new SourceStream(stored), format, cancellation);
            stored.Format = format;
            return stored;
        }
        catch
        {
            stored.Dispose();
            throw;
        }
    }

    /// <summary>Reads at least one byte, or none at the end of the text.</summary>
    public int Read(long offset, Span<byte> buffer) => ReadStored(offset + _origin, buffer);

    /// <summary>Reads fewer than <paramref name="least"/> bytes only at the end of the text.</summary>
    public int ReadAtLeast(long offset, Span<byte> buffer, int least)
    {
        int filled = 0;
        for (int read; filled < least && (read = Read(offset + filled, buffer[filled..])) > 0;)
            filled += read;
        return filled;
    }

    /// <summary>
    /// For a look at the text around a fault: a damaged archive, or text that is gone, gives nothing.
    /// </summary>
    public int ReadWhatIsThere(long offset, Span<byte> buffer)
    {
        try
        {
            return Read(offset, buffer);
        }
        catch (Exception lost) when (lost is InvalidDataException or TextReleasedException)
        {
            return 0;
        }
    }

    /// <summary>
    /// The share of the stored bytes that lies before <paramref name="offset"/>, where their number is known.
    /// </summary>
    public virtual double? ShareBefore(long offset) => null;

    /// <summary>Promises that nothing before <paramref name="offset"/> will be read again.</summary>
    public virtual void Release(long offset)
    {
    }

    /// <summary>Reads the whole text into memory, for documents that outlive their file.</summary>
    public MemorySource ToMemory(CancellationToken cancellation)
    {
        MemorySource copy = MemorySource.Of(this, cancellation);
        (copy.Path, copy.Format) = (Path, Format);
        return copy;
    }

    public IOException Changed() =>
        new($"{Path} shrank or changed while it was being read. Try again, or query a copy of it.");

    public abstract void Dispose();

    protected abstract int ReadStored(long offset, Span<byte> buffer);

    // Two bytes settle plain UTF-8, so a pipe is not kept waiting for more.
    private int ReadHead(Span<byte> head)
    {
        try
        {
            int length = ReadAtLeast(0, head, 2);
            return head[..length] is [> 0 and < 0x80, > 0, ..] ? length : ReadAtLeast(0, head, head.Length);
        }
        catch (InvalidDataException)
        {
            // The scanner meets the damage again, and reports it as it does anywhere else.
            return 0;
        }
    }

    private static ByteSource DecodeFile(
        ByteSource file, string path, Encoding? encoding, CancellationToken cancellation)
    {
        ByteSource source = Decode(file, encoding, cancellation);
        source.Path = path;
        return source;
    }

    private static StreamSource Inflate(SourceStream packed, CancellationToken cancellation) =>
        new(new GZipStream(packed, CompressionMode.Decompress), packed, cancellation);

    private static StreamSource Transcode(SourceStream stored, TextFormat format, CancellationToken cancellation) =>
        new(new DecodingStream(stored, format.Encoding), stored, cancellation);
}
