using JsonPathTools.Errors;
using JsonPathTools.Values;

namespace JsonPathTools.Comparison;

/// <summary>Decides whether a value of the input passes for a value of the reference.</summary>
internal sealed class Equivalence(CompareOptions options)
{
    private readonly bool _overlooksOneWay = options.IgnoreExtraProperty || options.IgnoreExtraItem || options.Tolerance > 0;

    public CompareOptions Options { get; } = options;

    /// <summary>Whether values inside these two can only be equivalent if their hashes are equal.</summary>
    public bool IsExact(ComparedValue reference, ComparedValue input) => !_overlooksOneWay && reference.IsLiteral && input.IsLiteral;

    public bool Holds(ComparedValue reference, ComparedValue input)
    {
        Options.Cancellation.ThrowIfCancellationRequested();
        if (reference.IsExcluded || input.IsExcluded)
            return true;
        if (reference.Placeholder is { } placeholder)
            return placeholder.Accepts(input.Node);
        if (reference.Type != input.Type || (reference.Hash != input.Hash && IsExact(reference, input)))
            return false;
        if (!reference.IsContainer)
        {
            return Options.IgnoreValue || Equals(reference.Scalar, input.Scalar) || AreClose(reference.Scalar, input.Scalar)
                || TypedString.AreOneValue(reference.Node, input.Node);
        }

        Limits.EnsureStack();
        return reference.Type == JsonType.Object ? HoldsForMembers(reference, input) : HoldsForElements(reference, input);
    }

    /// <summary>Whether a member of the input is a difference because the reference lacks it.</summary>
    public bool IsUnwanted(ComparedValue member, ComparedValue reference) =>
        !Options.IgnoreExtraProperty && !member.IsOptional && reference.Member(member.Name!, member.Index) is null;

    private bool HoldsForMembers(ComparedValue reference, ComparedValue input)
    {
        foreach (ComparedValue member in reference.Children)
        {
            bool holds = input.Member(member.Name!, member.Index) is { } namesake ? Holds(member, namesake) : member.IsOptional;
            if (!holds)
                return false;
        }

        foreach (ComparedValue member in input.Children)
        {
            if (IsUnwanted(member, reference))
                return false;
        }

        return true;
    }

    private bool HoldsForElements(ComparedValue reference, ComparedValue input)
    {
        int spare = input.Children.Length - reference.Children.Length;
        if (spare < 0 || (spare > 0 && !Options.IgnoreExtraItem))
            return false;
        if (Options.IgnoreArrayOrder && input.Children.Length > 1)
            return new UnorderedMatching(reference, input, this).TryMatchAll();

        // Taking the earliest element that passes finds the reference's elements in order, if they are there.
        int next = 0;
        foreach (ComparedValue element in reference.Children)
        {
            while (!Holds(element, input.Children[next++]))
            {
                if (--spare < 0)
                    return false;
            }
        }

        return true;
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
