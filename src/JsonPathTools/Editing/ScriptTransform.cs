using System.Collections.ObjectModel;
using System.Management.Automation;
using JsonPathTools.Edits;
using JsonPathTools.LiveObjects;
using JsonPathTools.Pipeline;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Editing;

/// <summary>Runs a -Transform block on each match.</summary>
/// <param name="block">The script.</param>
/// <param name="options">How deep its output may be, and what stops the conversions around it.</param>
/// <param name="warn">Takes the one warning of the call.</param>
internal sealed class ScriptTransform(ScriptBlock block, ReadOptions options, Action<string>? warn)
{
    private readonly UserScript _script = new(block, options.Cancellation);
    private readonly BlockOutput _expected = BlockOutput.Of(block);
    private readonly bool _endsInItem = BlockOutput.EndsInItem(block);
    private bool _hasWarned;

    public NewValue Map(EditSite match)
    {
        var trace = new ValueTrace(options.Cancellation);
        Collection<PSObject?> output = Run(match, trace.Give(NewValue.Of(match.Origin)));
        bool keepsArray = _expected.IsList && match.Value.Type == JsonType.Array;
        if (output.Count == 0 && !(keepsArray && (_expected.IsSelection || !match.Value.Children.MoveNext())))
            throw Failure(match, $"gave no output. It must output the new value, as {ExampleFor(match.Value.Type)}.");

        object? result = output.Count > 1 || keepsArray ? output : output[0];
        NewValue value = trace.Take(LiveValue.From(result, options.MaxDepth, options.Cancellation));
        if (!_hasWarned && WarningFor(match, value, output.Count) is { } warning)
        {
            _hasWarned = true;
            warn?.Invoke(warning);
        }

        return value;
    }

    private static string ExampleFor(JsonType type) => type switch
    {
        JsonType.Object => "{ $_.port = 80; $_ } does",
        JsonType.Array => "{ $_ + 'new' } does; for an empty array write { , @() }",
        _ => "{ $_ + 1 } does",
    };

    private string? WarningFor(EditSite match, NewValue value, int outputs)
    {
        if (outputs > 1 && _endsInItem && match.Value.Type != JsonType.Array)
        {
            return $"-Transform gave {outputs} values, so {match.ShownPath} becomes an array of them. A statement "
                + "before the last one has output too; to drop that, start it with $null =.";
        }

        return _expected.IsOneValue ? null : CollapseWarning(match, value);
    }

    private static string? CollapseWarning(EditSite match, NewValue value)
    {
        JsonType old = match.Value.Type, type = value.Node.Type;
        if (old == JsonType.Array && type != JsonType.Array)
        {
            return $"-Transform gave one value, {TypePhrase.Of(type)}, which replaces the array at {match.ShownPath}. "
                + "PowerShell unrolls an array of one; to keep the array, end the block with @(...) around its output.";
        }

        return old == JsonType.Object && !value.Node.IsContainer
            ? $"-Transform gave {TypePhrase.Of(type)}, which replaces the object at {match.ShownPath}. "
                + "To change a member and keep the object, end the block with $_."
            : null;
    }

    private static EditFailedException Failure(EditSite match, string problem, Exception? cause = null) =>
        match.Failure($"For {match.ShownPath}, -Transform {problem}", JsonPathMissReason.NoResult, cause: cause);

    private Collection<PSObject?> Run(EditSite match, object? input)
    {
        try
        {
            return _script.Run(input);
        }
        catch (ScriptFailedException error)
        {
            throw Failure(match, $"failed: {error.Message}", error.InnerException);
        }
    }
}
