using JsonPathTools.Errors;
using JsonPathTools.Paths;
using JsonPathTools.Pipeline;
using JsonPathTools.Queries;
using JsonPathTools.Tables;
using JsonPathTools.Values;

namespace JsonPathTools.Hints;

/// <summary>Tells the user what goes wrong with a table.</summary>
internal sealed class TableWarnings(Invocation call, MissWarnings misses, TableOptions options) : ITableListener
{
    private bool _hasSeenArrayRow;

    public void OnMiss(Query path, Node root)
    {
        if (!_hasSeenArrayRow && root.Type == JsonType.Array && !options.Paths.Contains(path))
        {
            _hasSeenArrayRow = true;
            call.Watch.Explain(WarningForArrayRow(path.Path, root));
        }

        misses.WarnOfMiss(path, root);
    }

    public void OnError(JsonPathToolsException error) => call.Report(error, null);

    public void OnLateColumn(string name, bool isLastWarning) => call.Warn(
        $"The column '{Printable.Of(name, 80)}' first appears after the rows that were scanned, and is left out. "
        + "Raise -ScanRows, or read a file with -Path, which is scanned whole."
        + (isLastWarning ? " Further such columns are not named." : ""));

    public void OnUnknownSortKey(string name)
    {
        // A name that is close to one of the rows' gets the better warning.
        bool asksDescending = name.StartsWith('-') || name.EndsWith(" desc", StringComparison.OrdinalIgnoreCase);
        if (!asksDescending)
            call.Watch.Conclude();

        string finding = options.Grouping is null
            ? "is neither a column nor a path that a row has, so it orders nothing."
            : "is neither a column nor a total such as ms.max(), so it orders no groups.";
        string advice = asksDescending ? " To start with the greatest, give only the name, and add -Descending." : "";
        call.Watch.Explain($"-SortBy '{Printable.Of(name, 80)}' {finding}{advice}");
    }

    // The column is right, and the path of the rows lacks its last [*].
    private string? WarningForArrayRow(JsonPath column, Node row)
    {
        if (options.Paths is not [{ IsSingular: false, Path: var rows }]
            || column.Syntax.Segments is not [SelectorSegment { Selectors: [NameSelector { Name: var name }] }, ..]
            || !row.TryGetElement(0, out Node first)
            || !first.TryGetMember(new EncodedString(name), out _))
        {
            return null;
        }

        Segment[] toElements = [.. rows.Syntax.Segments, new SelectorSegment([new WildcardSelector()])];
        return $"Each row is an array, and {Wording.Quoted(name)} is a name of its elements. To make those the rows, "
            + $"end the path with [*].{Proposal.Offer(rows, rows.Syntax with { Segments = toElements })}";
    }
}
