using System.Collections;
using System.Management.Automation;
using JsonPathTools.Completion;
using JsonPathTools.Edits;
using JsonPathTools.Hints;
using JsonPathTools.Parameters;
using JsonPathTools.Queries;

namespace JsonPathTools.Commands;

/// <summary>The base of the cmdlets that edit what a path matches.</summary>
public abstract class JsonPathEditingCommand : JsonEditingCommand
{
    private Query[] _queries = [];
    private PathEdit? _edit;
    private bool _isUnrolled;

    private protected JsonPathEditingCommand()
    {
    }

    [Parameter(Mandatory = true, Position = 0)]
    [ArgumentCompleter(typeof(JsonPathCompleter))]
    [PathText]
    public object[] JsonPath { get; set; } = [];

    [Parameter]
    public IDictionary? Variable { get; set; }

    [Parameter]
    public KeyMatch KeyMatch { get; set; }

    [Parameter]
    public JsonPathDialect Dialect { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Delimiter { get; set; }

    [Parameter]
    public SwitchParameter Required { get; set; }

    [Parameter]
    public SwitchParameter Coerce { get; set; }

    /// <summary>Whether a path that matches nothing is worth a warning, and not just a verbose message.</summary>
    private protected virtual bool WarnsOfMisses => true;

    private protected abstract PathEdit CreateEdit(Query[] queries);

    private protected sealed override JsonEdit CreateEdit()
    {
        _queries = new PathOptions(Variable, KeyMatch, Dialect, Delimiter, Cancellation).CompileAll(JsonPath);
        _edit = CreateEdit(_queries);
        (_edit.IsRequired, _edit.Coerces, _edit.ExplainsMisses) = (Required, Coerce, WarnsOfMisses || IsVerbose);
        return _edit;
    }

    private protected sealed override void NoticeSeveralObjects()
    {
        _isUnrolled = Array.Exists(_queries, query => UnrolledArray.IsExpectedBy(query.Path));
        if (_isUnrolled)
            WriteWarning(UnrolledArray.Warning);
    }

    private protected sealed override void Conclude()
    {
        foreach (string miss in _edit!.TakeMisses())
        {
            if (WarnsOfMisses && !_isUnrolled)
                WriteWarning(miss);
            else
                WriteVerbose(miss);
        }
    }
}
