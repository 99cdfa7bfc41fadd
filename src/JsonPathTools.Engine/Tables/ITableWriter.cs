using JsonPathTools.Values;

namespace JsonPathTools.Tables;

/// <summary>Where a table goes.</summary>
internal interface ITableWriter
{
    /// <summary>Whether a column may have this name.</summary>
    bool AllowsName(string name);

    /// <summary>Comes once, before any row. The names differ by more than case.</summary>
    void WriteColumns(string[] names);

    object? ToCell(Node value);

    /// <summary>One cell for each column. The array is used again for the next row.</summary>
    void WriteRow(object?[] cells);

    /// <summary>A row has a cell for which the scan saw no column.</summary>
    void WarnOfLateColumn(string name, bool isLastWarning);

    /// <summary>A row or a document cannot be written; the table goes on with the next.</summary>
    void ReportError(JsonPathToolsException error);
}
