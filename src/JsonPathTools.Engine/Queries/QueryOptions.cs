using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>What a path needs, besides its text, to become a query.</summary>
internal sealed record QueryOptions
{
    public static QueryOptions Default { get; } = new();

    public KeyMatch KeyMatch { get; init; }

    /// <summary>Gives the value of a variable, or the default node if there is none of that name.</summary>
    public Func<string, Node>? Variables { get; init; }

    public CancellationToken Cancellation { get; init; }
}
