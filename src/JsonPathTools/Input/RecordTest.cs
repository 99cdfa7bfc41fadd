using System.Management.Automation;
using JsonPathTools.Conversion;
using JsonPathTools.Pipeline;
using JsonPathTools.Queries;
using JsonPathTools.Values;

namespace JsonPathTools.Input;

/// <summary>What -Where asks of a record: a filter that the engine runs, or a script block.</summary>
internal sealed class RecordTest
{
    private readonly UserScript? _script;
    private readonly JsonDateKind _dates;
    private readonly CancellationToken _cancellation;

    public RecordTest(Query filter) => Filter = filter;

    public RecordTest(ScriptBlock block, JsonDateKind dates, CancellationToken cancellation)
    {
        _script = new UserScript(block, cancellation);
        _dates = dates;
        _cancellation = cancellation;
    }

    /// <summary>Null for a script block, which can run only on the cmdlet's thread and may have side effects.</summary>
    public Query? Filter { get; }

    public bool Passes(Node record) =>
        Filter?.TryFindFirst(ComputedValue.ArrayOf([record]), out _)
        ?? _script!.Test(PowerShellValue.From(record, asHashtable: false, _dates, _cancellation));
}
