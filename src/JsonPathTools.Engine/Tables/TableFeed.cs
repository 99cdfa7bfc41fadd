using System.Runtime.CompilerServices;
using JsonPathTools.Queries;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Tables;

/// <summary>Takes a document and the path of its file, and returns whether more are wanted.</summary>
internal delegate bool DocumentHandler(Node document, string? file);

/// <summary>
/// Makes one table of documents. The rows that pass are grouped, get their columns, are sorted, and are written. Each
/// of those steps is left out if it was not asked for.
/// </summary>
internal sealed class TableFeed
{
    private readonly TableOptions _options;
    private readonly TableWriter _writer;
    private readonly ITableListener _listener;
    private readonly Action<DocumentHandler> _reread;
    private readonly RowStage _stage;
    private readonly RowReader _reader;

    // What the script of -Where said of each row that will be read again, since it must run only once.
    private readonly Queue<bool> _verdicts = [];
    private readonly ScannedDocuments _scanned = new();
    private bool _isInDocument;
    private bool _isRereading;

    /// <param name="reread">Hands over again, in order, the documents that can be read again.</param>
    public TableFeed(TableOptions options, TableWriter writer, ITableListener listener, Action<DocumentHandler> reread)
    {
        _options = options;
        _writer = writer;
        _listener = listener;
        _reread = reread;
        _stage = CreateStage(options, ReadDocumentsAgain);
        _reader = new RowReader(options, _stage, listener, options.Test is null ? CreateFilter() : AskScript);
    }

    /// <summary>Whether all the rows that are wanted have been written.</summary>
    public bool IsFull => _stage.IsFull || _options.First == 0;

    public void Add(Node document, string? file, bool canBeReread)
    {
        var scanned = _stage as ScannedRows;
        scanned?.CanReadAgain = canBeReread && !scanned.HasColumns && _options.Columns?.HasScript != true;
        if (scanned is { CanReadAgain: true })
            _scanned.Add(file, 1);
        Read(_reader, document, file);
        scanned?.EndDocument();
    }

    /// <inheritdoc cref="RowReader.StartCollected"/>
    public CollectedQuery? StartCollected() => _reader.StartCollected();

    /// <inheritdoc cref="RowReader.EndCollected"/>
    public void EndCollected(Node sample) => _reader.EndCollected(sample);

    /// <summary>A batch for a run of one file's documents; null if they must come through <see cref="Add"/>.</summary>
    public RecordBatch? StartBatch(string? file)
    {
        var misses = new QuietListener();
        bool isWanted = !_isRereading || _isInDocument || _scanned.HasAnyOf(file);
        return isWanted && _options.IsShareable && _stage.Fork(misses) is { } fork
            ? new Batch(new RowReader(_options, fork, misses, CreateFilter()), file, count => Join(fork, file, count))
            : null;
    }

    public void Finish()
    {
        Gathered? gathered = _stage.Finish();
        while (gathered is (IEnumerable<Row> rows, TableOptions remaining))
        {
            RowStage next = CreateStage(remaining, stage => Pour(rows, remaining, stage));
            (next as ScannedRows)?.CanReadAgain = true;
            Pour(rows, remaining, next);
            gathered = next.Finish();
        }
    }

    private void Read(RowReader reader, Node document, string? file)
    {
        _isInDocument = true;
        try
        {
            reader.Read(document, file);
        }
        finally
        {
            _isInDocument = false;
        }
    }

    // A batch that is committed while a document is being read holds elements of that document.
    private void Join(RowStage fork, string? file, long documents)
    {
        _stage.Join(fork);
        if (_isInDocument || _stage is not ScannedRows)
            return;
        if (_isRereading)
            _scanned.Remove(file, documents);
        else
            _scanned.Add(file, documents);
    }

    private RowStage CreateStage(TableOptions options, Action<RowStage> readAgain)
    {
        if (options.Grouping is not null)
            return new GroupedRows(options, options.Grouping, _listener);
        if (options is { SortBy: not [], FindsColumns: false })
            return new SortedRows(options, _listener);
        if (options.Columns is null || options.FindsColumns)
            return new ScannedRows(options, _writer, _listener, readAgain);

        _writer.WriteColumns(ColumnNames.Of(options.Columns, options));
        return new ChosenRows(options.Columns, options.First, _writer, _listener);
    }

    private void Pour(IEnumerable<Row> rows, TableOptions options, RowStage stage)
    {
        var reader = new RowReader(options, stage, _listener, test: null);
        foreach (Row row in rows)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            if (!reader.Take(row))
                return;
        }
    }

    private Predicate<Node>? CreateFilter()
    {
        if (_options.Filter is not { } filter)
            return null;
        Evaluation run = filter.CreateRun();
        return [MethodImpl(Hot.Path)] (row) => filter.Passes(row, run);
    }

    private bool AskScript(Node row)
    {
        bool passes = false;
        try
        {
            passes = _options.Test!(row);
            return passes;
        }
        finally
        {
            if (_stage is ScannedRows { CanReadAgain: true })
                _verdicts.Enqueue(passes);
        }
    }

    private void ReadDocumentsAgain(RowStage stage)
    {
        if (_scanned.IsEmpty)
            return;

        Predicate<Node>? test =
            _options.Test is null ? CreateFilter() : _ => _verdicts.Count > 0 && _verdicts.Dequeue();
        var reader = new RowReader(_options, stage, new QuietListener { IgnoresErrors = true }, test);
        bool wasInDocument = _isInDocument;
        (_isRereading, _isInDocument) = (true, false);
        _reread((document, file) =>
        {
            if (_scanned.HasAnyOf(file))
            {
                _scanned.Remove(file, 1);
                Read(reader, document, file);
            }

            return !_scanned.IsEmpty && !IsFull;
        });
        (_isRereading, _isInDocument) = (false, wasInDocument);
    }

    private sealed class Batch(RowReader reader, string? file, Action<long> commit) : RecordBatch
    {
        private long _documents;

        [MethodImpl(Hot.Path)]
        public override void Add(Node document)
        {
            _documents++;
            reader.Read(document, file);
        }

        public override void Commit() => commit(_documents);
    }

    /// <summary>
    /// For a second pass, whose misses and errors were told in the first; and for a batch, which fails at an error so
    /// that its documents are read one by one.
    /// </summary>
    private sealed class QuietListener : ITableListener
    {
        public bool IgnoresErrors { get; init; }

        public void OnMiss(Query path, Node root)
        {
        }

        public void OnLateColumn(string name, bool isLastWarning)
        {
            if (!IgnoresErrors)
                throw new InvalidOperationException($"Only the caller's thread can warn of the column {name}.");
        }

        public void OnUnknownSortKey(string name)
        {
        }

        public void OnError(JsonPathToolsException error)
        {
            if (!IgnoresErrors)
                throw error;
        }
    }
}
