using JsonPathTools.Queries;
using JsonPathTools.Values;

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

    /// <summary>Which rows pass.</summary>
    public RecordFilter? Filter { get; init; }

    /// <summary>Which rows pass, by a script. It is asked once about each, on the caller's thread.</summary>
    public Predicate<Node>? Test { get; init; }

    /// <summary>These are shown the rows that pass, to find misspelled names.</summary>
    public RecordObserver[] Observers { get; init; } = [];

    public Grouping? Grouping { get; init; }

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

    /// <summary>What joins the names of a flattened or expanded column.</summary>
    public string Separator { get; init; } = ".";

    /// <summary>The name of a first column for the row's file. Chosen columns and group keys have it already.</summary>
    public string? PathColumn { get; init; }

    /// <summary>Whether a column may have this name.</summary>
    public Predicate<string> AllowsName { get; init; } = name => name.Length > 0;

    public SortColumn[] SortBy { get; init; } = [];

    /// <summary>The most rows to write.</summary>
    public long First { get; init; } = long.MaxValue;

    public CancellationToken Cancellation { get; init; }

    /// <summary>Whether even chosen columns become others, so that the rows must be scanned for them.</summary>
    public bool FindsColumns => Flatten || ExpandAll || Expand.Length > 0;

    /// <summary>Whether some path looks at a row's key or its parent.</summary>
    public bool NeedsLocations => RowColumns.Any(column => column.Path is { NeedsLocations: true });

    /// <summary>Whether runs of documents can be read on other threads. A header lasts from one to the next.</summary>
    public bool IsShareable =>
        this is { Test: null, Header: null, Filter: null or { IsShareable: true } }
        && Array.TrueForAll(Paths, path => path.IsShareable)
        && RowColumns.All(column => column.IsShareable);

    private IEnumerable<Column> RowColumns =>
        [.. Grouping?.All.Columns ?? [], .. Columns?.Columns ?? [], .. SortBy.Select(key => key.Source)];

    /// <summary>Whether the rows are the input's records, and no column needs their locations.</summary>
    public bool RowsAreRecords => Paths is [{ Path.Syntax.Segments: [] }] && !NeedsLocations;
}
