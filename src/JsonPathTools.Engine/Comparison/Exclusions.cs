using JsonPathTools.Errors;
using JsonPathTools.Queries;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Comparison;

/// <summary>The values of one document that are left out. Each takes eight bytes: a hash of its path.</summary>
internal sealed class Exclusions
{
    public const ulong RootPlace = 0;

    private readonly List<ulong> _places = [];

    public Exclusions(Node document, Query[] paths)
    {
        foreach (Query path in paths)
            path.Run(document, Add, withLocations: true);
        _places.Sort();
    }

    public bool Contains(ulong place) => _places.Count > 0 && _places.BinarySearch(place) >= 0;

    /// <summary>The place of a member, or without a name of an element.</summary>
    public static ulong PlaceOf(ulong parent, string? name, long index) =>
        Hash64.Combine(parent, name is null ? (ulong)index : Hash64.Of(name));

    private static ulong PlaceOf(Location location)
    {
        if (location.Parent is null)
            return RootPlace;

        Limits.EnsureStack();
        Child child = location.Child;
        return PlaceOf(PlaceOf(location.Parent), child.IsMember ? child.Name.GetString() : null, child.Index);
    }

    private bool Add(in Match match)
    {
        if (match.Location is { IsInDocument: true } location)
            _places.Add(PlaceOf(location));
        return true;
    }
}
