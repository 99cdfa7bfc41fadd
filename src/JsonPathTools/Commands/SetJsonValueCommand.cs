using System.Management.Automation;
using JsonPathTools.Completion;
using JsonPathTools.Editing;
using JsonPathTools.Edits;
using JsonPathTools.Errors;
using JsonPathTools.Parameters;
using JsonPathTools.Pipeline;
using JsonPathTools.Queries;

namespace JsonPathTools.Commands;

/// <summary>Replaces or creates the values that a path matches.</summary>
[Cmdlet(VerbsCommon.Set, "JsonValue", DefaultParameterSetName = nameof(Value), SupportsShouldProcess = true)]
[OutputType(typeof(string), typeof(PSObject))]
public sealed class SetJsonValueCommand : JsonPathEditingCommand
{
    private bool _hasWarned;

    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Value))]
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(RawValue))]
    [Parameter(Mandatory = true, Position = 0, ParameterSetName = nameof(Transform))]
    [ArgumentCompleter(typeof(JsonPathCompleter))]
    [PathText]
    public new object[] JsonPath
    {
        get => base.JsonPath;
        set => base.JsonPath = value;
    }

    [Parameter(Mandatory = true, Position = 1, ParameterSetName = nameof(Value))]
    [AllowNull, AllowEmptyString, AllowEmptyCollection]
    public object? Value { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(RawValue))]
    [AllowEmptyString]
    [OnlyText(ValueArgument.RawValueAdvice)]
    public string[]? RawValue { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Transform))]
    public ScriptBlock? Transform { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Map))]
    [AllowNull, AllowEmptyCollection]
    public object? Map { get; set; }

    [Parameter(Position = 2)]
    [SupportsWildcards]
    public override string[]? Path { get; set; }

    [Parameter(ParameterSetName = nameof(Value))]
    [Parameter(ParameterSetName = nameof(RawValue))]
    [Parameter(ParameterSetName = nameof(Map))]
    public SwitchParameter IfMissing { get; set; }

    [Parameter]
    public SwitchParameter IfExists { get; set; }

    [Parameter(ParameterSetName = nameof(Value))]
    [Parameter(ParameterSetName = nameof(Map))]
    public SwitchParameter KeepType { get; set; }

    [Parameter(ParameterSetName = nameof(Value))]
    [Parameter(ParameterSetName = nameof(RawValue))]
    [Parameter(ParameterSetName = nameof(Map))]
    public SwitchParameter Create { get; set; }

    private protected override PipelineStage Begin()
    {
        var editor = new PathEditor(EditParameters with { Create = Create }, PathParameters)
        {
            WarnsOfMisses = !IfExists,
            ExpectsMisses = IfExists && Call.Has(nameof(Map)),
        };
        if (IfMissing && IfExists)
        {
            throw new UsageException(
                "-IfMissing and -IfExists exclude each other. Without either, a value is both replaced and created.");
        }

        if (Transform is not null)
        {
            var script = new ScriptTransform(Transform, Input.Options, Coerce ? null : Call.Warn);
            return editor.Start(new TransformEdit(CompilePaths(), script.Map));
        }

        SetEdit edit = Call.Has(nameof(Map)) ? EditOfMap() : EditOfValue();
        (edit.IfMissing, edit.IfExists) = (IfMissing, IfExists);
        edit.OnReplacing = RawValue is null ? CheckType : null;
        return editor.Start(edit);
    }

    private SetEdit EditOfMap()
    {
        (Query[] paths, NewValue[] values) = MapArgument.Read(Map, PathOptions, Input.Options, Delimiter, IfExists);
        if (paths.Length == 0 && !IfExists)
            Call.Warn("-Map is empty, so no value is set.");
        return new SetEdit(paths, values);
    }

    private SetEdit EditOfValue()
    {
        Query[] paths = CompilePaths();
        object? given = KeepType ? ValueArgument.TextReadAsNumber(Value) ?? Value : Value;
        NewValue value = ValueArgument.Read(given, RawValue, Input.Options);
        WarnOnce(ValueArgument.NumberWarning(given));
        bool isList = !value.IsRaw && value.Node.Type == JsonType.Array;
        if (paths.Length > 1 && isList && value.Node.CountChildren() == paths.Length && !Coerce)
        {
            WarnOnce(
                $"Each of the {paths.Length} paths is set to the whole list of {paths.Length} values. "
                + "To give each path its own value, use -Map @{ path1 = value1; path2 = value2 }.");
        }

        return new SetEdit(paths, value);
    }

    private NewValue CheckType(EditSite match, NewValue value)
    {
        NewValue written = KeepType ? TypeChange.ToTypeOf(match, value, Input.Options) : value;
        if (_hasWarned || (Coerce && match.Value.IsContainer))
            return written;

        WarnOnce(TypeChange.WarningFor(match, written.Node));
        if (KeepType)
            WarnOnce(TypeChange.WarningForUnconverted(match, written.Node));
        if (Map is not null)
            WarnOnce(TypeChange.WarningForLostMember(match, value.Node));
        return written;
    }

    private void WarnOnce(string? warning)
    {
        if (_hasWarned || warning is null)
            return;
        _hasWarned = true;
        Call.Warn(warning);
    }
}
