using JsonPathTools.Queries;

namespace JsonPathTools.Edits;

/// <summary>The members of a <see cref="Draft"/>. A name that is removed and added again keeps its place.</summary>
internal sealed class DraftMembers
{
    // A removed member stays as null, so the names keep their order: first the document's, then the added ones.
    private readonly Dictionary<string, Draft?> _members = [];
    private readonly int _originalCount;

    // The first spelling of each name. It is made when a patch first asks for a name that is not there.
    private Dictionary<string, string>? _spellings;

    public DraftMembers(NewValue original)
    {
        foreach (NewChild member in original.ListChildren())
            _members[member.Name!] = new Draft(member.Value);
        _originalCount = _members.Count;
    }

    public Draft? Find(string name) => _members.GetValueOrDefault(name);

    /// <summary>The name of the member that a name means; that name itself if there is none.</summary>
    public string Resolve(string name, KeyMatch keyMatch)
    {
        if (keyMatch == KeyMatch.Exact || Find(name) is not null)
            return name;
        if (_spellings is null)
        {
            _spellings = new(StringComparer.OrdinalIgnoreCase);
            foreach (string each in _members.Keys)
                _spellings.TryAdd(each, each);
        }

        if (_spellings.TryGetValue(name, out string? spelled))
            return spelled;
        bool mayBeSimilar = keyMatch == KeyMatch.Similar;
        return (mayBeSimilar ? _members.Keys.FirstOrDefault(each => ChildKey.AreSimilar(each, name)) : null) ?? name;
    }

    public void Set(string name, Draft value)
    {
        value.IsNew = true;
        _members[name] = value;
        _spellings?.TryAdd(name, name);
    }

    public void Remove(string name)
    {
        if (_members.ContainsKey(name))
            _members[name] = null;
    }

    /// <summary>An added name that differs only by letter case from one that the document keeps.</summary>
    public (string Added, string Kept)? FindAddedTwin()
    {
        var kept = new HashSet<string>(NamesOf(_members.Take(_originalCount)), StringComparer.OrdinalIgnoreCase);
        foreach (string added in NamesOf(_members.Skip(_originalCount)))
        {
            if (kept.TryGetValue(added, out string? twin))
                return (added, twin);
        }

        return null;
    }

    public List<NewChild> ToList() => [.. NamesOf(_members).Select(ChildOf)];

    public void WriteTo(ChildWalk children)
    {
        while (children.MoveNext())
        {
            if (Find(children.Current.Name.GetString()) is not { } member)
                children.CurrentSite.Remove();
            else if (member.IsNew || member.IsChanged)
                member.WriteTo(children.CurrentSite);
        }

        foreach (string name in NamesOf(_members.Skip(_originalCount)))
            children.Insert(ChildOf(name));
    }

    private static IEnumerable<string> NamesOf(IEnumerable<KeyValuePair<string, Draft?>> members)
    {
        foreach ((string name, Draft? value) in members)
        {
            if (value is not null)
                yield return name;
        }
    }

    private NewChild ChildOf(string name) => new(name, _members[name]!.ToValue());
}
