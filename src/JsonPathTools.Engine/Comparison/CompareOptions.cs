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

    /// <summary>The member by which elements are paired, in any order.</summary>
    public ArrayKey? ArrayKey { get; init; }

    /// <summary>How many values one tree may have. Tests shrink it, so that small documents are streamed.</summary>
    public int TreeWeight { get; init; } = 10_000;

    public CancellationToken Cancellation { get; init; }
}
