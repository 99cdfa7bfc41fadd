using JsonPathTools.Errors;
using JsonPathTools.Paths;
using JsonPathTools.Runtime;

namespace JsonPathTools.Comparison;

/// <summary>Descends into values that are not equivalent and reports the innermost differences, in an order that applies as a patch.</summary>
internal sealed class DifferenceWalk(Equivalence equivalence, Action<Difference> report)
{
    public void Compare(ComparedValue reference, ComparedValue input) =>
        Compare(reference, input, new Trail(NormalizedPath.Root, NormalizedPath.Root, NormalizedPath.Root));

    private void Compare(ComparedValue reference, ComparedValue input, Trail trail)
    {
        if (equivalence.Holds(reference, input))
            return;

        Limits.EnsureStack();
        if (reference.Type != input.Type || !reference.IsContainer)
            report(new Difference(trail.Input, trail.Patch, reference.Node, input.Node));
        else if (reference.Type == JsonType.Object)
            CompareMembers(reference, input, trail);
        else
            CompareElements(reference, input, trail);
    }

    private void CompareMembers(ComparedValue reference, ComparedValue input, Trail trail)
    {
        foreach (ComparedValue member in reference.Children)
        {
            if (input.Member(member.Name!, member.Index) is { } namesake)
                Compare(member, namesake, trail.Append(member.Name!));
            else if (!member.IsOptional)
                ReportRemoved(member, trail.Append(member.Name!));
        }

        foreach (ComparedValue member in input.Children)
        {
            if (equivalence.IsUnwanted(member, reference))
                ReportAdded(member, trail.Append(member.Name!));
        }
    }

    private void CompareElements(ComparedValue reference, ComparedValue input, Trail trail)
    {
        var pairing = new Pairing(reference, input, equivalence);
        var additions = new Queue<int>(equivalence.Options.IgnoreExtraItem ? [] : pairing.SingleInputs());

        // The patched array's index of the reference's element i is i + shift.
        int shift = 0, next = 0;
        void AddBefore(int inputIndex)
        {
            while (additions.TryPeek(out int index) && index < inputIndex)
            {
                ComparedValue added = input.Children[additions.Dequeue()];
                ReportAdded(added, trail.Append(next, added.Index, next + shift++));
            }
        }

        for (int i = 0; i < reference.Children.Length; i++)
        {
            ComparedValue element = reference.Children[i];
            int partner = pairing.Partners[i];
            if (partner == Pairing.None)
            {
                ReportRemoved(element, trail.Append(element.Index, 0, element.Index + shift--));
            }
            else
            {
                if (!equivalence.Options.IgnoreArrayOrder)
                    AddBefore(partner);
                Compare(element, input.Children[partner], trail.Append(element.Index, input.Children[partner].Index, element.Index + shift));
            }

            next = element.Index + 1;
        }

        AddBefore(int.MaxValue);
    }

    private void ReportAdded(ComparedValue value, Trail trail) => report(new Difference(trail.Input, trail.Patch, default, value.Node));

    private void ReportRemoved(ComparedValue value, Trail trail) => report(new Difference(trail.Reference, trail.Patch, value.Node, default));

    /// <summary>One place by three paths, which part ways after an element was added or removed.</summary>
    private readonly record struct Trail(NormalizedPath Reference, NormalizedPath Input, NormalizedPath Patch)
    {
        public Trail Append(string name) => new(Reference.Append(name), Input.Append(name), Patch.Append(name));

        public Trail Append(int reference, int input, int patch) => new(Reference.Append(reference), Input.Append(input), Patch.Append(patch));
    }
}
