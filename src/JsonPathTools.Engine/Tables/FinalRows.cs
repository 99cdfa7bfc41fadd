using JsonPathTools.Values;

namespace JsonPathTools.Tables;

/// <summary>A row after its columns were chosen, and before it is flattened or expanded.</summary>
/// <param name="SortValues">What each key of the sort gives as a path from the row.</param>
internal readonly record struct ShapedRow(Node Value, Node File, Node[] SortValues)
{
    public ShapedRow Detach() => new(Value.Detach(), File, Cells.Detach(SortValues));
}

/// <summary>Takes the cells of rows whose columns were scanned. Puts the file before them, and sorts them.</summary>
internal sealed class FinalRows(TableOptions options, TableWriter writer, ITableListener listener) : TableWriter
{
    private readonly Ranking<Node[]> _ranking = new(options.SortBy, options.First, options.Cancellation);
    private readonly SortKeyWatch _watch = new(options.SortBy, listener);
    private readonly Node[] _keys = new Node[options.SortBy.Length];
    private Node[] _cells = [];

    // For each key, the index of its column, or -1.
    private int[] _keyColumns = [];

    /// <summary>The row that the next cells come from.</summary>
    public ShapedRow Source { get; set; }

    public override bool WritesContainersAsText => _keys.Length == 0 && writer.WritesContainersAsText;

    // Chosen columns have the file among them.
    private bool AddsFile => options is { PathColumn: not null, Columns: null };

    public Node[] SortValuesOf(in Row row)
    {
        Node[] values = _keys.Length == 0 ? [] : new Node[_keys.Length];
        for (int key = 0; key < values.Length; key++)
            values[key] = options.SortBy[key].Source.ValueIn(row);
        return values;
    }

    public override void WriteColumns(string[] names)
    {
        string[] all = AddsFile ? [options.PathColumn!, .. names] : names;
        _cells = new Node[all.Length];
        _keyColumns = Array.ConvertAll(
            options.SortBy,
            key => Array.FindIndex(all, name => name.Equals(key.Name, StringComparison.OrdinalIgnoreCase)));
        writer.WriteColumns(all);
    }

    public override void WriteRow(ReadOnlySpan<Node> cells)
    {
        if (AddsFile)
            _cells[0] = Source.File;
        cells.CopyTo(_cells.AsSpan(AddsFile ? 1 : 0));
        if (_keys.Length == 0)
        {
            writer.WriteRow(_cells);
            return;
        }

        for (int key = 0; key < _keys.Length; key++)
        {
            int column = _keyColumns[key];
            Node value = column < 0 ? Source.SortValues[key] : _cells[column];
            _keys[key] = _watch.Note(key, column < 0 || value.Exists ? value : ComputedValue.Null);
        }

        if (_ranking.MayAdmit(_keys[0]))
            _ranking.Add(_keys, Cells.Detach(_cells));
    }

    public void Finish()
    {
        _watch.Finish();
        foreach (Node[] cells in _ranking.Sort())
        {
            options.Cancellation.ThrowIfCancellationRequested();
            writer.WriteRow(cells);
        }
    }
}
