using JsonPathTools.Values;

namespace JsonPathTools.Tables;

/// <summary>
/// Writes rows that make their own columns, so rows must be scanned before the first is written. Those that can be read
/// again are all scanned and then read again. Of others, the first are held back.
/// </summary>
internal sealed class ScannedRows : RowStage
{
    // A fork copies the fields, which must cost little beside its rows.
    private const int MostForkedColumns = 1000;

    private readonly Field _root;
    private readonly TableWriter _writer;
    private readonly TableOptions _options;
    private readonly ITableListener _listener;
    private readonly Action<RowStage> _readAgain;
    private readonly Expansions _expansions;
    private readonly ColumnScan _scan;
    private readonly FinalRows _output;
    private readonly Queue<ShapedRow> _held = [];
    private readonly long _wanted;
    private string[] _names = [];
    private RowBuilder? _builder;
    private long _scanned;
    private long _written;

    /// <param name="readAgain">Gives the stage, once more, the rows that came while <see cref="CanReadAgain"/>.</param>
    public ScannedRows(TableOptions options, TableWriter writer, ITableListener listener, Action<RowStage> readAgain)
        : this(new Field(null, ""), options, writer, listener, readAgain)
    {
    }

    private ScannedRows(
        Field root, TableOptions options, TableWriter writer, ITableListener listener, Action<RowStage> readAgain)
    {
        _root = root;
        _options = options;
        _writer = writer;
        _listener = listener;
        _readAgain = readAgain;
        _expansions = new Expansions(_root, options.Expand);
        _scan = new ColumnScan(_root, options);
        _output = new FinalRows(options, writer, listener);
        _wanted = options.SortBy is [] ? options.First : long.MaxValue;
    }

    /// <summary>Whether the rows that come now can be read again. Once it is false, it stays so.</summary>
    public bool CanReadAgain { get; set; }

    public bool HasColumns => _builder is not null;

    public override bool IsFull => _written >= _wanted;

    public override bool Add(in Row row)
    {
        if (HasColumns)
        {
            if (!IsFull)
                Write(Shape(row));
            return !IsFull;
        }

        if (_scanned >= _wanted)
            return false;
        _scanned++;
        if (CanReadAgain)
        {
            ScanQuietly(row);
            return _scanned < _wanted;
        }

        ShapedRow shaped = Shape(row).Detach();
        _held.Enqueue(shaped);
        ScanQuietly(row, shaped.Value);
        if (_scanned >= _wanted || _held.Count >= _options.ScanRows)
            EndScan();
        return !IsFull;
    }

    /// <summary>Ends the scan if it has seen as many rows as are wanted.</summary>
    public void EndDocument()
    {
        if (_scanned >= _wanted)
            EndScan();
    }

    /// <summary>A fork scans its own fields in the first pass, and writes a part of the file in the second.</summary>
    public override RowStage? Fork(ITableListener listener)
    {
        if (!CanReadAgain || _options is not { Expand: [], ExpandAll: false, SortBy: [], First: long.MaxValue })
            return null;
        if (!HasColumns)
            return new ScannedRows(_options, _writer, listener, _readAgain) { CanReadAgain = true };
        if (_writer is not FileTableWriter || _names.Length > MostForkedColumns)
            return null;

        var fork = new ScannedRows(_root.Copy(), _options, _writer.Fork(), listener, _readAgain);
        fork.StartWriting(_names);
        return fork;
    }

    public override void Join(RowStage fork)
    {
        var later = (ScannedRows)fork;
        if (later.HasColumns)
            _writer.Join(later._writer, _listener);
        else
            _scan.Merge(later._scan);
    }

    public override Gathered? Finish()
    {
        EndScan();
        _output.Finish();
        return null;
    }

    private ShapedRow Shape(in Row row) =>
        new(_options.Columns?.Select(row, _listener) ?? row.Node, row.File, _output.SortValuesOf(row));

    // Writing the row meets the same error, and reports it in its place among the rows.
    private void ScanQuietly(in Row row, Node shaped = default)
    {
        try
        {
            shaped = shaped.Exists ? shaped : _options.Columns?.Select(row, _listener) ?? row.Node;
            _expansions.RequestFor(shaped, _listener);
            _scan.Add(shaped);
        }
        catch (JsonPathToolsException error) when (RowReader.IsAboutOneRow(error))
        {
        }
    }

    private void EndScan()
    {
        if (HasColumns)
            return;

        List<Field> columns = _scan.Columns();
        for (int i = 0; i < columns.Count; i++)
            columns[i].Column = i;
        StartWriting(ColumnNames.Of(columns, _options));
        _readAgain(this);
        while (_held.Count > 0 && !IsFull)
            Write(_held.Dequeue());
    }

    private void StartWriting(string[] names)
    {
        _names = names;
        _builder = new RowBuilder(_root, _options, names.Length, _output, _listener);
        _output.WriteColumns(names);
    }

    private void Write(ShapedRow row)
    {
        // The error is told outside the catch block, which runs on top of a stack that may be exhausted.
        JsonPathToolsException failure;
        try
        {
            _expansions.RequestFor(row.Value, _listener);
            _output.Source = row;
            _written += _builder!.Write(row.Value, _wanted - _written);
            return;
        }
        catch (JsonPathToolsException error) when (RowReader.IsAboutOneRow(error))
        {
            failure = error;
        }

        _listener.OnError(failure);
    }
}
