using System.Text;
using JsonPathTools.Errors;
using JsonPathTools.Paths;
using JsonPathTools.Queries;
using JsonPathTools.Runtime;
using JsonPathTools.Values;
using JsonPathTools.Writing;

namespace JsonPathTools.Comparison;

/// <summary>Compares any number of documents with one reference. The default node is a missing document.</summary>
internal sealed class DocumentComparer
{
    private readonly Equivalence _equivalence;
    private readonly Query[] _exclusions;
    private readonly ComparedValue _reference;

    /// <param name="exclusions">What these match, on either side, is left out.</param>
    public DocumentComparer(Node reference, CompareOptions options, params Query[] exclusions)
    {
        _equivalence = new Equivalence(options);
        _exclusions = exclusions;
        _reference = Read(reference, isReference: true);
    }

    public bool IsEqual(Node input) => input.Exists && _equivalence.Holds(_reference, Read(input, isReference: false));

    public void FindDifferences(Node input, Action<Difference> report)
    {
        if (input.Exists)
            new DifferenceWalk(_equivalence, report).Compare(_reference, Read(input, isReference: false));
        else
            report(new Difference(NormalizedPath.Root, NormalizedPath.Root, _reference.Node, default));
    }

    /// <summary>The differences as RFC 6902 text, on one line.</summary>
    public string CreatePatch(Node input)
    {
        var patch = new StringBuilder("[");
        FindDifferences(input, difference =>
        {
            patch.Append(patch.Length > 1 ? ",{\"op\":" : "{\"op\":").Append(difference.Kind switch
            {
                JsonDifferenceKind.Added => "\"add\"",
                JsonDifferenceKind.Removed => "\"remove\"",
                _ => "\"replace\"",
            });
            JsonString.Append(patch.Append(",\"path\":"), difference.PatchPath.ToPointer()!);
            if (difference.Input.Exists)
                patch.Append(",\"value\":").Append(JsonWriter.ToText(difference.Input));
            patch.Append('}');
        });
        return patch.Append(']').ToString();
    }

    private static ComparedValue? Find(ComparedValue root, Location location)
    {
        if (location.Parent is null)
            return root;

        Limits.EnsureStack();
        ComparedValue? parent = Find(root, location.Parent);
        return location.Child.IsMember ? parent?.Member(location.Child.Name.GetString()) : parent?.Children[location.Child.Index];
    }

    private ComparedValue Read(Node document, bool isReference)
    {
        var root = new ComparedValue(document, _equivalence.Options.Cancellation);
        foreach (Query exclusion in _exclusions)
        {
            foreach (Match match in exclusion.FindAll(document, withLocations: true))
            {
                if (match.Location is { IsInDocument: true } location)
                    Find(root, location)?.IsExcluded = true;
            }
        }

        root.Prepare(_equivalence.Options, isReference);
        return root;
    }
}
