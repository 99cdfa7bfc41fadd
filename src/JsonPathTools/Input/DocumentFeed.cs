using JsonPathTools.Jobs;
using JsonPathTools.LiveObjects;
using JsonPathTools.Queries;
using JsonPathTools.Runtime;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Input;

/// <summary>
/// The stage of a cmdlet that only reads: whatever the input, the cmdlet gets one document at a time.
/// </summary>
internal sealed class DocumentFeed : InputStage
{
    private const int FewFiles = 16;

    private readonly Action<InputDocument> _onDocument;
    private readonly DocumentCollector? _collector;
    private readonly RecordSelector? _records;
    private readonly Action<InputDocument> _take;
    private readonly DocumentLoop _loop;
    private readonly List<string> _files = [];
    private StreamingCollector? _streamed;
    private PipedText? _text;
    private FileBatches? _fileBatches;
    private bool _hasInput;
    private bool _hasOtherThanFiles;

    /// <param name="onDocument">Its nodes are valid until it returns. After an error, the feed goes on.</param>
    /// <param name="where">Makes the input records, and keeps those that pass.</param>
    public DocumentFeed(InputParameters input, Action<InputDocument> onDocument, RecordTest? where = null)
        : base(input)
    {
        _onDocument = onDocument;
        _collector = input.Collect ? new DocumentCollector(input.Options) : null;
        Where = where;
        Action<InputDocument> next = input.Collect ? Collect : onDocument;
        _records = where is null ? null : new RecordSelector(where, this, next);
        _take = _records is null ? next : _records.Take;
        _loop = new DocumentLoop(Call, _take) { StartBatch = StartRecordBatch, TakesRecords = where is not null };
    }

    public RecordTest? Where { get; }

    /// <summary>Whether there were records, and -Where has let none of them pass.</summary>
    public bool HasRejectedAll => _records is { HasSeenAny: true, HasPassedAny: false };

    /// <summary>
    /// Whether an empty file, or an empty pipeline, gives a document whose root does not exist. Under -Where that
    /// happens once, at the end, if no record has passed.
    /// </summary>
    public bool IncludesEmptyInput { get; init; }

    /// <summary>Whether the documents of files and streams stay valid for good, at the price of memory.</summary>
    public bool KeepsDocuments { get; init; }

    /// <summary>
    /// Starts a batch, in which another core does for a run of a file's documents what the cmdlet would do for each.
    /// Gives null if the cmdlet must see them itself.
    /// </summary>
    public Func<string?, RecordBatch?>? StartBatch { get; init; }

    /// <summary>How many objects have been piped in, each as a document of its own.</summary>
    public long PipedObjects { get; private set; }

    /// <summary>Whether all input so far can be read again with <see cref="RereadFiles"/>.</summary>
    public bool CanReread => !_hasOtherThanFiles && _collector is null && Where is null;

    /// <summary>The file of the record that the path of <see cref="TryStreamCollected"/> is reading.</summary>
    public string? CollectedPath => _streamed?.CurrentPath;

    public override bool IsStopped => _loop.IsStopped;

    // Many small files pay for compiling the vector scanner as one large file does.
    private ReadOptions Reading =>
        _files.Count > FewFiles ? field ??= Input.Options with { VectorsAfter = 0 } : Input.Options;

    /// <summary>Declares that the cmdlet treats each object of an array as it would a document.</summary>
    public void TakeRecords() => _loop.TakesRecords = true;

    /// <summary>Reads no more input, and stops the commands upstream.</summary>
    public void Stop() => _loop.Stop();

    /// <summary>
    /// Under -Collect, hands the records to a path as they are read, if it can be started. The one document that comes
    /// at the end then says that it <see cref="InputDocument.IsAnswered"/>.
    /// </summary>
    public bool TryStreamCollected(Func<CollectedQuery?> start)
    {
        if (_collector is not null && start() is { } query)
            _streamed = new StreamingCollector(query, _collector, takesLoneArray: Where is null);
        return _streamed is not null;
    }

