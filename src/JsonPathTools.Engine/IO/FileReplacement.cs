using System.IO.Compression;
using System.Text;
using JsonPathTools.Errors;

namespace JsonPathTools.IO;

/// <summary>
/// One safe write of a file. The lock is taken before the old text is read; the new text goes to a side file, is flushed to
/// disk, and is renamed over the old. Until <see cref="Commit"/> the file is untouched, and disposing leaves no trace.
/// </summary>
internal sealed class FileReplacement : IDisposable
{
    private const UnixFileMode AnyWrite = UnixFileMode.UserWrite | UnixFileMode.GroupWrite | UnixFileMode.OtherWrite;

    // A flush cannot be cancelled, so none may have much to do.
    private const int FlushInterval = 256 << 20;

    private readonly string _path;
    private readonly bool _force;
    private readonly FileLock _lock;
    private readonly FileInfo _before;
    private string _sidePath = "";
    private FileStream? _side;
    private Stream? _text;
    private long _unflushed;

    public FileReplacement(string path, bool force, CancellationToken cancellation)
    {
        _path = RealPath.Of(path);
        _force = force;
        if (Directory.Exists(_path) || FileFacts.Of(_path) is { IsRegular: false })
            throw new EditFailedException($"'{Printable.Of(path)}' is not an ordinary file, so it cannot be written. Name a file with -OutFile, or pipe the text in.");
        if (!Directory.Exists(Path.GetDirectoryName(_path)))
            throw new DirectoryNotFoundException($"Cannot write '{Printable.Of(path)}': its folder does not exist.");
        _lock = new FileLock(_path, cancellation);
        _before = new FileInfo(_path);
        _before.Refresh();
    }

    // Root may write anything, but a file that no one else may write is meant to stay as it is.
    private bool IsReadOnly =>
        _before.Exists && (OperatingSystem.IsWindows() ? _before.IsReadOnly : (_before.UnixFileMode & AnyWrite) == 0 || !UnixFile.IsWritable(_path));

    /// <summary>Starts the new text.</summary>
    public void Open(string? origin, byte[] mark, Encoding? encoding)
    {
        if (IsReadOnly && !_force)
            throw new EditFailedException($"'{Printable.Of(_path)}' is read-only. Use -Force to change it anyway, or -OutFile to write elsewhere.");

        _sidePath = SideFile.Claim(_path);
        _text = _side = SideFile.Create(_sidePath, _path, File.Exists(origin) ? origin : null);
        if (OutputFile.IsGzipName(_path))
            _text = new GZipStream(_side, CompressionLevel.Optimal, leaveOpen: true);
        _text.Write(mark);
        if (encoding is not null)
            _text = Encoding.CreateTranscodingStream(_text, EscapingFallback.AddTo(encoding), Encoding.UTF8, leaveOpen: _text == _side);
    }

    /// <summary>Puts what was written in the file's place.</summary>
    public void Commit()
    {
        if (_text != _side)
            _text!.Dispose();
        _side!.Flush(flushToDisk: true);
        _side.Dispose();

        var now = new FileInfo(_path);
        if (_before.Exists && now.Exists && (now.LastWriteTimeUtc != _before.LastWriteTimeUtc || now.Length != _before.Length))
            throw new EditFailedException($"Another program changed '{Printable.Of(_path)}' during the edit, so the edit was not saved. Run it again.");

        if (!now.Exists)
            File.Move(_sidePath, _path);
        else if (OperatingSystem.IsWindows() || !TryRenameOver())
            WriteThroughReadOnly();
        if (!OperatingSystem.IsWindows())
            UnixFile.FlushFolder(Path.GetDirectoryName(_path)!);
    }

    public void Dispose()
    {
        using (_lock)
        {
            _side?.Dispose();
            if (_side is not null && File.Exists(_sidePath))
                File.Delete(_sidePath);
        }
    }

    public void Write(ReadOnlySpan<byte> bytes)
    {
        _text!.Write(bytes);
        _unflushed += bytes.Length;
        if (_unflushed < FlushInterval)
            return;
        _side!.Flush(flushToDisk: true);
        _unflushed = 0;
    }

    // A rename asks nothing of the old file on Unix. Every other way in needs it to be writable.
    private void WriteThroughReadOnly()
    {
        bool isReadOnly = IsReadOnly;
        if (isReadOnly)
            SetReadOnly(false);
        try
        {
            if (!OperatingSystem.IsWindows() || !TryRenameOver())
                InPlaceCopy.Run(_sidePath, _path);
        }
        finally
        {
            if (isReadOnly)
                SetReadOnly(true);
        }
    }

    private void SetReadOnly(bool isReadOnly)
    {
        if (OperatingSystem.IsWindows())
            new FileInfo(_path).IsReadOnly = isReadOnly;
        else
            File.SetUnixFileMode(_path, isReadOnly ? _before.UnixFileMode : _before.UnixFileMode | UnixFileMode.UserWrite);
    }

    // False for a file with other names, one whose owner cannot be kept, a mount point, or one that Windows holds open.
    private bool TryRenameOver()
    {
        if (FileFacts.Of(_path) is not { Links: 1 } facts)
            return false;
        try
        {
            if (OperatingSystem.IsWindows())
                File.Replace(_sidePath, _path, destinationBackupFileName: null);
            else if (UnixFile.TryCopyAccess(_path, facts, _sidePath))
                File.Move(_sidePath, _path, overwrite: true);
            else
                return false;
            return true;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }
}
