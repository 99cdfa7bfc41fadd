using System.Management.Automation;

namespace JsonPathTools.Commands;

/// <summary>Declares the parameters of the cmdlets that apply a patch document.</summary>
public abstract class JsonPatchingCommand : JsonEditingCommand
{
    private protected JsonPatchingCommand()
    {
    }

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Patch))]
    [AllowEmptyString, AllowEmptyCollection]
    public object? Patch { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(PatchPath))]
    public string? PatchPath { get; set; }
}
