using System.Runtime.CompilerServices;
using JsonPathTools.Queries;
using JsonPathTools.Values;

namespace JsonPathTools.Tables;

/// <summary>The columns that were chosen for a table. Their names differ by more than case.</summary>
internal sealed class ColumnList(Column[] columns)
{
    private readonly Node[] _names = Array.ConvertAll(columns, column => ComputedValue.Of(column.Name));

    public Column[] Columns => columns;

    public bool HasScript => Array.Exists(columns, column => column.Script is not null);

    /// <summary>Letter case does not count. Gives -1 if there is no such column.</summary>
    public int IndexOf(string name) =>
        Array.FindIndex(columns, column => column.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    [MethodImpl(Hot.Path)]
    public void Fill(in Row row, Span<Node> cells, ITableListener listener)
    {
        for (int i = 0; i < columns.Length; i++)
            cells[i] = columns[i].CellIn(row, listener);
    }

    /// <summary>An object with a member for each column.</summary>
    public Node Select(in Row row, ITableListener listener)
    {
        var cells = new Node[columns.Length];
        Fill(row, cells, listener);
        return ObjectOf(cells);
    }

    public Node ObjectOf(ReadOnlySpan<Node> cells)
    {
        var members = new Child[cells.Length];
        for (int i = 0; i < members.Length; i++)
            members[i] = new Child(_names[i], cells[i]);
        return ComputedValue.ObjectOf(members);
    }

    /// <summary>The columns that take such objects apart again.</summary>
    public ColumnList AsMembers() =>
        new(Array.ConvertAll(columns, column => Column.OfMember(column.Name, QueryOptions.Default)));
}
