using System.Management.Automation;
using JsonPathTools.Edits;

namespace JsonPathTools.Commands;

[Cmdlet(VerbsData.Merge, "Json", DefaultParameterSetName = nameof(Patch), SupportsShouldProcess = true)]
[OutputType(typeof(string), typeof(PSObject))]
public sealed class MergeJsonCommand : JsonPatchingCommand
{
    private protected override JsonEdit CreateEdit() => new MergePatch(ReadPatch());
}
