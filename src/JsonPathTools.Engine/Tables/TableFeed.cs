using JsonPathTools.Queries;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Tables;

/// <summary>
/// Brings the rows of documents to a table, which must scan rows for its columns before it can write the first.
/// Documents that can be read again are scanned whole and then read again. Of others, the first rows are held back.
/// </summary>
/// <param name="onMiss">Hears of a path that matches nothing in a document or in a row.</param>
/// <param name="reread">Hands over again, in order, the documents that can be read again, until told to stop.</param>
internal sealed class TableFeed(TableOptions options, ITableWriter writer, Action<Query, Node> onMiss, Action<Predicate<Node>> reread)
{
    private readonly Table _table = new(options, writer, onMiss);
    private readonly Queue<(Node Row, Header? Header)> _held = [];
    private Header? _header;
    private long _scannedRows;
    private long _documentsToReread;

    /// <summary>Whether all the rows that are wanted have been written.</summary>
    public bool IsFull => _table.IsFull;

    // Every row has every chosen column, so one row shows them all.
    private bool HasFixedColumns => options is { Columns: not null, Flatten: false, ExpandAll: false, Expand: [] };

    public void Add(Node document, bool canBeReread)
    {
        if (_table.HasColumns || !canBeReread || HasFixedColumns)
        {
            FindRows(document, HoldOrWrite, isFirstPass: true);
            return;
        }

        _documentsToReread++;
        FindRows(document, Scan, isFirstPass: true);
        if (_scannedRows >= options.First)
            EndScan();
    }

    /// <summary>Fixes the columns, if they are not fixed yet, and writes the rows so far.</summary>
    public void EndScan()
    {
        if (_table.HasColumns)
            return;

        _table.FixColumns();
        if (_documentsToReread > 0)
            WriteScannedDocuments();
        while (_held.TryDequeue(out (Node Row, Header? Header) held))
            _table.Write(held.Row, held.Header);
    }

    // The count leaves out what has been appended to a log since the scan, and files whose rows are held.
    private void WriteScannedDocuments()
    {
        Header? latest = _header;
        _header = null;
        reread(document =>
        {
            _documentsToReread--;
            FindRows(document, HoldOrWrite, isFirstPass: false);
            return _documentsToReread > 0 && !IsFull;
        });
        _header = latest;
    }

    private void FindRows(Node document, Func<Node, bool> onRow, bool isFirstPass)
    {
        if (options.Header is not null && (_header = Header.Find(options.Header, document) ?? _header) is null)
        {
            if (isFirstPass)
                writer.ReportError(Miss.Explain(options.Header, document, wanted: "a list of names for -Header"));
            return;
        }

        foreach (Query path in options.Paths)
        {
            if (!Rows.Find(path, document, onRow) && isFirstPass)
                onMiss(path, document);
        }
    }

    private bool Scan(Node row)
    {
        if (_scannedRows >= options.First)
            return false;
        _table.Scan(row, _header);
        return ++_scannedRows < options.First;
    }

    private bool HoldOrWrite(Node row)
    {
        if (_table.HasColumns)
        {
            _table.Write(row, _header);
            return !IsFull;
        }

        // A node of text does not outlast the reading of its document.
        if (row.Source is JsonText or ComputedValue)
            row = JsonText.Parse(row.GetRawText(), ReadOptions.Default with { MaxDepth = int.MaxValue });
        _held.Enqueue((row, _header));
        if (!Scan(row) || _held.Count >= options.ScanRows || HasFixedColumns)
            EndScan();
        return !IsFull;
    }
}
