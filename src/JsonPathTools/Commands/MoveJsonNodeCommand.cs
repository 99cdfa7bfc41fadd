using System.Management.Automation;
using JsonPathTools.Editing;
using JsonPathTools.Edits;
using JsonPathTools.Pipeline;

namespace JsonPathTools.Commands;

/// <summary>Moves one value to another place, with its text and comments.</summary>
[Cmdlet(VerbsCommon.Move, "JsonNode", SupportsShouldProcess = true)]
[OutputType(typeof(string), typeof(PSObject))]
public sealed class MoveJsonNodeCommand : JsonDestinationCommand
{
    private protected override PipelineStage Begin()
    {
        var editor = new PathEditor(EditParameters, PathParameters);
        return editor.Start(new CopyEdit(CompileSource(), PathOptions.Compile(Destination))
        {
            Overwrites = Overwrite,
            Moves = true,
        });
    }
}
