using System.Management.Automation;
using JsonPathTools.Completion;
using JsonPathTools.Editing;
using JsonPathTools.Edits;
using JsonPathTools.Errors;
using JsonPathTools.Parameters;
using JsonPathTools.Pipeline;

namespace JsonPathTools.Commands;

/// <summary>Removes the members and elements that a path matches, or the records that pass -Where.</summary>
[Cmdlet(VerbsCommon.Remove, "JsonNode", SupportsShouldProcess = true)]
[OutputType(typeof(string), typeof(PSObject))]
public sealed class RemoveJsonNodeCommand : JsonPathEditingCommand
{
    [Parameter(Position = 0)]
    [ArgumentCompleter(typeof(JsonPathCompleter))]
    [PathText]
    [ValidateNotNullOrEmpty]
    public new object[] JsonPath
    {
        get => base.JsonPath;
        set => base.JsonPath = value;
    }

    private protected override PipelineStage Begin()
    {
        if (Where is not null)
            JsonPath = TakeLoneFiles(JsonPath) is [_, ..] paths ? paths : [PathOptions.Root];
        if (JsonPath.Length == 0)
            throw new UsageException("Say what to remove: a path such as 'a.b', or the records that pass -Where.");

        var editor = new PathEditor(EditParameters, PathParameters) { WarnsOfMisses = false };
        return editor.Start(new RemoveEdit(CompilePaths()) { RemovesRecords = Where is not null });
    }
}
