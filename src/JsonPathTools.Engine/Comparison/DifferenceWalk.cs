using JsonPathTools.Errors;
using JsonPathTools.Runtime;

namespace JsonPathTools.Comparison;

/// <summary>
/// Descends into values that are not equivalent and reports the innermost differences, in an order that applies as a
/// patch.
/// </summary>
internal sealed class DifferenceWalk(Equivalence equivalence, Action<Difference> report)
{
    private CompareOptions Options => equivalence.Options;

    public void Compare(ComparedValue reference, ComparedValue input) =>
        Compare(reference, input, new Trail(NormalizedPath.Root, NormalizedPath.Root, NormalizedPath.Root));

    private void Compare(ComparedValue reference, ComparedValue input, Trail trail)
    {
        bool isExcluded = reference.IsExcluded || input.IsExcluded;
        bool isDescent = reference.Type == input.Type && reference.IsContainer && !isExcluded;

        // Asking first would read large values twice. Only extra items need it, as an alignment can miss their order.
        bool asksFirst = !isDescent
            || !(reference.IsLarge || input.IsLarge)
            || (Options.IgnoreExtraItem && reference.Type == JsonType.Array);
        if (asksFirst && equivalence.Holds(reference, input))
            return;

        Limits.EnsureStack();
        if (!isDescent)
            report(new Difference(trail.Input, trail.Patch, reference.Node, input.Node));
        else if (reference.Type == JsonType.Object)
            CompareMembers(reference, input, trail);
        else
            CompareElements(reference, input, trail);
    }

    private void CompareMembers(ComparedValue reference, ComparedValue input, Trail trail)
    {
        foreach ((ComparedValue? own, ComparedValue? other) in Stretches.OfMembers(reference, input))
        {
            Trail member = trail.Append((own ?? other)!.Name!);
            if (own is not null && other is not null)
                Compare(own, other, member);
            else if (own is not null && equivalence.IsMissed(own, isInInput: false))
                ReportRemoved(own, member);
            else if (other is not null && equivalence.IsMissed(other, isInInput: true))
                ReportAdded(other, member);
        }
    }

    private void CompareElements(ComparedValue reference, ComparedValue input, Trail trail)
    {
        bool isKeyed = Options.ArrayKey?.Applies(reference, input) == true;
        bool isOrdered = !isKeyed && !Options.IgnoreArrayOrder;
        IEnumerable<Stretch> stretches = isOrdered
            ? Stretches.InOrder(reference, input, equivalence)
            : [equivalence.ElementsInAnyOrder(reference, input, isKeyed)];

        long shift = 0;
        foreach (Stretch stretch in stretches)
        {
            int[] partners = isKeyed
                ? Options.ArrayKey!.Pair(stretch.Reference, stretch.Input, equivalence)
                : Pairing.Of(stretch.Reference, stretch.Input, equivalence);
            shift = ComparePairs(stretch, partners, isOrdered, trail, shift);
        }
    }

    // In the patched array, the reference's element i stands at i + shift. Returns the shift after the stretch.
    private long ComparePairs(Stretch stretch, int[] partners, bool isOrdered, Trail trail, long shift)
    {
        var additions =
            new Queue<int>(Options.IgnoreExtraItem ? [] : Pairing.SingleInputs(partners, stretch.Input.Length));
        for (int i = 0; i < partners.Length; i++)
        {
            ComparedValue element = stretch.Reference[i];
            if (partners[i] == Pairing.None)
            {
                ReportRemoved(element, trail.Append(element.Index, 0, element.Index + shift));
                shift--;
                continue;
            }

            if (isOrdered)
                AddBefore(partners[i], element.Index);
            ComparedValue partner = stretch.Input[partners[i]];
            Compare(element, partner, trail.Append(element.Index, partner.Index, element.Index + shift));
        }

        AddBefore(int.MaxValue, stretch.End);
        return shift;

        void AddBefore(int partner, long referenceIndex)
        {
            while (additions.Count > 0 && additions.Peek() < partner)
            {
                ComparedValue added = stretch.Input[additions.Dequeue()];
                ReportAdded(added, trail.Append(referenceIndex, added.Index, referenceIndex + shift));
                shift++;
            }
        }
    }

    private void ReportAdded(ComparedValue value, Trail trail) =>
        report(new Difference(trail.Input, trail.Patch, default, value.Node));

    private void ReportRemoved(ComparedValue value, Trail trail) =>
        report(new Difference(trail.Reference, trail.Patch, value.Node, default));

    /// <summary>One place by three paths, which part ways after an element was added or removed.</summary>
    private readonly record struct Trail(NormalizedPath Reference, NormalizedPath Input, NormalizedPath Patch)
    {
        public Trail Append(string name) => new(Reference.Append(name), Input.Append(name), Patch.Append(name));

        public Trail Append(long reference, long input, long patch) =>
            new(Reference.Append(reference), Input.Append(input), Patch.Append(patch));
    }
}
