using System.Runtime.CompilerServices;
using JsonPathTools.Values;

namespace JsonPathTools.Tables;

/// <summary>Writes each row at once, since its columns were chosen.</summary>
internal sealed class ChosenRows(ColumnList columns, long first, TableWriter writer, ITableListener listener) : RowStage
{
    private readonly Node[] _cells = new Node[columns.Columns.Length];
    private long _written;

    public override bool IsFull => _written >= first;

    private TableWriter Writer => writer;

    [MethodImpl(Hot.Path)]
    public override bool Add(in Row row)
    {
        if (IsFull)
            return false;
        columns.Fill(row, _cells, listener);
        writer.WriteRow(_cells);
        _written++;
        return !IsFull;
    }

    // A fork cannot know how many of its rows are still wanted.
    public override RowStage? Fork(ITableListener listener) =>
        first == long.MaxValue ? new ChosenRows(columns, first, writer.Fork(), listener) : null;

    public override void Join(RowStage fork) => writer.Join(((ChosenRows)fork).Writer, listener);

    public override Gathered? Finish() => null;
}
