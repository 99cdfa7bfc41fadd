using System.Management.Automation;
using JsonPathTools.Editing;
using JsonPathTools.Edits;
using JsonPathTools.Pipeline;

namespace JsonPathTools.Commands;

/// <summary>Removes the members and elements that a path matches.</summary>
[Cmdlet(VerbsCommon.Remove, "JsonNode", SupportsShouldProcess = true)]
[OutputType(typeof(string), typeof(PSObject))]
public sealed class RemoveJsonNodeCommand : JsonPathEditingCommand
{
    private protected override PipelineStage Begin()
    {
        var editor = new PathEditor(EditParameters, PathParameters) { WarnsOfMisses = false };
        return editor.Start(new RemoveEdit(editor.Queries));
    }
}
