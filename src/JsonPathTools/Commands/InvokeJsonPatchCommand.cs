using System.Management.Automation;
using JsonPathTools.Editing;
using JsonPathTools.Edits;
using JsonPathTools.Pipeline;

namespace JsonPathTools.Commands;

/// <summary>Applies an RFC 6902 patch, all or nothing.</summary>
[Cmdlet(VerbsLifecycle.Invoke, "JsonPatch", DefaultParameterSetName = nameof(Patch), SupportsShouldProcess = true)]
[OutputType(typeof(string), typeof(PSObject))]
public sealed class InvokeJsonPatchCommand : JsonPatchingCommand
{
    private protected override PipelineStage Begin()
    {
        var editor = new PatchEditor(EditParameters);
        return editor.Start(new JsonPatch(PatchPath is null ? editor.Read(Patch) : Input.ReadDocumentFile(PatchPath)));
    }
}
