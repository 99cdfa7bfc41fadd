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
        _reference = new Side(reference, options, exclusions, isReference: true).Root;

        // The digest reads every value, so a misspelled placeholder is found before anything is reported.
        if (options.Placeholders)
            _ = _reference.Digest;
    }

    public bool IsEqual(Node input) => input.Exists && _equivalence.Holds(_reference, Read(input));

    public void FindDifferences(Node input, Action<Difference> report)
    {
        if (input.Exists)
            new DifferenceWalk(_equivalence, report).Compare(_reference, Read(input));
        else
            report(new Difference(NormalizedPath.Root, NormalizedPath.Root, _reference.Node, default));
    }

    /// <summary>The differences as RFC 6902 text, on one line.</summary>
    public string CreatePatch(Node input)
    {
        var patch = new Utf8Buffer();
        var writer = new JsonWriter(patch, Style.Compact) { Cancellation = _equivalence.Options.Cancellation };
        FindDifferences(input, difference =>
        {
            patch.Append(patch.Length > 0 ? "," : "");
            writer.Write(OperationOf(difference));
        });
        return $"[{patch}]";
    }

    private static Node OperationOf(Difference difference)
    {
        string operation = difference.Kind switch
        {
            JsonDifferenceKind.Added => "add",
            JsonDifferenceKind.Removed => "remove",
            _ => "replace",
        };
        List<Child> members =
        [
            new(ComputedValue.Of("op"), ComputedValue.Of(operation)),
            new(ComputedValue.Of("path"), ComputedValue.Of(difference.PatchPath.ToPointer()!)),
        ];
        if (difference.Input.Exists)
            members.Add(new Child(ComputedValue.Of("value"), difference.Input));
        return ComputedValue.ObjectOf(members);
    }

    private ComparedValue Read(Node input) =>
        new Side(input, _equivalence.Options, _exclusions, isReference: false).Root;
}
