using System.Management.Automation;
using JsonPathTools.Edits;

namespace JsonPathTools.Commands;

[Cmdlet(VerbsLifecycle.Invoke, "JsonPatch", DefaultParameterSetName = nameof(Patch), SupportsShouldProcess = true)]
[OutputType(typeof(string), typeof(PSObject))]
public sealed class InvokeJsonPatchCommand : JsonPatchingCommand
{
    private protected override JsonEdit CreateEdit() => new JsonPatch(ReadPatch());
}
