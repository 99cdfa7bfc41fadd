using System.Management.Automation;
using JsonPathTools.Editing;
using JsonPathTools.Edits;
using JsonPathTools.Errors;
using JsonPathTools.Pipeline;

namespace JsonPathTools.Commands;

/// <summary>Lays patches over a document, by default as RFC 7396 says.</summary>
[Cmdlet(VerbsData.Merge, "Json", DefaultParameterSetName = nameof(Patch), SupportsShouldProcess = true)]
[OutputType(typeof(string), typeof(PSObject))]
public sealed class MergeJsonCommand : JsonPatchingCommand
{
    [Parameter(Mandatory = true, ParameterSetName = nameof(PatchPath))]
    [SupportsWildcards]
    public new string[]? PatchPath { get; set; }

    [Parameter]
    public KeyMatch KeyMatch { get; set; }

    [Parameter]
    public JsonArrayMerge ArrayMerge { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? ArrayKey { get; set; }

    [Parameter]
    public SwitchParameter KeepNull { get; set; }

    [Parameter]
    public SwitchParameter IfMissing { get; set; }

    [Parameter]
    public SwitchParameter IfExists { get; set; }

    [Parameter]
    public SwitchParameter Create { get; set; }

    private protected override PipelineStage Begin()
    {
        var editor = new PatchEditor(EditParameters with { Create = Create });
        if (IfMissing && IfExists)
        {
            throw new UsageException(
                "-IfMissing and -IfExists exclude each other. Without either, a patch both changes and adds.");
        }

        return editor.Start(new MergePatch(PatchPath is null ? [editor.Read(Patch)] : editor.ReadFiles(PatchPath))
        {
            KeyMatch = KeyMatch,
            ArrayMerge = Call.Has(nameof(ArrayMerge)) ? ArrayMerge : null,
            ArrayKey = ArrayKey,
            KeepsNull = KeepNull,
            IfMissing = IfMissing,
            IfExists = IfExists,
        });
    }
}
