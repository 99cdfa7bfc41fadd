using System.Management.Automation;
using JsonPathTools.Editing;
using JsonPathTools.Input;

namespace JsonPathTools.Commands;

/// <summary>Declares the parameters of the cmdlets that edit.</summary>
public abstract class JsonEditingCommand : JsonInputCommand
{
    private protected JsonEditingCommand()
    {
    }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? OutFile { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    private protected InputParameters Input => field ??= GetInput(skipValidation: false);

    private protected EditParameters EditParameters => new(Input, OutFile, Force, PassThru);
}
