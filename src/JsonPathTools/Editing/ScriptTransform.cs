using System.Collections.ObjectModel;
using System.Management.Automation;
using JsonPathTools.Edits;
using JsonPathTools.Errors;
using JsonPathTools.Input;
using JsonPathTools.Output;
using JsonPathTools.Values;

namespace JsonPathTools.Editing;

/// <summary>Runs a -Transform block on each match.</summary>
/// <param name="block">The script.</param>
/// <param name="liveRoot">Gives the object whose text is being edited, if the input is one.</param>
/// <param name="cancellation">Stops the conversions around the script.</param>
internal sealed class ScriptTransform(ScriptBlock block, Func<Node> liveRoot, CancellationToken cancellation)
{
    /// <summary>The new value; no node if the script gave back the number it got, which then keeps its spelling.</summary>
    public Node Map(Place match)
    {
        object? input = liveRoot() is { Exists: true } root
            ? new EditedCopy(cancellation).Of(match.Value, LiveNodeAt(match, root))
            : PowerShellValue.From(match.Value, cancellation: cancellation);
        Collection<PSObject?> output = Run(match, input);
        if (output.Count == 0)
            throw Failure(match, "gave no output. It must output the new value, as { $_ + 1 } does; for an empty array write { , @() }.");
        if (output.Count == 1 && input is ValueType && input.Equals(output[0]?.BaseObject))
            return default;
        return ValueArgument.Snapshot(LiveValue.From(output.Count == 1 ? output[0] : output), "The output of -Transform", cancellation);
    }

    private static Node LiveNodeAt(Place place, Node root)
    {
        Limits.EnsureStack();
        if (place.Parent is null)
            return root;
        Node parent = LiveNodeAt(place.Parent, root);
        if (place.Child.IsMember)
            return parent.Exists && parent.TryGetMember(new EncodedString(place.Child.Name.GetString()), out Child member) ? member.Value : default;
        return parent.Exists && parent.TryGetElement(place.Child.Index, out Node element) ? element : default;
    }

    private static EditFailedException Failure(Place match, string problem, Exception? cause = null) =>
        match.Failure($"For {match.ShownPath}, -Transform {problem}", cause);

    private Collection<PSObject?> Run(Place match, object? input)
    {
        try
        {
            return block.InvokeWithContext(null, [new PSVariable("_", input), new PSVariable("ErrorActionPreference", ActionPreference.Stop)], [input]);
        }
        catch (RuntimeException error) when (error is not PipelineStoppedException)
        {
            throw Failure(match, $"failed: {Printable.Of(error.ErrorRecord.ToString())}", error);
        }
    }
}
