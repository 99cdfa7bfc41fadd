using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>One run of a query on one document. What depends only on the root is cached against this object's identity.</summary>
internal sealed class Evaluation(Node root, MatchHandler onMatch, CancellationToken cancellation)
{
    public Node Root { get; } = root;

    public MatchHandler OnMatch { get; } = onMatch;

    /// <summary>How many more children the walk may look at. Only the search for a near miss sets a bound.</summary>
    public long Budget { get; set; } = long.MaxValue;

    /// <summary>Called once for each child in every loop; false ends the walk.</summary>
    public bool Continues()
    {
        cancellation.ThrowIfCancellationRequested();
        return --Budget >= 0;
    }
}
