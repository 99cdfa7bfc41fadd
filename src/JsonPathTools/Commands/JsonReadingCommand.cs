using System.Management.Automation;
using JsonPathTools.Input;

namespace JsonPathTools.Commands;

/// <summary>Declares the parameters of the cmdlets that only read.</summary>
public abstract class JsonReadingCommand : JsonInputCommand
{
    private protected JsonReadingCommand()
    {
    }

    [Parameter]
    public SwitchParameter SkipValidation { get; set; }

    private protected InputParameters Input => field ??= GetInput(SkipValidation);
}
