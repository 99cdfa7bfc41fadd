using System.Management.Automation;
using JsonPathTools.Completion;
using JsonPathTools.Errors;
using JsonPathTools.Parameters;
using JsonPathTools.Queries;

namespace JsonPathTools.Commands;

/// <summary>Declares the parameters of the cmdlets that take one value to another place.</summary>
public abstract class JsonDestinationCommand : JsonPathEditingCommand
{
    private protected JsonDestinationCommand()
    {
    }

    [Parameter(Mandatory = true, Position = 1)]
    [ArgumentCompleter(typeof(JsonPathCompleter))]
    [PathText]
    public object Destination { get; set; } = "";

    [Parameter(Position = 2)]
    [SupportsWildcards]
    public override string[]? Path { get; set; }

    [Parameter]
    public SwitchParameter Overwrite { get; set; }

    private protected Query CompileSource() => CompilePaths() is [var only]
        ? only
        : throw new UsageException($"{MyInvocation.MyCommand.Name} takes one path, and one -Destination.");
}
