using JsonPathTools.Errors;

namespace JsonPathTools.Values;

/// <summary>JSON equality: member order, escapes and number spelling do not matter.</summary>
internal sealed class NodeEquality : IEqualityComparer<Node>
{
    public static NodeEquality Instance { get; } = new();

    public bool Equals(Node x, Node y)
    {
        JsonType type = x.Type;
        return type == y.Type && type switch
        {
            JsonType.Null => true,
            JsonType.Boolean => x.GetBoolean() == y.GetBoolean(),
            JsonType.Number => x.GetNumber().Equals(y.GetNumber()),
            JsonType.String => x.GetString() == y.GetString(),
            JsonType.Array => ElementsEqual(x, y),
            _ => MembersEqual(x, y),
        };
    }

    public int GetHashCode(Node obj) => obj.Type switch
    {
        JsonType.Null => 0,
        JsonType.Boolean => obj.GetBoolean() ? 1 : 2,
        JsonType.Number => obj.GetNumber().GetHashCode(),
        JsonType.String => obj.GetString().GetHashCode(),
        _ => HashChildren(obj),
    };

    private bool ElementsEqual(Node x, Node y)
    {
        Limits.EnsureStack();
        ChildCursor others = y.Children;
        foreach (Child element in x.Children)
        {
            if (!others.MoveNext() || !Equals(element.Value, others.Current.Value))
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
