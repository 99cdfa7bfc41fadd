using System.Management.Automation;
using JsonPathTools.Editing;
using JsonPathTools.Edits;
using JsonPathTools.Parameters;
using JsonPathTools.Pipeline;
using JsonPathTools.Queries;

namespace JsonPathTools.Commands;

/// <summary>Adds elements to the arrays that a path matches.</summary>
[Cmdlet(VerbsCommon.Add, "JsonValue", DefaultParameterSetName = nameof(Value), SupportsShouldProcess = true)]
[OutputType(typeof(string), typeof(PSObject))]
public sealed class AddJsonValueCommand : JsonPathEditingCommand
{
    [Parameter(Mandatory = true, Position = 1, ParameterSetName = nameof(Value))]
    [AllowNull, AllowEmptyString, AllowEmptyCollection]
    public object? Value { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(RawValue))]
    [AllowEmptyString]
    [OnlyText(ValueArgument.RawValueAdvice)]
    public string[]? RawValue { get; set; }

    [Parameter(Position = 2)]
    [SupportsWildcards]
    public override string[]? Path { get; set; }

    [Parameter]
    public long? Index { get; set; }

    [Parameter]
    public SwitchParameter Unique { get; set; }

    [Parameter]
    public SwitchParameter Create { get; set; }

    private protected override PipelineStage Begin()
    {
        var editor = new PathEditor(EditParameters with { Create = Create }, PathParameters);
        Query[] paths = CompilePaths();
        NewValue value = ValueArgument.Read(Value, RawValue, Input.Options);
        if (ValueArgument.NumberWarning(Value) is { } warning)
            Call.Warn(warning);
        if (!value.IsRaw && value.Node.Type == JsonType.Null && !Coerce)
        {
            Call.Warn(
                "The value is $null, so the array gets the element null. An empty result arrives as $null too: "
                + "put it in @(...) to add nothing. If null is meant, -RawValue null gives it without this warning.");
        }

        return editor.Start(new AddEdit(paths, value, Index, Unique));
    }
}
