using System.Management.Automation;
using JsonPathTools.Editing;
using JsonPathTools.Edits;
using JsonPathTools.Input;
using JsonPathTools.Values;

namespace JsonPathTools.Commands;

/// <summary>The base of the cmdlets that apply a patch document.</summary>
public abstract class JsonPatchingCommand : JsonEditingCommand
{
    private DocumentPatch _patch = null!;

    private protected JsonPatchingCommand()
    {
    }

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Patch))]
    [AllowEmptyString, AllowEmptyCollection]
    public object? Patch { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(PatchPath))]
    public string? PatchPath { get; set; }

    private protected abstract DocumentPatch CreatePatch(Node patch);

    private protected sealed override JsonEdit CreateEdit() => _patch = CreatePatch(ReadPatch());

    private protected sealed override void Conclude()
    {
        if (_patch.TakeWarning() is { } warning)
            WriteWarning(warning);
    }

    private Node ReadPatch() =>
        PatchPath is not null ? ReadDocumentFile(PatchPath) : new ValueSnapshot("-Patch", Cancellation).Of(DocumentArgument.Read(Patch, nameof(Patch), Options));
}
