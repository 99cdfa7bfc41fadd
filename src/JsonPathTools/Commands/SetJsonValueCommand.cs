using System.Management.Automation;
using JsonPathTools.Editing;
using JsonPathTools.Edits;
using JsonPathTools.Errors;
using JsonPathTools.Parameters;
using JsonPathTools.Queries;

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

    private protected override bool WarnsOfMisses => !IfExists;

    private protected override PathEdit CreateEdit(Query[] queries)
    {
        if (IfMissing && IfExists)
            throw new UsageException("-IfMissing and -IfExists exclude each other. Without either, a value is both replaced and created.");
        if (Transform is not null)
            return new TransformEdit(queries, new ScriptTransform(Transform, () => LiveInput, Cancellation).Map);

        NewValue value = ValueArgument.Read(Value, RawValue, Options);
        return new SetEdit(queries, value) { IfMissing = IfMissing, IfExists = IfExists, OnReplacing = value.IsRaw ? null : place => WarnOnce(place, value) };
    }

    private void WarnOnce(EditSite place, NewValue value)
    {
        if (_hasWarned || TypeChange.WarningFor(place, value.Node) is not { } warning)
            return;
        _hasWarned = true;
        WriteWarning(warning);
    }
}
