using System.Collections.ObjectModel;
using System.Management.Automation;
using JsonPathTools.Conversion;
using JsonPathTools.Edits;
using JsonPathTools.Errors;
using JsonPathTools.LiveObjects;
using JsonPathTools.Pipeline;
using JsonPathTools.Values;

namespace JsonPathTools.Editing;

/// <summary>Runs a -Transform block on each match.</summary>
/// <param name="block">The script.</param>
/// <param name="liveRoot">Gives the object whose text is being edited, if the input is one.</param>
/// <param name="cancellation">Stops the conversions around the script.</param>
internal sealed class ScriptTransform(ScriptBlock block, Func<Node> liveRoot, CancellationToken cancellation)
{
    private readonly UserScript _script = new(block, cancellation);
    private readonly bool _keepsLists = ListOutput.IsMadeBy(block);

    public Node Map(EditSite match)
    {
        object? input = liveRoot() is { Exists: true } root
            ? new EditedCopy(cancellation).Of(match.Value, LiveNodeAt(match, root))
            : PowerShellValue.From(match.Value, cancellation: cancellation);
        Collection<PSObject?> output = Run(match, input);
        if (output.Count == 0)
            throw Failure(match, "gave no output. It must output the new value, as { $_ + 1 } does; for an empty array write { , @() }.");
        bool isList = output.Count > 1 || (_keepsLists && match.Value.Type == JsonType.Array);
        return new ValueSnapshot("The output of -Transform", cancellation) { MadeFrom = match.Value }.Of(LiveValue.From(isList ? output : output[0]));
    }

    private static Node LiveNodeAt(EditSite site, Node root)
    {
        Limits.EnsureStack();
        if (site.Parent is null)
            return root;
        Node parent = LiveNodeAt(site.Parent, root);
        if (site.Child.IsMember)
            return parent.Exists && parent.TryGetMember(new EncodedString(site.Child.Name.GetString()), out Child member) ? member.Value : default;
        return parent.Exists && parent.TryGetElement(site.Child.Index, out Node element) ? element : default;
    }

    private static EditFailedException Failure(EditSite match, string problem, Exception? cause = null) =>
        match.Failure($"For {match.ShownPath}, -Transform {problem}", cause);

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
