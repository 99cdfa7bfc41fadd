using System.Collections;
using System.Management.Automation;
using JsonPathTools.Completion;
using JsonPathTools.Editing;
using JsonPathTools.Parameters;

namespace JsonPathTools.Commands;

/// <summary>Declares the parameters of the cmdlets that edit what a path matches.</summary>
public abstract class JsonPathEditingCommand : JsonEditingCommand
{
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

    private protected PathOptions PathOptions => field ??= new(Variable, KeyMatch, Dialect, Delimiter, Cancellation);

    private protected PathEditParameters PathParameters => new(JsonPath, PathOptions, Required, Coerce);
}
