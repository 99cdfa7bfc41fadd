using System.Collections.ObjectModel;
using System.Management.Automation;
using JsonPathTools.Conversion;
using JsonPathTools.Errors;
using JsonPathTools.LiveObjects;
using JsonPathTools.Pipeline;
using JsonPathTools.Values;

namespace JsonPathTools.Output;

/// <summary>Runs the script blocks of columns. A block that fails is an error, and its cell is null.</summary>
internal sealed class ColumnScripts(Invocation call, JsonDateKind dates)
{
    private const string GroupProperty = "Group";

    /// <summary>The block gets the row in <c>$_</c>.</summary>
    public Func<Node, Node> OnRow(string column, ScriptBlock block)
    {
        var script = new UserScript(block, call.Cancellation);
        return row => Run(column, script, ValueOf(row));
    }

    /// <summary>The block gets the rows as an array, and also as its Group, where Group-Object has them.</summary>
    public Func<Node, Node> OnGroup(string column, ScriptBlock block)
    {
        var script = new UserScript(block, call.Cancellation);
        return group =>
        {
            object?[] rows = [.. group.ToElements().Select(ValueOf)];
            var item = new PSObject(rows);
            if (rows[0] is null || PSObject.AsPSObject(rows[0]).Properties[GroupProperty] is null)
                item.Properties.Add(new PSNoteProperty(GroupProperty, rows.Clone()));
            return Run(column, script, item);
        };
    }

    private object? ValueOf(Node row) => PowerShellValue.From(row, asHashtable: false, dates, call.Cancellation);

    private Node Run(string column, UserScript script, object? item)
    {
        ScriptFailedException failure;
        try
        {
            Collection<PSObject?> output = script.Run(item);
            object? value = output.Count > 1 ? output.ToArray<object?>() : output.FirstOrDefault();
            return LiveValue.From(value, Limits.DefaultMaxDepth, call.Cancellation);
        }
        catch (ScriptFailedException error)
        {
            failure = error;
        }

        string message = $"The script block of '{Printable.Of(column, 80)}' failed: {failure.Message}";
        call.Report(new ConversionFailedException(message, failure.InnerException), item);
        return ComputedValue.Null;
    }
}
