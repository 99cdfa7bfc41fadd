using JsonPathTools.Errors;
using JsonPathTools.Values;

namespace JsonPathTools.Comparison;

/// <summary>Decides whether a value of the input passes for a value of the reference, under the options.</summary>
internal sealed class Equivalence(CompareOptions options)
{
    private readonly bool _overlooksOneWay =
        options.IgnoreExtraProperty || options.IgnoreExtraItem || options.Tolerance > 0;

    public CompareOptions Options { get; } = options;

    /// <summary>Whether any of these values can only be equivalent if their hashes are equal.</summary>
    public bool IsExact(ComparedValue[] reference, ComparedValue[] input) =>
        !_overlooksOneWay && Array.TrueForAll(reference, IsLiteral) && Array.TrueForAll(input, IsLiteral);

    public bool Holds(ComparedValue reference, ComparedValue input)
    {
        Options.Cancellation.ThrowIfCancellationRequested();
        if (reference.IsExcluded || input.IsExcluded)
            return true;
        if (reference.Placeholder is { } placeholder)
            return placeholder.Accepts(input.Node);
        if (reference.Type != input.Type)
            return false;
        if (!reference.IsContainer)
            return HoldsForScalars(reference, input);
        if (!reference.IsLarge && !input.IsLarge && TellByDigests(reference, input) is { } answer)
            return answer;

        Limits.EnsureStack();
        if (reference.Type == JsonType.Object)
            return HoldsForMembers(reference, input);
        if (Options.ArrayKey?.Applies(reference, input) == true)
            return HoldsByKey(ElementsInAnyOrder(reference, input, isKeyed: true));
        if (Options.IgnoreArrayOrder)
            return HoldsInAnyOrder(ElementsInAnyOrder(reference, input, isKeyed: false));
        return reference.IsLarge || input.IsLarge
            ? HoldsInOrder(new ChildStream(reference), new ChildStream(input))
            : HoldsInOrder(reference.Children, input.Children);
    }

    /// <summary>Whether it is a difference that one side lacks this member of the other.</summary>
    public bool IsMissed(ComparedValue member, bool isInInput) =>
        !member.IsOptional && !(isInInput && Options.IgnoreExtraProperty);

    /// <summary>Under a tolerance, an element's equal may be the only one that is near enough to a third.</summary>
    public Stretch ElementsInAnyOrder(ComparedValue reference, ComparedValue input, bool isKeyed) =>
        Stretches.InAnyOrder(reference, input, dropsEqual: isKeyed || Options.Tolerance == 0);

    private static bool IsLiteral(ComparedValue value) => value.Digest.IsLiteral;

    // Fingerprints spare reading a value again, which may lie anywhere in a huge file.
    private bool? TellByDigests(ComparedValue reference, ComparedValue input)
    {
        Digest own = reference.Digest, other = input.Digest;
        if (own.Hash != other.Hash && !_overlooksOneWay && own.IsLiteral && other.IsLiteral)
            return false;
        return own.Fingerprint == other.Fingerprint && !(reference.IsHeld && input.IsHeld) ? true : null;
    }

    private bool HoldsForScalars(ComparedValue reference, ComparedValue input) =>
        Options.IgnoreValue
        || Equals(reference.Scalar, input.Scalar)
        || AreClose(reference.Scalar, input.Scalar)
        || (reference.Type == JsonType.String && reference.Hash == input.Hash
            && TypedString.AreOneValue(reference.Node, input.Node));

    private bool HoldsForMembers(ComparedValue reference, ComparedValue input)
    {
        foreach ((ComparedValue? own, ComparedValue? other) in Stretches.OfMembers(reference, input))
        {
            bool holds = own is not null && other is not null
                ? Holds(own, other)
                : !IsMissed(own ?? other!, isInInput: own is null);
            if (!holds)
                return false;
        }

        return true;
    }

    private bool HasFittingLength(ComparedValue[] reference, ComparedValue[] input) =>
        input.Length == reference.Length || (input.Length > reference.Length && Options.IgnoreExtraItem);

    private bool HoldsByKey(Stretch elements)
    {
        (ComparedValue[] reference, ComparedValue[] input, _) = elements;
        if (!HasFittingLength(reference, input))
            return false;
        int[] partners = Options.ArrayKey!.Pair(reference, input, this);
        return !partners.Contains(Pairing.None)
            && reference.Zip(partners).All(pair => Holds(pair.First, input[pair.Second]));
    }

    private bool HoldsInAnyOrder(Stretch elements) =>
        HasFittingLength(elements.Reference, elements.Input)
        && (elements.Input.Length <= 1
            ? HoldsInOrder(elements.Reference, elements.Input)
            : new UnorderedMatching(elements.Reference, elements.Input, this).TryMatchAll());

    // Taking the earliest element that passes finds the reference's elements in order, if they are there.
    private bool HoldsInOrder(ComparedValue[] reference, ComparedValue[] input)
    {
        if (!HasFittingLength(reference, input))
            return false;

        int found = 0;
        for (int next = 0; found < reference.Length && input.Length - next >= reference.Length - found; next++)
        {
            if (Holds(reference[found], input[next]))
                found++;
        }

        return found == reference.Length;
    }

    private bool HoldsInOrder(ChildStream reference, ChildStream input)
    {
        while (true)
        {
            ChildStream.SkipSameText(reference, input);
            if (!reference.HasNext)
                return Options.IgnoreExtraItem || !input.HasNext;
            if (!input.HasNext)
                return false;
            if (Holds(reference.Peek(), input.Take()))
                reference.Take();
            else if (!Options.IgnoreExtraItem)
                return false;
        }
    }

    // In binary 1.01 - 1 exceeds 0.01, so decimal decides wherever it holds the numbers.
    private bool AreClose(object? reference, object? input)
    {
        if (Options.Tolerance == 0 || reference is not JsonNumber x || input is not JsonNumber y)
            return false;

        double distance = Math.Abs(x.ToDouble() - y.ToDouble());
        return distance < 1e28 && x.TryGetDecimal(out decimal a) && y.TryGetDecimal(out decimal b)
            && new JsonNumber(Options.Tolerance).TryGetDecimal(out decimal tolerance)
            ? Math.Abs(a - b) <= tolerance
            : distance <= Options.Tolerance;
    }
}
