using System.Management.Automation;
using JsonPathTools.Edits;
using JsonPathTools.Values;

namespace JsonPathTools.Commands;

/// <summary>Applies an RFC 6902 patch, all or nothing.</summary>
[Cmdlet(VerbsLifecycle.Invoke, "JsonPatch", DefaultParameterSetName = nameof(Patch), SupportsShouldProcess = true)]
[OutputType(typeof(string), typeof(PSObject))]
public sealed class InvokeJsonPatchCommand : JsonPatchingCommand
{
    private protected override DocumentPatch CreatePatch(Node patch) => new JsonPatch(patch);
}
