using System.Management.Automation;
using JsonPathTools.Input;
using JsonPathTools.Pipeline;
using JsonPathTools.Schema;
using JsonPathTools.Writing;

namespace JsonPathTools.Commands;

/// <summary>Infers one JSON Schema from all the documents.</summary>
[Cmdlet(VerbsCommon.Get, "JsonSchema")]
[OutputType(typeof(string))]
public sealed class GetJsonSchemaCommand : JsonReadingCommand
{
    [Parameter(Position = 0)]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public override string[]? Path { get; set; }

    private protected override PipelineStage Begin()
    {
        var schema = new InferredSchema(Cancellation);
        var feed = new DocumentFeed(Input, document => schema.Add(document.Root));
        feed.Ended += () => Write(schema);
        return feed;
    }

    private void Write(InferredSchema schema)
    {
        if (schema.Count > 0)
            WriteObject(JsonWriter.ToText(schema.ToDocument(), Style.Indented));
    }
}
