using JsonPathTools.Conversion;
using JsonPathTools.Pipeline;
using JsonPathTools.Tables;
using JsonPathTools.Values;

namespace JsonPathTools.Output;

/// <summary>Writes the rows of a table to the pipeline.</summary>
internal sealed class ObjectRows(Invocation call, JsonDateKind dates) : TableWriter
{
    private string[] _names = [];
    private Node[] _cells = [];
    private object?[] _values = [];

    public override void WriteColumns(string[] names) =>
        (_names, _cells, _values) = (names, new Node[names.Length], new object?[names.Length]);

    public override void WriteRow(ReadOnlySpan<Node> cells)
    {
        for (int i = 0; i < cells.Length; i++)
        {
            // The rows that one row expands to repeat its cells, which are converted once.
            Node cell = cells[i];
            if (cell.Source == _cells[i].Source && cell.Id == _cells[i].Id)
                continue;
            _values[i] = cell.Exists ? PowerShellValue.From(cell, asHashtable: false, dates, call.Cancellation) : null;
            _cells[i] = cell;
        }

        call.Cmdlet.WriteObject(PowerShellObject.AsCustomObject(_names, _values));
    }
}
