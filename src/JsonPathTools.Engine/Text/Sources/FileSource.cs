using JsonPathTools.IO;
using Microsoft.Win32.SafeHandles;

namespace JsonPathTools.Text;

/// <summary>
/// A file that can be read at any offset. It is not mapped: a mapped file that shrinks ends the process.
/// </summary>
internal sealed class FileSource : ByteSource
{
    private readonly SafeFileHandle _file;
    private readonly long _length;

    private FileSource(SafeFileHandle file, long length)
    {
        _file = file;
        _length = length;
    }

    public override bool AllowsParallelReads => true;

    /// <summary>Shares the file with any writer, as a log needs. A pipe or a device is read as a stream.</summary>
    public static ByteSource Open(string path, CancellationToken cancellation)
    {
        // Opening a named pipe waits for its writer; like a device, it has no length.
        SafeFileHandle file = new FileInfo(path) is { Exists: true, Length: 0 }
            ? OpenCancellably(path, cancellation)
            : SharedFile.Open(path, cancellation);
        try
        {
            long length = RandomAccess.GetLength(file);
            if (length > 0)
                return new FileSource(file, length);
        }
        catch (NotSupportedException)
        {
            // It cannot seek.
        }

        return new StreamSource(new FileStream(file, FileAccess.Read, bufferSize: 0), ownsStream: true, cancellation);
    }

    /// <inheritdoc cref="ByteSource.OpenSmallFile"/>
    public static FileSource? OpenSmall(string path, long largest, CancellationToken cancellation) =>
        new FileInfo(path) is { Exists: true, Length: > 0 and long length } file
            && length <= largest
            && !file.Attributes.HasFlag(FileAttributes.ReparsePoint)
            ? new FileSource(SharedFile.Open(path, cancellation), length)
            : null;

    public override double? ShareBefore(long offset) => (double)offset / _length;

    public override void Dispose() => _file.Dispose();

    protected override int ReadStored(long offset, Span<byte> buffer)
    {
        int read = RandomAccess.Read(_file, buffer, offset);
        if (read == 0 && offset < _length && RandomAccess.GetLength(_file) < _length)
            throw Changed();
        return read;
    }

    private static SafeFileHandle OpenCancellably(string path, CancellationToken cancellation) =>
        Task.Run(() => SharedFile.Open(path, cancellation), cancellation)
            .WaitAsync(cancellation).GetAwaiter().GetResult();
}
