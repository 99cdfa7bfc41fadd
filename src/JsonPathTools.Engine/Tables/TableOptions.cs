using JsonPathTools.Queries;

namespace JsonPathTools.Tables;

/// <summary>How values become rows.</summary>
internal sealed record TableOptions
{
    public const int DefaultRowLimit = 250_000;
    public const int DefaultScanRows = 1_000;

    /// <summary>The rows of a document.</summary>
    public required Query[] Paths { get; init; }

    /// <summary>The names, in a document, for the elements of rows that are arrays.</summary>
    public Query? Header { get; init; }

    /// <summary>The cells to take from each row; null for its own members.</summary>
    public ColumnList? Columns { get; init; }

    public bool Flatten { get; init; }

    /// <summary>How many elements of each array get columns when flattening.</summary>
    public int FlattenArray { get; init; }

    /// <summary>The arrays to join, with the row as root.</summary>
    public Query[] Expand { get; init; } = [];

    /// <summary>Whether to join every array that holds an object.</summary>
    public bool ExpandAll { get; init; }

    public ColumnQualifier Qualify { get; init; } = ColumnQualifier.Full;

    /// <summary>The most rows that one row may expand to.</summary>
    public int RowLimit { get; init; } = DefaultRowLimit;

    /// <summary>How many rows to hold back and scan, of input that cannot be read again.</summary>
    public int ScanRows { get; init; } = DefaultScanRows;

    /// <summary>The most rows to write.</summary>
    public long First { get; init; } = long.MaxValue;

    public CancellationToken Cancellation { get; init; }
}
