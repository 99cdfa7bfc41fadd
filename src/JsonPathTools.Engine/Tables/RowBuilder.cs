using System.Globalization;
using System.Runtime.InteropServices;
using JsonPathTools.Values;
using JsonPathTools.Writing;

namespace JsonPathTools.Tables;

/// <summary>
/// The second pass: fills the columns. A row and its joined elements form a tree of parts, each with its own cells.
/// Every leaf is a row of the table, with the cells of the parts above it; so sibling arrays never multiply.
/// </summary>
internal sealed class RowBuilder(Field root, TableOptions options, int columnCount, ITableWriter writer) : RowWalk(root, options)
{
    private const int None = -1;
    private const int NamedLateColumns = 10;

    private readonly List<Part> _parts = [];
    private readonly List<Cell> _cells = [];
    private readonly object?[] _row = new object?[columnCount];
    private int _current;
    private int _leaves;
    private int _lateColumns;

    /// <summary>Writes the rows that one row expands to, at most <paramref name="wanted"/>, and returns how many.</summary>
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
        _cells.Add(new Cell(field.Column, Options.Flatten && value.IsContainer ? JsonWriter.ToText(value) : writer.ToCell(value), part.LastCell));
        part.LastCell = _cells.Count - 1;
    }

    protected override void OnJoinedElement(Field field, Node element)
    {
        int parent = _current;
        if (!_parts[parent].IsLeaf && ++_leaves > Options.RowLimit)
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
        if (++_lateColumns <= NamedLateColumns)
            writer.WarnOfLateColumn(field.Title(ColumnQualifier.Full), isLastWarning: _lateColumns == NamedLateColumns);
    }

    private record struct Part(int Parent, int LastCell, bool IsLeaf);

    private readonly record struct Cell(int Column, object? Value, int Previous);
}
