using System.Runtime.CompilerServices;
using JsonPathTools.Values;

namespace JsonPathTools.Runtime;

/// <summary>Takes one match, and returns false to stop the query.</summary>
internal delegate bool MatchHandler(in Match match);

/// <summary>A value that a path has reached.</summary>
/// <remarks>A location costs an allocation, so a match has one only if the walk started with one.</remarks>
internal readonly struct Match(Node node, Location? location = null)
{
    public Match(Location location)
        : this(location.Node, location)
    {
    }

    public Node Node { get; } = node;

    public Location? Location { get; } = location;

    [MethodImpl(Hot.Inline)]
    public Match Enter(in Child child) => Location is null ? new Match(child.Value) : EnterAt(Location, child);

    [MethodImpl(Hot.Rare)]
    private Match EnterAt(Location location, in Child child)
    {
        if (Node.Source is MatchList list && list[child.Index] is { Location: not null } placed)
            return placed;
        return new Match(new Location(location, child));
    }
}
