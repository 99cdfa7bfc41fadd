using System.Text;
using JsonPathTools.IO;

namespace JsonPathTools.Tests.IO;

/// <summary>How a step goes wrong, after the documentation of Windows, Linux and macOS.</summary>
public enum Outcome
{
    /// <summary>EIO, ENOSPC or ERROR_DISK_FULL. A write stores half of its bytes first.</summary>
    Error,

    /// <summary>EACCES, EPERM or ERROR_ACCESS_DENIED.</summary>
    Denied,

    /// <summary>EFBIG.</summary>
    TooLarge,

    /// <summary>ERROR_SHARING_VIOLATION for 100 ms, as from a virus scanner.</summary>
    HeldBriefly,

    /// <summary>The same, from this step on, for every step of its kind.</summary>
    HeldForGood,

    /// <summary>The step happens, and reports an error, as a repeated NFS request does.</summary>
    DoneButFailed,

    /// <summary>A rename removes its target and then fails, as with ERROR_UNABLE_TO_MOVE_REPLACEMENT.</summary>
    TargetRemoved,

    /// <summary>A scanner takes the temporary file away before this step.</summary>
    Quarantined,

    /// <summary>This and every later step fails: the disk is gone, or the process is killed.</summary>
    Dead,
}

/// <summary>A folder in memory whose numbered steps fail as told.</summary>
internal sealed class FailingFileSystem : IFileSystem
{
    public static readonly string Folder = Path.GetFullPath("folder");

    private readonly Dictionary<string, Contents> _files = [];
    private readonly Dictionary<string, long> _heldUntil = [];
    private bool _isDead;
    private ulong _lastId;

    public Dictionary<int, Outcome> Faults { get; } = [];

    /// <summary>The kind of each step so far.</summary>
    public List<string> Steps { get; } = [];

    /// <summary>Runs wherever the power could fail.</summary>
    public Action BetweenSteps { get; set; } = () => { };

    /// <summary>A file that a reader has open, on a file system that does not rename over such a file.</summary>
    public Contents Read { get; set; }

    /// <summary>Whether that reader lets the file be renamed.</summary>
    public bool ReaderSharesDelete { get; set; }

    public bool HasWriter { get; set; }

    public long Now { get; private set; }

    public IReadOnlyDictionary<string, Contents> Files => _files;

    public Contents Add(string path, string text, uint links = 1)
    {
        var file = new Contents(this, ++_lastId, links);
        file.Store(text);
        _files[path] = file;
        return file;
    }

    public string TextOf(string path) => _files.GetValueOrDefault(path)?.Text;

    public void Recover()
    {
        Faults.Clear();
        _heldUntil.Clear();
        _isDead = false;
        Read = null;
    }

    public void Pause() => Now += 50;

    public string RealPathOf(string path) => Step("resolve", () => path);

    public IDisposable Lock(string path, CancellationToken cancellation) => Step("lock", () => Stream.Null);

    public FileFacts FactsOf(string path)
    {
        if (path == Folder)
            return new FileFacts(FileKind.Folder, 0, 0, false, 0, 0);
        return _files.TryGetValue(path, out Contents file)
            ? new FileFacts(FileKind.Regular, file.Length, file.Version, false, file.Links, file.Id)
            : null;
    }

    public bool IsOpenForWriting(string path) => Step("probe", () => HasWriter);

    public Stream CreateReplacement(string path, string old) => CreateNew(path, null);

    public Stream CreateNew(string path, string origin) =>
        Step("create", () => _files.ContainsKey(path) ? throw new IOException("It exists") : Add(path, ""));

    public Stream OpenRead(string path) => Step("open", () => new MemoryStream(Existing(path).ToArray()));

    public Stream OpenWrite(string path) => Step("open", () => Existing(path));

    public void FlushToDisk(Stream file) => Step("flush", () => ((Contents)file).Durable = ((Contents)file).Text);

    public bool TryCopyMetadata(string from, string to) => Step("metadata", () => Existing(from) != Existing(to));

    public void Rename(string from, string to, bool replace)
    {
        if (replace && IsDue(Outcome.TargetRemoved))
            _files.Remove(to);
        Step("rename", () =>
        {
            Contents moved = Existing(from), replaced = _files.GetValueOrDefault(to);
            if (replaced is not null && !replace)
                throw new IOException("It exists");
            if (replaced is not null && replaced == Read)
                throw new UnauthorizedAccessException("Access is denied.");
            if (moved == Read && !ReaderSharesDelete)
                throw Busy();
            _files[to] = moved;
            return _files.Remove(from);
        });
    }

    public void FlushFolderOf(string path) => BetweenSteps();

    public void Delete(string path) => Step("delete", () => _files.Remove(path));

    public void DeleteUnused(string path) => Delete(path);

    private static IOException Busy() => new("It is in use", FileErrors.SharingViolation);

    private bool IsDue(Outcome outcome) => Faults.TryGetValue(Steps.Count, out Outcome due) && due == outcome;

    private Contents Existing(string path) => _files.GetValueOrDefault(path) ?? throw new FileNotFoundException();

    private T Step<T>(string kind, Func<T> effect)
    {
        BetweenSteps();
        Outcome? fault = Faults.TryGetValue(Steps.Count, out Outcome due) ? due : null;
        Steps.Add(kind);
        _isDead |= fault == Outcome.Dead;
        if (_isDead)
            throw new IOException("The disk is gone");

        switch (fault)
        {
            case Outcome.HeldBriefly:
                _heldUntil[kind] = Now + 100;
                break;
            case Outcome.HeldForGood:
                _heldUntil[kind] = long.MaxValue;
                break;
            case Outcome.Quarantined:
                _files.Remove(SideFiles.Temporary(Path.Join(Folder, "a.json")));
                break;
            case Outcome.Denied:
                throw new UnauthorizedAccessException("Access is denied.");
            case Outcome.TooLarge:
                throw new ArgumentOutOfRangeException(nameof(kind));
            case Outcome.DoneButFailed:
                effect();
                throw new IOException("The reply was lost");
            case Outcome.Error or Outcome.TargetRemoved:
                throw new IOException("The step failed");
        }

        if (Now < _heldUntil.GetValueOrDefault(kind))
            throw Busy();
        return effect();
    }

    internal sealed class Contents(FailingFileSystem owner, ulong id, uint links) : MemoryStream
    {
        public ulong Id => id;

        public uint Links => links;

        public long Version { get; private set; }

        public string Text => Encoding.UTF8.GetString(ToArray());

        /// <summary>The text that a power cut is sure to leave; null after a write that was not flushed.</summary>
        public string Durable { get; set; }

        public void Store(string text)
        {
            base.SetLength(0);
            Put(Encoding.UTF8.GetBytes(text));
            Durable = text;
        }

        public override void Write(ReadOnlySpan<byte> buffer)
        {
            byte[] bytes = buffer.ToArray();
            if (owner.IsDue(Outcome.Error) || owner.IsDue(Outcome.TooLarge) || owner.IsDue(Outcome.Dead))
                Put(bytes[..(bytes.Length / 2)]);
            if (bytes.Length > 0)
                owner.Step("write", () => Put(bytes));
        }

        public override void SetLength(long value) => owner.Step("truncate", () =>
        {
            base.SetLength(value);
            return Put([]);
        });

        // The bytes outlive a handle.
        [System.Diagnostics.CodeAnalysis.SuppressMessage("Usage", "CA2215")]
        protected override void Dispose(bool disposing)
        {
        }

        private long Put(byte[] bytes)
        {
            Write(bytes, 0, bytes.Length);
            Durable = null;
            Version++;
            return Version;
        }
    }
}
