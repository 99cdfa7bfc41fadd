using System.Management.Automation;
using JsonPathTools.Editing;
using JsonPathTools.Edits;
using JsonPathTools.Parameters;
using JsonPathTools.Pipeline;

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

    private protected override PipelineStage Begin()
    {
        var editor = new PathEditor(EditParameters, PathParameters);
        NewValue value = ValueArgument.Read(Value, RawValue, Input.Options);
        return editor.Start(new AddEdit(editor.Queries, value, Index, Unique));
    }
}
