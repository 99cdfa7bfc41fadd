using System.Management.Automation;
using JsonPathTools.Conversion;
using JsonPathTools.Pipeline;
using JsonPathTools.Queries;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Input;

/// <summary>What -Where asks of a record: a filter that the engine runs, or a script block.</summary>
internal sealed class RecordTest
{
    private readonly Predicate<Node> _passes;

    public RecordTest(RecordFilter filter)
    {
        Evaluation run = filter.CreateRun();
        Filter = filter;
        _passes = record => filter.Passes(record, run);
    }

    /// <param name="dates">What timestamps are to the block.</param>
    public RecordTest(ScriptBlock block, JsonDateKind dates, CancellationToken cancellation)
    {
        var script = new UserScript(block, cancellation);
        var ordered = new OrderedMembers(block);
        _passes = record =>
        {
            object? item = PowerShellValue.From(record, asHashtable: false, dates, cancellation);
            return script.Test(ordered.WithDates(item));
        };
    }

    /// <summary>Null for a script block, which may have side effects, and so must see each record once.</summary>
    public RecordFilter? Filter { get; }

    /// <summary>Only for the cmdlet's own thread.</summary>
    public bool Passes(Node record) => _passes(record);
}
