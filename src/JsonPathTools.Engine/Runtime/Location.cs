using JsonPathTools.Values;

namespace JsonPathTools.Runtime;

/// <summary>Where a value stands: its container's location, and which child of that container it is.</summary>
internal sealed class Location
{
    private NormalizedPath? _path;

    public Location(Location parent, in Child child)
    {
        Parent = parent;
        Child = child;
        IsInDocument = parent.IsInDocument;
    }

    private Location(Node node, NormalizedPath path, bool isInDocument)
    {
        Child = new Child(0, node);
        IsInDocument = isInDocument;
        _path = path;
    }

    /// <summary>Null for the root, and for a computed value.</summary>
    public Location? Parent { get; }

    public Child Child { get; }

    public Node Node => Child.Value;

    /// <summary>False for the result of a function or of <c>~</c>, and for whatever lies inside one.</summary>
    public bool IsInDocument { get; }

    /// <summary>Decodes each name once, however many matches lie below it.</summary>
    public NormalizedPath Path => _path ?? Name();

    public static Location OfRoot(Node root) => new(root, NormalizedPath.Root, isInDocument: true);

    public static Location OfComputed(Node value, NormalizedPath path) => new(value, path, isInDocument: false);

    private NormalizedPath Name()
    {
        if (Parent!._path is null)
        {
            var unnamed = new Stack<Location>();
            for (Location ancestor = Parent; ancestor._path is null; ancestor = ancestor.Parent!)
                unnamed.Push(ancestor);
            while (unnamed.TryPop(out Location? next))
                next.Name();
        }

        NormalizedPath above = Parent._path!;
        _path = Child.IsMember ? above.Append(Child.Name.GetString()) : above.Append(Child.Index);
        return _path;
    }
}
