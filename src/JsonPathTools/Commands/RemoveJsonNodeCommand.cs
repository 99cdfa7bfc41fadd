using System.Management.Automation;
using JsonPathTools.Edits;
using JsonPathTools.Queries;

namespace JsonPathTools.Commands;

/// <summary>Removes the members and elements that a path matches.</summary>
[Cmdlet(VerbsCommon.Remove, "JsonNode", SupportsShouldProcess = true)]
[OutputType(typeof(string), typeof(PSObject))]
public sealed class RemoveJsonNodeCommand : JsonPathEditingCommand
{
    private protected override bool WarnsOfMisses => false;

    private protected override PathEdit CreateEdit(Query[] queries) => new RemoveEdit(queries);
}
