using JsonPathTools.Errors;
using JsonPathTools.Values;
using JsonPathTools.Writing;

namespace JsonPathTools.Edits;

/// <summary>A member or an element to be written. An element has no name.</summary>
internal readonly record struct NewChild(string? Name, NewValue Value);

/// <summary>A value to be written, with what is known of where it and its parts came from.</summary>
/// <param name="node">The value.</param>
/// <param name="isRaw">Whether its text is written as it was spelled, and not in the style of its neighbours.</param>
internal sealed class NewValue(Node node, bool isRaw = false)
{
    public Node Node => node;

    public bool IsRaw => isRaw;

    /// <summary>Where it stood. If it has <see cref="Children"/>, they have changed since.</summary>
    public Origin? Origin { get; init; }

    /// <summary>Whether the comments in it and around its origin come along.</summary>
    public bool BringsComments { get; init; }

    /// <summary>Set for a container that was put together from parts.</summary>
    public IReadOnlyList<NewChild>? Children { get; private init; }

    /// <summary>A scalar as JSON. It is kept, since one value may be written to millions of places.</summary>
    public string ScalarText => field ??= JsonWriter.ToText(node);

    /// <summary>A value as it stands in a document.</summary>
    public static NewValue Of(Origin origin) => new(origin.Value, isRaw: true) { Origin = origin };

    /// <param name="type">Object or array.</param>
    /// <param name="children">Its parts, with distinct names.</param>
    /// <param name="original">The container of which this is a changed form, if any.</param>
    public static NewValue Container(JsonType type, List<NewChild> children, NewValue? original = null)
    {
        Node node = type == JsonType.Array
            ? ComputedValue.ArrayOf(children.ConvertAll(element => element.Value.Node))
            : ComputedValue.ObjectOf(children.ConvertAll(MemberOf));
        return new NewValue(node, original?.IsRaw ?? false)
        {
            Children = children,
            Origin = original?.Origin,
            BringsComments = original?.BringsComments ?? false,
        };

        static Child MemberOf(NewChild member) => new(ComputedValue.Of(member.Name!), member.Value.Node);
    }

    /// <summary>The same value put together from its parts, none of which has an origin.</summary>
    public NewValue InParts()
    {
        Limits.EnsureStack();
        if (!node.IsContainer)
            return new NewValue(node);
        List<NewChild> parts = ListDistinctChildren().ConvertAll(child => child with { Value = child.Value.InParts() });
        return Container(node.Type, parts);
    }

    /// <summary>Its children as values of their own, duplicate names included.</summary>
    public IEnumerable<NewChild> ListChildren() => Children ?? ReadChildren();

    /// <summary>The same with one member a name: the last, in its own place.</summary>
    public List<NewChild> ListDistinctChildren()
    {
        List<NewChild> children = [.. ListChildren()];
        if (!node.IsText || node.Type != JsonType.Object || children.Count == node.CountChildren())
            return children;
        return [.. Enumerable.Reverse(children).DistinctBy(member => member.Name).Reverse()];
    }

    private IEnumerable<NewChild> ReadChildren()
    {
        Node previous = default;
        foreach (Child child in node.WrittenChildren)
        {
            var value = new NewValue(child.Value, isRaw)
            {
                Origin = Origin is null ? null : new Origin(Origin, child, previous),
                BringsComments = BringsComments,
            };
            yield return new NewChild(child.IsMember ? child.Name.GetString() : null, value);
            previous = child.Value;
        }
    }
}

/// <summary>Where a value stands in a document: enough to find the text around it.</summary>
/// <param name="parent">The origin of its container; null at the root.</param>
/// <param name="child">The value, with its name or index.</param>
/// <param name="previous">The value written before it, or no node for the first; null if that is not known.</param>
internal sealed class Origin(Origin? parent, Child child, Node? previous = null)
{
    private Node? _previous = previous;

    public Origin? Parent => parent;

    public Child Child => child;

    public Node Value => child.Value;

    public Node Previous => _previous ??= FindPrevious();

    public static Origin OfRoot(Node root) => new(parent: null, new Child(0, root), default(Node));

    /// <summary>Whether this is the very value of a text, and not just an equal one.</summary>
    public bool IsOf(Node value) => Value.Source == value.Source && Value.Id == value.Id;

    private Node FindPrevious()
    {
        Node before = default;
        for (ChildCursor siblings = parent!.Value.WrittenChildren; siblings.MoveNext();)
        {
            if (IsOf(siblings.Current.Value))
                break;
            before = siblings.Current.Value;
        }

        return before;
    }
}
