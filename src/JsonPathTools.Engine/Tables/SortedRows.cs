using System.Runtime.CompilerServices;
using JsonPathTools.Runtime;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Tables;

/// <summary>
/// Sorts rows that are not to be flattened or expanded, before they become cells. So only a row that may be among the
/// first is copied, and one pass is enough.
/// </summary>
internal sealed class SortedRows : RowStage
{
    private readonly TableOptions _options;
    private readonly ITableListener _listener;
    private readonly Ranking<HeldRow> _ranking;
    private readonly SortKeyWatch _watch;
    private readonly Node[] _keys;
    private readonly Node[] _cells;

    // For each key, the index of its column, or -1.
    private readonly int[] _keyColumns;

    // A script runs once a row, so if a key is its column, all the cells are filled first.
    private readonly bool _fillsFirst;

    public SortedRows(TableOptions options, ITableListener listener)
        : this(options, listener, new Ranking<HeldRow>(options.SortBy, options.First, options.Cancellation))
    {
    }

    private SortedRows(TableOptions options, ITableListener listener, Ranking<HeldRow> ranking)
    {
        _options = options;
        _listener = listener;
        _ranking = ranking;
        _watch = new SortKeyWatch(options.SortBy, listener);
        _keys = new Node[options.SortBy.Length];
        _cells = new Node[options.Columns?.Columns.Length ?? 0];
        _keyColumns = Array.ConvertAll(options.SortBy, key => options.Columns?.IndexOf(key.Name) ?? -1);
        _fillsFirst =
            Array.Exists(_keyColumns, column => column >= 0 && options.Columns!.Columns[column].Script is not null);
    }

    [MethodImpl(Hot.Path)]
    public override bool Add(in Row row)
    {
        ColumnList? columns = _options.Columns;
        if (_fillsFirst)
            columns!.Fill(row, _cells, _listener);
        _keys[0] = KeyOf(row, 0);
        if (!_ranking.MayAdmit(_keys[0]))
            return true;

        for (int key = 1; key < _keys.Length; key++)
            _keys[key] = KeyOf(row, key);
        if (!_fillsFirst)
            columns?.Fill(row, _cells, _listener);
        _ranking.Add(_keys, new HeldRow(columns?.ObjectOf(_cells) ?? row.Node, row.File));
        return true;
    }

    public override RowStage? Fork(ITableListener listener) => new SortedRows(_options, listener, _ranking.Fork());

    public override void Join(RowStage fork)
    {
        var later = (SortedRows)fork;
        _ranking.Merge(later._ranking);
        _watch.Merge(later._watch);
    }

    public override Gathered Finish()
    {
        _watch.Finish();
        TableOptions remaining = _options with { SortBy = [], Observers = [], Columns = _options.Columns?.AsMembers() };
        return new Gathered(_ranking.Sort().Select(held => held.ToRow()), remaining);
    }

    [MethodImpl(Hot.Inline)]
    private Node KeyOf(in Row row, int key)
    {
        int column = _keyColumns[key];
        if (column >= 0)
            return _fillsFirst ? _cells[column] : _options.Columns!.Columns[column].CellIn(row, _listener);

        SortColumn order = _options.SortBy[key];
        bool isFile = order.Name.Equals(_options.PathColumn, StringComparison.OrdinalIgnoreCase);
        return _watch.Note(key, isFile ? row.File : order.ValueIn(row));
    }

    /// <summary>A row of text is held as its bytes, which take a fraction of the room of its nodes.</summary>
    private sealed class HeldRow
    {
        private static readonly ReadOptions AnyDepth = ReadOptions.Default with { MaxDepth = int.MaxValue };

        private readonly byte[]? _text;
        private readonly Node _node;
        private readonly Node _file;

        public HeldRow(Node row, Node file)
        {
            _file = file;
            if (row.IsContainer && row.TryGetText(out ReadOnlySpan<byte> text))
                _text = text.ToArray();
            else
                _node = row.Detach();
        }

        public Row ToRow() => new(new Match(_text is null ? _node : JsonText.Parse(_text, AnyDepth)), _file);
    }
}
