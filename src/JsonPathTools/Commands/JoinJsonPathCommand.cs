using System.Collections;
using System.Management.Automation;
using JsonPathTools.Errors;
using JsonPathTools.Functions;
using JsonPathTools.LiveObjects;
using JsonPathTools.Parameters;
using JsonPathTools.Paths;
using JsonPathTools.Pipeline;
using JsonPathTools.Values;

namespace JsonPathTools.Commands;

/// <summary>
/// Builds a path from names and indexes. They go straight into the syntax tree, so no character of a name means
/// anything.
/// </summary>
[Cmdlet(VerbsCommon.Join, "JsonPath")]
[OutputType(typeof(JsonPath))]
public sealed class JoinJsonPathCommand : JsonCommand
{
    [Parameter(Position = 0, ValueFromRemainingArguments = true)]
    public object?[]? Segment { get; set; } = [];

    [Parameter]
    [ValidateNotNull]
    public object Parent { get; set; } = "$";

    private protected override PipelineStage Begin() => PipelineStage.AtEnd(WritePath);

    private void WritePath()
    {
        JsonPath parent = PathOptions.Default.Parse(Parent);
        List<Segment> segments = [.. parent.Syntax.Segments];
        foreach (object? step in Segment ?? [null])
        {
            // A list among other arguments arrives whole.
            foreach (object? each in LiveValue.Unwrap(step) as IList ?? new[] { step })
                segments.Add(new SelectorSegment([SelectorOf(each)]));
        }

        WriteObject(new JsonPath(parent.Syntax with { Segments = segments.ToArray() }));
    }

    private static Selector SelectorOf(object? step)
    {
        Node value = LiveValue.From(step);
        if (value.Type == JsonType.String)
            return new NameSelector(value.GetString());

        // By the text that was typed, so that the barewords 007 and 1e3 do not pass for other indexes.
        string text = ArgumentText.Of(step, "A segment");
        if (value.Type == JsonType.Number && PathScanner.TryParseIndex(text, out long index))
            return new IndexSelector(index);

        string shown = step is null ? "$null" : $"'{Printable.Of(text, maxLength: 60)}'";
        throw new UsageException(
            $"A segment is a name (a string) or an index (a whole number), and {shown} is neither. "
            + "Quote it if it is a name.");
    }
}
