using JsonPathTools.Errors;

namespace JsonPathTools.Values;

/// <summary>JSON equality: member order, escapes and number spelling do not matter.</summary>
internal sealed class NodeEquality : IEqualityComparer<Node>
{
    private readonly bool _ordersMembers;

    private NodeEquality(bool ordersMembers) => _ordersMembers = ordersMembers;

    public static NodeEquality Instance { get; } = new(ordersMembers: false);

    /// <summary>The same, but the order of members and the spelling of a date count, as they do to an edit.</summary>
    public static NodeEquality Ordered { get; } = new(ordersMembers: true);

    public bool Equals(Node x, Node y)
    {
        JsonType type = x.Type;
        return type == y.Type && type switch
        {
            JsonType.Null => true,
            JsonType.Boolean => x.GetBoolean() == y.GetBoolean(),
            JsonType.Number => x.GetNumber().Equals(y.GetNumber()),
            JsonType.String => x.GetString() == y.GetString() || (!_ordersMembers && TypedString.AreOneValue(x, y)),
            JsonType.Object when !_ordersMembers => MembersEqual(x, y),
            _ => ChildrenEqualInOrder(x, y),
        };
    }

    // Plain strings keep the cheap hash, so in a set a date object meets only the other date objects of its instant.
    public int GetHashCode(Node obj) => obj.Type switch
    {
        JsonType.Null => 0,
        JsonType.Boolean => obj.GetBoolean() ? 1 : 2,
        JsonType.Number => obj.GetNumber().GetHashCode(),
        JsonType.String when obj.StringKind != StringKind.Text => TypedString.HashOf(obj.GetString()),
        JsonType.String => obj.GetString().GetHashCode(),
        _ => HashChildren(obj),
    };

    private bool ChildrenEqualInOrder(Node x, Node y)
    {
        Limits.EnsureStack();
        ChildCursor others = y.Children;
        foreach (Child child in x.Children)
        {
            if (!others.MoveNext())
                return false;
            Child other = others.Current;
            if ((child.IsMember && !Equals(child.Name, other.Name)) || !Equals(child.Value, other.Value))
                return false;
        }

        return !others.MoveNext();
    }

    private bool MembersEqual(Node x, Node y)
    {
        Limits.EnsureStack();
        var others = new Dictionary<string, Node>();
        foreach (Child member in y.Children)
            others[member.Name.GetString()] = member.Value;
        foreach (Child member in x.Children)
        {
            if (!others.Remove(member.Name.GetString(), out Node other) || !Equals(member.Value, other))
                return false;
        }

        return others.Count == 0;
    }

    // A sum, so that member order does not matter; an element's index is part of its term.
    private int HashChildren(Node container)
    {
        Limits.EnsureStack();
        int hash = (int)container.Type;
        foreach (Child child in container.Children)
            hash += HashCode.Combine(child.IsMember ? GetHashCode(child.Name) : child.Index, GetHashCode(child.Value));
        return hash;
    }
}
