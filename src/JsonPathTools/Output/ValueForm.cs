using JsonPathTools.Values;

namespace JsonPathTools.Output;

/// <summary>Deals with a value that -As cannot convert. True if the substitute is to stand in its place.</summary>
internal delegate bool ConversionRecovery(ConversionFailedException failure, out object? substitute);

/// <summary>The form in which Get-JsonValue was asked for its items, and where they go.</summary>
/// <param name="Emit">Returns false when it has enough.</param>
internal sealed record ValueForm(TypeFilter Types, Func<object?, bool> Emit, ConversionRecovery Recover)
{
    /// <summary>Takes, in place of <see cref="Emit"/>, the items that need no conversion.</summary>
    public Predicate<Node>? EmitNode { get; init; }

    public bool IsRaw { get; init; }

    public Type? As { get; init; }

    /// <summary>Whether the caller runs in Constrained Language Mode, which limits <see cref="As"/>.</summary>
    public bool IsConstrained { get; init; }

    public bool AsHashtable { get; init; }

    public JsonDateKind Dates { get; init; }

    public bool NoEnumerate { get; init; }

    public bool KeepsShape { get; init; }
}
