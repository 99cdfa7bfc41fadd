using System.Management.Automation;
using JsonPathTools.Edits;
using JsonPathTools.Values;

namespace JsonPathTools.Commands;

/// <summary>Applies an RFC 7396 merge patch.</summary>
[Cmdlet(VerbsData.Merge, "Json", DefaultParameterSetName = nameof(Patch), SupportsShouldProcess = true)]
[OutputType(typeof(string), typeof(PSObject))]
public sealed class MergeJsonCommand : JsonPatchingCommand
{
    private protected override DocumentPatch CreatePatch(Node patch) => new MergePatch(patch);
}
