using System.Collections;
using System.Management.Automation;
using JsonPathTools.Completion;
using JsonPathTools.Editing;
using JsonPathTools.Errors;
using JsonPathTools.LiveObjects;
using JsonPathTools.Parameters;
using JsonPathTools.Queries;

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
    [ArgumentCompleter(typeof(WhereCompleter))]
    [Where]
    public object? Where { get; set; }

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

    private protected PathOptions PathOptions => field ??= ReadPathOptions();

    private protected PathEditParameters PathParameters =>
        new(PathOptions.CompileWhere(Where), Required, Coerce) { WhereBlock = LiveValue.Unwrap(Where) as ScriptBlock };

    private protected Query[] CompilePaths() => PathOptions.CompileAll(JsonPath);

    private PathOptions ReadPathOptions()
    {
        if (Dialect == JsonPathDialect.JmesPath)
        {
            throw new UsageException(
                "JMESPath only reads: it builds a new value, which has no place in the document to edit. Leave out "
                + "-Dialect JmesPath, and write [*] for [] and plain literals, as in 'items[?size > 2].name'.");
        }

        Call.Watch.Policy = Coerce ? DoubtPolicy.Allow : DoubtPolicy.Refuse;
        return new PathOptions(Variable, KeyMatch, Dialect, Delimiter, Cancellation) { Observer = Call.Watch };
    }
}
