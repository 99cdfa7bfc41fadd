using System.Runtime.CompilerServices;
using JsonPathTools.Queries;
using JsonPathTools.Values;
using JsonPathTools.Writing;

namespace JsonPathTools.Tables;

/// <summary>Hears what goes wrong with a table.</summary>
internal interface ITableListener
{
    /// <summary>A path matches nothing in a document or in a row.</summary>
    void OnMiss(Query path, Node root);

    /// <summary>A row has a cell for which the scan saw no column.</summary>
    void OnLateColumn(string name, bool isLastWarning);

    /// <summary>There were rows to sort, and none had a value for this key.</summary>
    void OnUnknownSortKey(string name);

    /// <summary>A row or a document cannot be written; the table goes on with the next.</summary>
    void OnError(JsonPathToolsException error);
}

/// <summary>Where the rows of a table go.</summary>
internal abstract class TableWriter
{
    /// <summary>Whether an array or an object comes out just as its compact JSON text would.</summary>
    public virtual bool WritesContainersAsText => false;

    /// <summary>Comes once, before any row. The names differ by more than case.</summary>
    public abstract void WriteColumns(string[] names);

    /// <summary>Takes one cell for each column. The default node is an empty cell.</summary>
    public abstract void WriteRow(ReadOnlySpan<Node> cells);

    /// <summary>A writer for a run of rows on another thread.</summary>
    public virtual TableWriter Fork() => new HeldRows();

    /// <summary>Takes in the rows of a fork.</summary>
    public virtual void Join(TableWriter fork, ITableListener listener)
    {
        foreach (Node[] cells in ((HeldRows)fork).Rows)
        {
            if (TryWriteRow(cells) is { } failure)
                listener.OnError(failure);
        }
    }

    private JsonPathToolsException? TryWriteRow(Node[] cells)
    {
        try
        {
            WriteRow(cells);
            return null;
        }
        catch (JsonPathToolsException error)
        {
            return error;
        }
    }

    private sealed class HeldRows : TableWriter
    {
        public List<Node[]> Rows { get; } = [];

        public override void WriteColumns(string[] names)
        {
        }

        [MethodImpl(Hot.Path)]
        public override void WriteRow(ReadOnlySpan<Node> cells) => Rows.Add(Cells.Detach(cells));
    }
}

/// <summary>Writes a table to a file, or a run of its rows to a part of that.</summary>
internal sealed class FileTableWriter(RecordFile file, RecordWriter? part = null) : TableWriter
{
    public override bool WritesContainersAsText => Writer is CsvWriter;

    private RecordWriter Writer => part ?? file.Writer;

    public override void WriteColumns(string[] names)
    {
        if (part is null)
            file.WriteColumns(names);
    }

    [MethodImpl(Hot.Path)]
    public override void WriteRow(ReadOnlySpan<Node> cells) => Writer.WriteRow(cells);

    public override TableWriter Fork() => new FileTableWriter(file, file.CreatePart());

    public override void Join(TableWriter fork, ITableListener listener) =>
        file.Append(((FileTableWriter)fork).Writer);
}

internal static class Cells
{
    public static Node[] Detach(ReadOnlySpan<Node> cells)
    {
        var copies = new Node[cells.Length];
        for (int i = 0; i < copies.Length; i++)
            copies[i] = cells[i].Detach();
        return copies;
    }
}
