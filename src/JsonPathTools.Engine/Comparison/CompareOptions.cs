using JsonPathTools.Values;

namespace JsonPathTools.Comparison;

/// <summary>What a comparison overlooks, besides member order, escapes and number spelling.</summary>
internal sealed record CompareOptions
{
    public bool IgnoreArrayOrder { get; init; }

    public bool IgnoreExtraProperty { get; init; }

    public bool IgnoreExtraItem { get; init; }

    /// <summary>Scalars need only be of the same type.</summary>
    public bool IgnoreValue { get; init; }

    public bool NullAsMissing { get; init; }

    /// <summary>Whether strings of the reference may be placeholders.</summary>
    public bool Placeholders { get; init; }

    /// <summary>How far apart two numbers may be.</summary>
    public double Tolerance { get; init; }

    /// <summary>Tells the strings that stand for a date object. Such a one equals every ISO 8601 spelling of its instant.</summary>
    public Predicate<Node> IsDate { get; init; } = _ => false;

    public CancellationToken Cancellation { get; init; }
}
