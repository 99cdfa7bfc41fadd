using System.Management.Automation;
using JsonPathTools.Editing;
using JsonPathTools.Edits;
using JsonPathTools.Pipeline;

namespace JsonPathTools.Commands;

/// <summary>Applies an RFC 7396 merge patch.</summary>
[Cmdlet(VerbsData.Merge, "Json", DefaultParameterSetName = nameof(Patch), SupportsShouldProcess = true)]
[OutputType(typeof(string), typeof(PSObject))]
public sealed class MergeJsonCommand : JsonPatchingCommand
{
    private protected override PipelineStage Begin()
    {
        var editor = new PatchEditor(EditParameters);
        return editor.Start(new MergePatch(editor.ReadPatch(Patch, PatchPath)));
    }
}
