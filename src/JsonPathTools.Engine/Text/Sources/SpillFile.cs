using JsonPathTools.IO;

namespace JsonPathTools.Text;

/// <summary>A temporary file that only its owner can read, and that is gone however the process ends.</summary>
internal sealed class SpillFile : IDisposable
{
    private readonly FileStream _stream;

    /// <param name="start">The offset in the text of the file's first byte.</param>
    public SpillFile(long start)
    {
        Start = start;
        string path = Path.Combine(Path.GetTempPath(), $"JsonPathTools-{Guid.NewGuid():N}.tmp");
        var options = new FileStreamOptions
        {
            Mode = FileMode.CreateNew,
            Access = FileAccess.ReadWrite,
            Share = FileShare.None,
            BufferSize = 0,
        };
        if (OperatingSystem.IsWindows())
            options.Options = FileOptions.DeleteOnClose;
        else
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;

        try
        {
            _stream = new FileStream(path, options);
        }
        catch (Exception cause) when (cause is IOException or UnauthorizedAccessException)
        {
            throw Failure(cause);
        }

        if (!OperatingSystem.IsWindows())
            File.Delete(path);
    }

    public long Start { get; }

    public int Read(long offset, Span<byte> buffer) =>
        RandomAccess.Read(_stream.SafeFileHandle, buffer, offset - Start);

    public void Write(long offset, ReadOnlySpan<byte> bytes)
    {
        try
        {
            RandomAccess.Write(_stream.SafeFileHandle, bytes, offset - Start);
        }
        catch (Exception cause) when (FileErrors.IsFailure(cause))
        {
            throw Failure(cause);
        }
    }

    public void Dispose() => _stream.Dispose();

    private static IOException Failure(Exception cause) => new(
        $"This input is too large to hold in memory, and a temporary file failed: {FileErrors.Describe(cause)} "
        + "Point TMPDIR (TEMP on Windows) at a folder with room, or query an unpacked UTF-8 file.",
        cause);
}
