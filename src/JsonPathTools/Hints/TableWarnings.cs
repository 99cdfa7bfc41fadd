using JsonPathTools.Errors;
using JsonPathTools.Pipeline;
using JsonPathTools.Queries;
using JsonPathTools.Tables;
using JsonPathTools.Values;

namespace JsonPathTools.Hints;

/// <summary>Tells the user what goes wrong with a table.</summary>
internal sealed class TableWarnings(Invocation call, MissWarnings misses) : ITableListener
{
    public void OnMiss(Query path, Node root) => misses.WarnOfMiss(path, root);

    public void OnError(JsonPathToolsException error) => call.Report(error, null);

    public void OnLateColumn(string name, bool isLastWarning) => call.Warn(
        $"The column '{Printable.Of(name, 80)}' first appears after the rows that were scanned, and is left out. "
        + "Raise -ScanRows, or read a file with -Path, which is scanned whole."
        + (isLastWarning ? " Further such columns are not named." : ""));

    // A name that is close to one of the rows' gets the better warning.
    public void OnUnknownSortKey(string name)
    {
        call.Watch.Conclude();
        call.Watch.Explain(
            $"-SortBy '{Printable.Of(name, 80)}' is neither a column nor a path that a row has, so it orders nothing."
            + (name.EndsWith(" desc", StringComparison.OrdinalIgnoreCase) ? " For that, add -Descending." : ""));
    }
}
