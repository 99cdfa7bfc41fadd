using System.Management.Automation;
using JsonPathTools.Editing;
using JsonPathTools.Edits;
using JsonPathTools.Errors;
using JsonPathTools.Parameters;
using JsonPathTools.Pipeline;

namespace JsonPathTools.Commands;

/// <summary>Replaces or creates the values that a path matches.</summary>
[Cmdlet(VerbsCommon.Set, "JsonValue", DefaultParameterSetName = nameof(Value), SupportsShouldProcess = true)]
[OutputType(typeof(string), typeof(PSObject))]
public sealed class SetJsonValueCommand : JsonPathEditingCommand
{
    private bool _hasWarned;

    [Parameter(Mandatory = true, Position = 1, ParameterSetName = nameof(Value))]
    [AllowNull, AllowEmptyString, AllowEmptyCollection]
    public object? Value { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(RawValue))]
    [AllowEmptyString]
    [OnlyText(ValueArgument.RawValueAdvice)]
    public string[]? RawValue { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Transform))]
    public ScriptBlock? Transform { get; set; }

    [Parameter(Position = 2)]
    [SupportsWildcards]
    public override string[]? Path { get; set; }

    [Parameter(ParameterSetName = nameof(Value))]
    [Parameter(ParameterSetName = nameof(RawValue))]
    public SwitchParameter IfMissing { get; set; }

    [Parameter]
    public SwitchParameter IfExists { get; set; }

    private protected override PipelineStage Begin()
    {
        var editor = new PathEditor(EditParameters, PathParameters) { WarnsOfMisses = !IfExists };
        if (IfMissing && IfExists)
        {
            throw new UsageException(
                "-IfMissing and -IfExists exclude each other. Without either, a value is both replaced and created.");
        }

        if (Transform is not null)
        {
            var script = new ScriptTransform(Transform, () => editor.Editor.LiveInput, Cancellation);
            return editor.Start(new TransformEdit(editor.Queries, script.Map));
        }

        NewValue value = ValueArgument.Read(Value, RawValue, Input.Options);
        return editor.Start(new SetEdit(editor.Queries, value)
        {
            IfMissing = IfMissing,
            IfExists = IfExists,
            OnReplacing = value.IsRaw ? null : place => WarnOnce(place, value),
        });
    }

    private void WarnOnce(EditSite place, NewValue value)
    {
        if (_hasWarned || TypeChange.WarningFor(place, value.Node) is not { } warning)
            return;
        _hasWarned = true;
        WriteWarning(warning);
    }
}
