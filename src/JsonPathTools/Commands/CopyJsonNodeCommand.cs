using System.Management.Automation;
using JsonPathTools.Completion;
using JsonPathTools.Editing;
using JsonPathTools.Edits;
using JsonPathTools.Input;
using JsonPathTools.Parameters;
using JsonPathTools.Pipeline;

namespace JsonPathTools.Commands;

/// <summary>Copies one value to another place, with its text and comments.</summary>
[Cmdlet(VerbsCommon.Copy, "JsonNode", SupportsShouldProcess = true)]
[OutputType(typeof(string), typeof(PSObject))]
public sealed class CopyJsonNodeCommand : JsonPathEditingCommand
{
    [Parameter(Mandatory = true, Position = 1)]
    [ArgumentCompleter(typeof(JsonPathCompleter))]
    [PathText]
    public object Destination { get; set; } = "";

    [Parameter(Position = 2)]
    [SupportsWildcards]
    public override string[]? Path { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? SourcePath { get; set; }

    [Parameter]
    public SwitchParameter Overwrite { get; set; }

    private protected override PipelineStage Begin()
    {
        var editor = new PathEditor(EditParameters, PathParameters);
        string? file = SourcePath is null ? null : FileNames.ResolveOne(SessionState, SourcePath);
        return editor.Start(new CopyEdit(CompileOnlyPath(), PathOptions.Compile(Destination))
        {
            Overwrites = Overwrite,
            SourceDocument = file is null ? null : (Input.ReadDocumentFile(file), file),
        });
    }
}
