using System.Management.Automation;
using JsonPathTools.Input;
using JsonPathTools.Schema;
using JsonPathTools.Writing;

namespace JsonPathTools.Commands;

/// <summary>Infers one JSON Schema from all the documents.</summary>
[Cmdlet(VerbsCommon.Get, "JsonSchema")]
[OutputType(typeof(string))]
public sealed class GetJsonSchemaCommand : JsonReadingCommand
{
    private InferredSchema? _schema;

    [Parameter(Position = 0)]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public override string[]? Path { get; set; }

    private protected override void ProcessDocument(InputDocument document) => (_schema ??= new InferredSchema(Cancellation)).Add(document.Root);

    private protected override void End()
    {
        base.End();
        if (_schema is { Count: > 0 })
            WriteObject(JsonWriter.ToText(_schema.ToDocument(), Style.Indented));
    }
}
