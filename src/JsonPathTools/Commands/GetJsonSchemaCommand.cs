using System.Management.Automation;
using JsonPathTools.Completion;
using JsonPathTools.Conversion;
using JsonPathTools.Input;
using JsonPathTools.Parameters;
using JsonPathTools.Pipeline;
using JsonPathTools.Schema;
using JsonPathTools.Writing;

namespace JsonPathTools.Commands;

/// <summary>Infers one JSON Schema from all the documents, or lists the places in them.</summary>
[Cmdlet(VerbsCommon.Get, "JsonSchema")]
[OutputType(typeof(string), typeof(PSObject))]
public sealed class GetJsonSchemaCommand : JsonQueryCommand
{
    [Parameter(Position = 0)]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public override string[]? Path { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(WhereCompleter))]
    [Where]
    public object? Where { get; set; }

    [Parameter]
    public SwitchParameter Summary { get; set; }

    private protected override PipelineStage Begin()
    {
        var profile = new Profile(Summary ? Schema.Summary.NameLimit : InferredSchema.NameLimit, Cancellation);
        RecordTest? where = PathOptions.CompileWhere(Where);
        var feed = new DocumentFeed(Input, document => profile.AddDocument(document.Root), where);
        feed.Ended += () => Write(profile);
        return feed;
    }

    private void Write(Profile documents)
    {
        // Under -Where, the records before the cut in an array have been added already.
        if (documents.Count == 0 || (Where is not null && Call.HasFailed))
            return;
        if (!Summary)
        {
            WriteObject(JsonWriter.ToText(InferredSchema.Of(documents), Style.Indented));
            return;
        }

        foreach ((string path, Profile place) in Schema.Summary.Of(documents))
        {
            object? example = place.Example.Exists ? PowerShellValue.From(place.Example, false, Cancellation) : null;
            WriteObject(PowerShellObject.AsCustomObject(
                ["JsonPath", "Type", "Count", "Example"],
                [path, string.Join(", ", place.Types), place.Count, example]));
        }
    }
}
