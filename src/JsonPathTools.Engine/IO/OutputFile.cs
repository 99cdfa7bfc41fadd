using System.IO.Compression;
using System.Text;
using JsonPathTools.Errors;

namespace JsonPathTools.IO;

/// <summary>
/// Writes a file whole or not at all, gzipped if its name ends in .gz. The new text goes to a temporary file beside it,
/// so until <see cref="Commit"/> the old file is untouched, and disposing leaves no trace. Whatever fails is an
/// <see cref="EditFailedException"/> that says what became of the file. Use it on one thread, which holds its lock.
/// </summary>
internal sealed class OutputFile : IDisposable
{
    private readonly IFileSystem _files;
    private readonly string _path;
    private readonly bool _force;
    private readonly CancellationToken _cancellation;
    private readonly IDisposable _lock;
    private readonly FileFacts? _old;
    private string? _temporaryPath;
    private string? _keptLeftover;
    private Stream? _temporary;
    private Stream? _text;
    private FileCommit? _commit;
    private EarlyFlush? _flush;

    /// <summary>Starts a file whose bytes are stored as they are given.</summary>
    /// <param name="path">A full path. The file need not exist, but its folder must.</param>
    /// <param name="origin">The file that the bytes come from, if any. A new file is private if that one is.</param>
    /// <param name="force">Whether a file that is read-only, or open for writing elsewhere, is replaced.</param>
    /// <param name="cancellation">Ends a wait, and prevents the commit.</param>
    public OutputFile(string path, string? origin, bool force, CancellationToken cancellation)
        : this(LocalFileSystem.Instance, path, force, cancellation)
    {
        try
        {
            Open(origin, encoding: null);
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    /// <summary>Only takes the lock, so that the old text can be read before <see cref="Open"/>.</summary>
    public OutputFile(IFileSystem files, string path, bool force, CancellationToken cancellation)
    {
        (_files, _force, _cancellation) = (files, force, cancellation);
        try
        {
            _path = files.RealPathOf(path);
            RequirePlaceForFile(path);
            _lock = files.Lock(_path, cancellation);
        }
        catch (Exception error) when (FileErrors.IsFailure(error) && error is not DirectoryNotFoundException)
        {
            throw FileErrors.NotSaved(path, error);
        }

        _old = files.FactsOf(_path);
    }

    public static bool IsGzipName(string path) => path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase);

    /// <summary>Starts the new text. It arrives as UTF-8, and is stored in <paramref name="encoding"/>.</summary>
    public void Open(string? origin, Encoding? encoding, ReadOnlySpan<byte> byteOrderMark = default)
    {
        if (_old is { IsReadOnly: true } && !_force)
        {
            throw new EditFailedException(
                $"'{Printable.Of(_path)}' is read-only. "
                + "Use -Force to change it anyway, or -OutFile to write elsewhere.");
        }

        try
        {
            InterruptedSave.Settle(_files, _path);
            RequireNoWriter();
            _temporary = Retry.WhileBusy(_files, () => CreateTemporary(origin), _cancellation);
            _flush = new EarlyFlush(_files, _temporary);
            _text = _temporary;
            if (IsGzipName(_path))
                _text = new GZipStream(_temporary, CompressionLevel.Optimal, leaveOpen: true);
            _text.Write(byteOrderMark);
        }
        catch (Exception error) when (FileErrors.IsFailure(error))
        {
            throw FileErrors.NotSaved(_path, error);
        }

        if (encoding is null)
            return;
        Encoding escaping = EscapingFallback.AddTo(encoding);
        _text = Encoding.CreateTranscodingStream(_text, escaping, Encoding.UTF8, leaveOpen: _text == _temporary);
    }

    /// <summary>Each call goes to the system, so pieces should be large.</summary>
    public void Write(ReadOnlySpan<byte> bytes)
    {
        try
        {
            _text!.Write(bytes);
            _flush!.NoteWritten(bytes.Length);
        }
        catch (Exception error) when (FileErrors.IsFailure(error))
        {
            throw FileErrors.NotSaved(_path, error);
        }
    }

    /// <summary>Puts what was written in the file's place.</summary>
    public void Commit()
    {
        try
        {
            long length = CloseTemporary();
            RequireNoWriter();
            _commit = new FileCommit(_files, _temporaryPath!, length, _path, _old, _cancellation);
            _commit.Run();
        }
        catch (Exception error) when (FileErrors.IsFailure(error))
        {
            throw FileErrors.NotSaved(_path, error);
        }

        _temporaryPath = null;
        if (_keptLeftover is not null)
            _ = TryClearAway(_keptLeftover);
    }

    public void Dispose()
    {
        using (_lock)
        {
            if (_flush is not null)
                _ = FileErrors.Try(_flush.Finish);
            if (_temporary is not null)
                _ = FileErrors.Try(_temporary.Dispose);
            if (_temporaryPath is { } temporary && _commit is not { KeepsTemporary: true })
                _ = Retry.Try(_files, () => _files.Delete(temporary));
            _temporaryPath = null;
        }
    }

    private void RequirePlaceForFile(string givenPath)
    {
        if (_files.FactsOf(_path) is { Kind: not FileKind.Regular })
        {
            throw new EditFailedException(
                $"'{Printable.Of(givenPath)}' is not an ordinary file, so it cannot be written. "
                + "Name a file with -OutFile, or pipe the text in.");
        }

        if (Path.GetDirectoryName(_path) is not { } folder || _files.FactsOf(folder) is not { Kind: FileKind.Folder })
        {
            throw new DirectoryNotFoundException(
                $"Cannot write '{Printable.Of(givenPath)}': its folder does not exist.");
        }
    }

    // Such a writer would go on writing to the old file, which no longer has a name.
    private void RequireNoWriter()
    {
        if (_force || _old is null)
            return;

        var retry = new Retry(_files, _cancellation);
        while (Retry.WhileBusy(_files, () => _files.IsOpenForWriting(_path), _cancellation))
        {
            if (!retry.HasTimeLeft)
            {
                throw new EditFailedException(
                    $"'{Printable.Of(_path)}' was left as it was, since a program holds it open for writing, and all "
                    + "that it writes later would be lost. Stop that program, use -OutFile to write to another file, "
                    + "or use -Force to replace this one anyway.");
            }

            retry.Pause();
        }
    }

    private Stream CreateTemporary(string? origin)
    {
        // The leftover of a missing file may be its last copy, so it stays until the new file is in place.
        string path = SideFiles.Temporary(_path);
        if (_old is null && _files.FactsOf(path) is not null)
        {
            _keptLeftover = path;
            path = SideFiles.SecondTemporary(_path);
        }

        // A writer on another machine, or in another container, shares no lock with this one.
        if (_files.FactsOf(path) is not null && !TryClearAway(path))
            path = SideFiles.UniqueTemporary(_path);

        Stream temporary = _old is null ? _files.CreateNew(path, origin) : _files.CreateReplacement(path, _path);
        _temporaryPath = path;
        return temporary;
    }

    private bool TryClearAway(string leftover)
    {
        _ = Retry.Try(_files, () => _files.DeleteUnused(leftover));
        return _files.FactsOf(leftover) is null;
    }

    private long CloseTemporary()
    {
        if (_text != _temporary)
            _text!.Dispose();
        long length = _temporary!.Length;
        _flush!.Finish();
        _files.FlushToDisk(_temporary);
        _temporary.Dispose();
        return length;
    }
}
