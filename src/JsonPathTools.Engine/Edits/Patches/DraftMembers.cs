using JsonPathTools.Values;

namespace JsonPathTools.Edits;

/// <summary>The members of an object in a <see cref="Draft"/>. A name that is removed and added again keeps its place.</summary>
internal sealed class DraftMembers
{
    // A removed member stays as null, so the names keep their order: first the document's, then the added ones.
    private readonly Dictionary<string, Draft?> _members = [];
    private readonly int _originalCount;

    public DraftMembers(Node original)
    {
        foreach (Child member in original.WrittenChildren)
            _members[member.Name.GetString()] = new Draft(member.Value);
        _originalCount = _members.Count;
    }

    public Draft? Find(string name) => _members.TryGetValue(name, out Draft? member) ? member : null;

    public void Set(string name, Draft value)
    {
        value.IsNew = true;
        _members[name] = value;
    }

    public void Remove(string name)
    {
        if (_members.ContainsKey(name))
            _members[name] = null;
    }

    /// <summary>An added name that differs only by letter case from one that the document keeps.</summary>
    public (string Added, string Kept)? FindAddedTwin()
    {
        var kept = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        int position = 0;
        foreach ((string name, Draft? value) in _members)
        {
            bool isAdded = position++ >= _originalCount;
            if (value is not null && !isAdded)
                kept.Add(name);
            else if (value is not null && kept.TryGetValue(name, out string? twin))
                return (name, twin);
        }

        return null;
    }

    public Node ToNode()
    {
        var members = new List<Child>();
        foreach ((string name, Draft? value) in _members)
        {
            if (value is not null)
                members.Add(new Child(ComputedValue.Of(name), value.ToNode()));
        }

        return ComputedValue.ObjectOf(members);
    }

    public void WriteTo(ContainerPlan plan)
    {
        while (plan.MoveNext())
        {
            if (_members[plan.Current.Name.GetString()] is not { } member)
                plan.CurrentSite.Remove();
            else if (member.IsNew || member.IsChanged)
                member.WriteTo(plan.CurrentSite);
        }

        int position = 0;
        foreach ((string name, Draft? value) in _members)
        {
            if (position++ >= _originalCount && value is not null)
                plan.Insert(name, value.ToNode());
        }
    }
}
