using System.Management.Automation;
using JsonPathTools.Editing;
using JsonPathTools.Edits;
using JsonPathTools.Parameters;
using JsonPathTools.Pipeline;

namespace JsonPathTools.Commands;

/// <summary>Renames the members that a path matches.</summary>
[Cmdlet(VerbsCommon.Rename, "JsonProperty", SupportsShouldProcess = true)]
[OutputType(typeof(string), typeof(PSObject))]
public sealed class RenameJsonPropertyCommand : JsonPathEditingCommand
{
    [Parameter(Mandatory = true, Position = 1)]
    [AllowEmptyString]
    [OnlyText("To compute names, loop over the matches of Select-JsonPath.")]
    public string NewName { get; set; } = "";

    [Parameter(Position = 2)]
    [SupportsWildcards]
    public override string[]? Path { get; set; }

    private protected override PipelineStage Begin()
    {
        var editor = new PathEditor(EditParameters, PathParameters);
        return editor.Start(new RenameEdit(editor.Queries, NewName));
    }
}
