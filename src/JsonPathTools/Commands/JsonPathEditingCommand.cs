using System.Collections;
using System.Management.Automation;
using JsonPathTools.Editing;
using JsonPathTools.Edits;
using JsonPathTools.Queries;

namespace JsonPathTools.Commands;

/// <summary>The base of the cmdlets that edit what a path matches.</summary>
public abstract class JsonPathEditingCommand : JsonEditingCommand
{
    private PathEdit? _edit;

    private protected JsonPathEditingCommand()
    {
    }

    [Parameter(Mandatory = true, Position = 0)]
    public object[] JsonPath { get; set; } = [];

    [Parameter]
    public IDictionary? Variable { get; set; }

    [Parameter]
    public KeyMatch KeyMatch { get; set; }

    [Parameter]
    public JsonPathDialect Dialect { get; set; }

    [Parameter]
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
        _edit = CreateEdit(new PathOptions(Variable, KeyMatch, Dialect, Delimiter, Cancellation).CompileAll(JsonPath));
        (_edit.IsRequired, _edit.Coerces, _edit.ExplainsMisses) = (Required, Coerce, WarnsOfMisses || Consent.IsVerbose(this));
        return _edit;
    }

    private protected sealed override void Conclude()
    {
        foreach (string miss in _edit!.TakeMisses())
        {
            if (WarnsOfMisses)
                WriteWarning(miss);
            else
                WriteVerbose(miss);
        }
    }
}
