using System.Management.Automation;
using JsonPathTools.Input;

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

    private protected override bool KeepsDocuments => true;

    private protected override void ProcessDocument(InputDocument document) => WriteObject(new IndexedJson(document, Options));
}
