using JsonPathTools.Values;

namespace JsonPathTools.Edits;

/// <summary>Finds the earlier members of the same name that a member hides from every path.</summary>
internal sealed class ShadowedMembers
{
    // Past this many members an object is indexed, since a search for each of its members would be quadratic.
    private const int SearchedMembers = 64;
    private const int KeptIndexes = 1024;

    private Dictionary<long, Dictionary<string, List<Node>>?>? _indexes;
    private EncodedString? _name;

    /// <summary>Forgets the document before.</summary>
    public void Clear() => _indexes?.Clear();

    /// <summary>Their values; null if there are none.</summary>
    public List<Node>? Behind(Node parent, Child member)
    {
        if (_indexes is not null && _indexes.TryGetValue(parent.Id, out var index))
            return index?.GetValueOrDefault(member.Name.GetString());
        if (_name is null || !member.Name.StringEquals(_name))
            _name = new EncodedString(member.Name.GetString());

        List<Node>? shadowed = null;
        ChildCursor others = parent.WrittenChildren;
        while (others.MoveNext() && others.Current.Value.Id != member.Value.Id)
        {
            if (others.Ordinal == SearchedMembers)
                return Index(parent)?.GetValueOrDefault(_name.Text);
            if (!others.Current.Name.StringEquals(_name))
                continue;
            shadowed ??= [];
            shadowed.Add(others.Current.Value);
        }

        return shadowed;
    }

    private static Dictionary<string, List<Node>> GroupShadowed(Node parent)
    {
        var latest = new Dictionary<string, Node>();
        var shadowed = new Dictionary<string, List<Node>>();
        foreach (Child member in parent.WrittenChildren)
        {
            string name = member.Name.GetString();
            if (latest.TryGetValue(name, out Node earlier))
            {
                shadowed.TryAdd(name, []);
                shadowed[name].Add(earlier);
            }

            latest[name] = member.Value;
        }

        return shadowed;
    }

    private Dictionary<string, List<Node>>? Index(Node parent)
    {
        ChildCursor written = parent.WrittenChildren;
        while (written.MoveNext())
        {
        }

        if (_indexes is null || _indexes.Count == KeptIndexes)
            _indexes = [];
        _indexes[parent.Id] = written.Ordinal == parent.CountChildren() ? null : GroupShadowed(parent);
        return _indexes[parent.Id];
    }
}
