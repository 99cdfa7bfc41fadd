using System.Collections;
using System.Management.Automation;
using JsonPathTools.Parameters;

namespace JsonPathTools.Commands;

/// <summary>Declares the parameters of the cmdlets that run paths and only read.</summary>
public abstract class JsonQueryCommand : JsonReadingCommand
{
    private protected JsonQueryCommand()
    {
    }

    [Parameter]
    public IDictionary? Variable { get; set; }

    [Parameter]
    public KeyMatch KeyMatch { get; set; }

    [Parameter]
    public JsonPathDialect Dialect { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Delimiter { get; set; }

    private protected PathOptions PathOptions =>
        field ??= new(Variable, KeyMatch, Dialect, Delimiter, Cancellation) { Observer = Call.Watch };
}