    /// <summary>A second pass over the files read so far, for as long as more is wanted.</summary>
    public void RereadFiles(Predicate<InputDocument> wantsMore)
    {
        DocumentLoop loop = null!;
        loop = new DocumentLoop(Call, Take)
        {
            IsSecondPass = true,
            StartBatch = StartRecordBatch,
            TakesRecords = _loop.TakesRecords,
        };
        foreach (string path in _files)
        {
            if (!IsStopped && !loop.IsStopped)
                Call.Attempt(() => Reread(path), path);
        }

        void Reread(string path)
        {
            using ByteSource source = Input.Open(path);
            loop.Read(source, Reading);
        }

        void Take(InputDocument document)
        {
            if (!wantsMore(document))
                loop.Stop();
        }
    }

    public override void AddText(string piece)
    {
        _hasOtherThanFiles = true;
        _text ??= new PipedText(Input.Options);
        _text.Append(piece);
        _hasInput |= _loop.Read(_text.Reader, null);
    }

    public override void AddBytes(ByteSource source)
    {
        _hasOtherThanFiles = true;
        Call.Progress.Follow(source);
        _hasInput |= Read(source);
    }

    public override void AddNode(Node root, string? path)
    {
        _hasInput = true;
        _hasOtherThanFiles = true;
        if (_collector is null && Input.CurrentObject()?.BaseObject is not IDocumentHolder)
            PipedObjects++;
        _take(new InputDocument(root, path) { IsPipedObject = true });
    }

    public override void Dispose()
    {
        _text?.Dispose();
        _collector?.Dispose();
        base.Dispose();
    }

    protected override void AddFiles(List<string> fullPaths)
    {
        using FileBatches? batches = fullPaths.Count > 1 && StartBatch is not null
            ? new(fullPaths, Input.Options, Input.Encoding, StartRecordBatch)
            : null;
        _fileBatches = batches;
        base.AddFiles(fullPaths);
    }

    protected override void AddFile(string fullPath)
    {
        // A batch was started for a file that can be read again, which after a pipe or a device none can.
        if (!_hasOtherThanFiles && _fileBatches?.Take() is { } batch)
        {
            _files.Add(fullPath);
            _hasInput = true;
            batch.Commit();
            return;
        }

        using ByteSource source = Input.Open(fullPath);

        // Only a pipe or a device has no size, and it cannot be read twice.
        if (source.ShareBefore(0) is not null)
            _files.Add(fullPath);
        else
            _hasOtherThanFiles |= source.Read(0, stackalloc byte[1]) > 0;

        bool hasContent = Read(source);
        _hasInput = true;
        if (!hasContent && _collector is null && Where is null && IncludesEmptyInput)
            _onDocument(new InputDocument(default, fullPath));
    }

    protected override void EndInput()
    {
        if (_text is not null)
        {
            _text.Close();
            _hasInput |= _loop.Read(_text.Reader, null);
        }

        if (_streamed is not null)
            FinishStreamed(_streamed);
        else if (_collector is not null)
            _onDocument(new InputDocument(_collector.ToArray(takesLoneArray: Where is null), null));
        else if (IncludesEmptyInput && IsEmpty())
            _onDocument(default);
    }

    // A file that was named and is empty, or missing, has had its own answer.
    private bool IsEmpty() => _records is null
        ? !_hasInput && !Input.NamesFiles
        : !_records.HasPassedAny && (_hasInput || !Input.NamesFiles);

    private void Collect(InputDocument document)
    {
        if (_streamed is null)
            _collector!.Add(document);
        else
            _streamed.Add(document);
    }

    private void FinishStreamed(StreamingCollector streamed)
    {
        if (!IsStopped && streamed.Finish() is { } array)
            _onDocument(array);
    }

    private RecordBatch? StartRecordBatch(string? path)
    {
        if (Input.Collect || Where is { Filter: null or { IsShareable: false } })
            return null;
        RecordBatch? batch = StartBatch?.Invoke(path);
        return batch is null || _records is null ? batch : _records.Filtering(batch);
    }

    private bool Read(ByteSource source)
    {
        if (!KeepsDocuments)
            return _loop.Read(source, Reading);
        ReadOptions keeping = Input.Options with { KeepsPages = true, Progress = null };
        using var reader = new DocumentReader(source.ToMemory(Call.Cancellation), keeping);
        return _loop.Read(reader, source.Path);
    }
}
