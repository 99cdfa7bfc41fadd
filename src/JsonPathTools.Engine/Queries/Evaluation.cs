using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>One run of a query on one document. What depends only on the root is cached against this object's identity.</summary>
internal sealed class Evaluation(Node root, MatchHandler onMatch, CancellationToken cancellation)
{
    public Node Root { get; } = root;

    public MatchHandler OnMatch { get; } = onMatch;

    public CancellationToken Cancellation { get; } = cancellation;

    /// <summary>How many more children the walk may look at. Only the search for a near miss sets a bound.</summary>
    public long Budget { get; set; } = long.MaxValue;

    /// <summary>Whether a huge object is answered as it is read. See <see cref="QueryOptions.Streams"/>.</summary>
    public bool Streams { get; set; }

    /// <summary>Whether the text behind the first branching step may be let go. That step clears it.</summary>
    public bool IsLastReader { get; set; }

    /// <summary>How many matches have left the walk, for the caller or for a list function.</summary>
    public long Results { get; set; }

    public bool MustStream(Node node) => Streams && StreamedMembers.AreNeeded(node);

    public ChildCursor ChildrenOf(Node node, ChildMode mode = ChildMode.Distinct) => MustStream(node) ? StreamedChildrenOf(node) : new ChildCursor(node, mode);

    public IEnumerable<Child> StreamedMembersOf(Node node, EncodedString name) => StreamedMembers.Named(node, name, () => Results);

    /// <summary>Called once for each child in every loop; false ends the walk.</summary>
    public bool Continues()
    {
        Cancellation.ThrowIfCancellationRequested();
        return --Budget >= 0;
    }

    private ChildCursor StreamedChildrenOf(Node node) => node.Children with { State = StreamedMembers.All(node, () => Results).GetEnumerator() };
}
