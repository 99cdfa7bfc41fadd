using System.Globalization;
using System.Runtime.InteropServices;
using JsonPathTools.Values;
using JsonPathTools.Writing;

namespace JsonPathTools.Tables;

/// <summary>
/// The second pass: fills the columns. A row and its joined elements form a tree of parts, each with its own cells.
/// Every leaf is a row of the table, with the cells of the parts above it; so sibling arrays never multiply.
/// </summary>
internal sealed class RowBuilder(
    Field root, TableOptions options, int columnCount, TableWriter writer, ITableListener listener)
    : RowWalk(root, options)
{
    private const int None = -1;
    private const int NamedLateColumns = 10;

    private readonly List<Part> _parts = [];
    private readonly List<Cell> _cells = [];
    private readonly Node[] _row = new Node[columnCount];
    private readonly bool _needsText = options.Flatten && !writer.WritesContainersAsText;
    private int _current;
    private int _leaves;
    private int _lateColumns;

    /// <summary>Writes the rows that one row expands to, but no more than wanted. Returns how many.</summary>
    public int Write(Node row, long wanted)
    {
        _parts.Clear();
        _cells.Clear();
        _parts.Add(new Part(None, None, IsLeaf: true));
        (_current, _leaves) = (0, 1);
        WalkRow(row);

        int written = 0;
        for (int part = 0; part < _parts.Count && written < wanted; part++)
        {
            if (!_parts[part].IsLeaf)
                continue;
            Fill(part);
            writer.WriteRow(_row);
            written++;
        }

        return written;
    }

    protected override void OnCell(Field field, Node value, bool isVacant)
    {
        if (field.Column == Field.NoColumn)
        {
            if (!field.HasContent && !(isVacant && field.IsSpread))
                WarnOfLateColumn(field);
            return;
        }

        ref Part part = ref CollectionsMarshal.AsSpan(_parts)[_current];
        Node cell = _needsText && value.IsContainer ? TextOf(value) : value;
        _cells.Add(new Cell(field.Column, cell, part.LastCell));
        part.LastCell = _cells.Count - 1;
    }

    protected override void OnJoinedElement(Field field, Node element)
    {
        int parent = _current;
        _leaves += _parts[parent].IsLeaf ? 0 : 1;
        if (_leaves > Options.RowLimit)
        {
            throw new LimitExceededException(
                $"One row expands to more than {Options.RowLimit.ToString("N0", CultureInfo.InvariantCulture)} rows. "
                + "Raise -RowLimit, or give -JsonPath the path of the long array, so that its elements are the rows.");
        }

        _parts[parent] = _parts[parent] with { IsLeaf = false };
        _current = _parts.Count;
        _parts.Add(new Part(parent, None, IsLeaf: true));
        base.OnJoinedElement(field, element);
        _current = parent;
    }

    private Node TextOf(Node container)
    {
        var text = new Utf8Buffer();
        new JsonWriter(text, Style.Compact) { Cancellation = Options.Cancellation }.Write(container);
        return ComputedValue.Of(text.ToString());
    }

    private void Fill(int leaf)
    {
        Array.Clear(_row);
        for (int part = leaf; part != None; part = _parts[part].Parent)
        {
            for (int cell = _parts[part].LastCell; cell != None; cell = _cells[cell].Previous)
                _row[_cells[cell].Column] = _cells[cell].Value;
        }
    }

    private void WarnOfLateColumn(Field field)
    {
        field.HasContent = true;
        _lateColumns++;
        if (_lateColumns > NamedLateColumns)
            return;
        string name = field.Title(ColumnQualifier.Full, Options.Separator);
        listener.OnLateColumn(name, isLastWarning: _lateColumns == NamedLateColumns);
    }

    private record struct Part(int Parent, int LastCell, bool IsLeaf);

    private readonly record struct Cell(int Column, Node Value, int Previous);
}
