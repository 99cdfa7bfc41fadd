using System.Management.Automation;
using JsonPathTools.Editing;
using JsonPathTools.Edits;
using JsonPathTools.LiveObjects;
using JsonPathTools.Pipeline;

namespace JsonPathTools.Commands;

/// <summary>Renames the members that a path matches.</summary>
[Cmdlet(VerbsCommon.Rename, "JsonProperty", SupportsShouldProcess = true)]
[OutputType(typeof(string), typeof(PSObject))]
public sealed class RenameJsonPropertyCommand : JsonPathEditingCommand
{
    [Parameter(Mandatory = true, Position = 1)]
    [AllowEmptyString]
    public object NewName { get; set; } = "";

    [Parameter(Position = 2)]
    [SupportsWildcards]
    public override string[]? Path { get; set; }

    private protected override PipelineStage Begin()
    {
        var editor = new PathEditor(EditParameters, PathParameters);
        return editor.Start(LiveValue.Unwrap(NewName) is ScriptBlock rule
            ? new RenameEdit(CompilePaths(), new NameRule(rule, Cancellation).Apply)
            : new RenameEdit(CompilePaths(), NameRule.ReadFixed(NewName)) { Delimiter = Delimiter });
    }
}
