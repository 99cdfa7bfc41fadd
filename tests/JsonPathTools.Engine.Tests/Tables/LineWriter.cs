using JsonPathTools.Queries;
using JsonPathTools.Tables;
using JsonPathTools.Values;
using JsonPathTools.Writing;

namespace JsonPathTools.Tests.Tables;

/// <summary>Keeps a table as lines of JSON cells, with its warnings and errors among them.</summary>
internal sealed class LineWriter : TableWriter, ITableListener
{
    public List<string> Lines { get; } = [];

    public static Column[] Columns(string text) =>
        [.. new ColumnText(text, JsonPath.Parse, QueryOptions.Default, new HashSet<string>(StringComparer.OrdinalIgnoreCase)).Read()];

    public override void WriteColumns(string[] names) => Lines.Add(string.Join(' ', names));

    public override void WriteRow(ReadOnlySpan<Node> cells) =>
        Lines.Add(string.Join(' ', cells.ToArray().Select(cell => cell.Exists ? JsonWriter.ToText(cell) : "")));

    public void OnMiss(Query path, Node root)
    {
    }

    public void OnLateColumn(string name, bool isLastWarning) => Lines.Add($"late {name}");

    public void OnUnknownSortKey(string name) => Lines.Add($"unknown {name}");

    public void OnError(JsonPathToolsException error) => Lines.Add(error.ErrorId);
}
