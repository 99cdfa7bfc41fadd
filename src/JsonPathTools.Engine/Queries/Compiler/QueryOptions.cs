using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>What a path needs, besides its text, to become a query.</summary>
internal sealed record QueryOptions
{
    public static QueryOptions Default { get; } = new();

    public KeyMatch KeyMatch { get; init; }

    /// <summary>Gives the value of a variable, or the default node if there is none of that name.</summary>
    public Func<string, Node>? Variables { get; init; }

    /// <summary>
    /// Matches in a huge object flow before its end has been seen, which saves reading it twice. A duplicate name that
    /// turns up too late to win is then an error.
    /// </summary>
    public bool Streams { get; init; }

    /// <summary>Nothing else reads the document, and the handler keeps no node.</summary>
    public bool IsOnlyReader { get; init; }

    /// <summary>Is told of what was probably not meant. Without one, a plan has no checks for that.</summary>
    public QueryObserver? Observer { get; init; }

    public CancellationToken Cancellation { get; init; }
}
