using System.Management.Automation;
using JsonPathTools.Editing;
using JsonPathTools.Edits;
using JsonPathTools.Input;
using JsonPathTools.Pipeline;

namespace JsonPathTools.Commands;

/// <summary>Copies one value to another place, with its text and comments.</summary>
[Cmdlet(VerbsCommon.Copy, "JsonNode", SupportsShouldProcess = true)]
[OutputType(typeof(string), typeof(PSObject))]
public sealed class CopyJsonNodeCommand : JsonDestinationCommand
{
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? SourcePath { get; set; }

    private protected override PipelineStage Begin()
    {
        var editor = new PathEditor(EditParameters, PathParameters);
        string? file = SourcePath is null ? null : FileNames.ResolveOne(SessionState, SourcePath);
        return editor.Start(new CopyEdit(CompileSource(), PathOptions.Compile(Destination))
        {
            Overwrites = Overwrite,
            SourceDocument = file is null ? null : (Input.ReadDocumentFile(file), file),
        });
    }
}
