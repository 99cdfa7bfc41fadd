using System.Management.Automation;
using JsonPathTools.Input;
using JsonPathTools.Pipeline;

namespace JsonPathTools.Commands;

/// <summary>Reads a document once, for many queries.</summary>
[Cmdlet(VerbsData.Import, "JsonDocument")]
[OutputType(typeof(IndexedJson))]
public sealed class ImportJsonDocumentCommand : JsonReadingCommand
{
    [Parameter(Position = 0)]
    [SupportsWildcards]
    [ValidateNotNullOrEmpty]
    public override string[]? Path { get; set; }

    private protected override PipelineStage Begin() => new DocumentFeed(Input, Import) { KeepsDocuments = true };

    private void Import(InputDocument document) => WriteObject(new IndexedJson(document, Input.Options));
}
