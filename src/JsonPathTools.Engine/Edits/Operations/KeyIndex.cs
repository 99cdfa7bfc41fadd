using JsonPathTools.Queries;
using JsonPathTools.Values;

namespace JsonPathTools.Edits;

/// <summary>
/// Looks up the keys of many paths with one pass over each large container, where every look-up would otherwise take a
/// pass of its own. It keeps only the children that some path asks for.
/// </summary>
internal sealed class KeyIndex
{
    // With fewer paths, or in a shorter container, a search for each key is quicker.
    private const int LeastPaths = 8;
    private const int LeastBytes = 4096;

    private readonly HashSet<string> _names = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<long> _indexes = [];
    private readonly Dictionary<long, Dictionary<string, List<Child>>> _objects = [];
    private readonly Dictionary<long, Dictionary<long, Child>> _arrays = [];
    private readonly long _lastIndex;
    private DocumentText? _document;

    private KeyIndex(EditPath[] paths)
    {
        foreach (ChildKey[] keys in paths.Select(path => path.FirstLeg.Keys))
        {
            for (int step = 0; step < keys.Length; step++)
            {
                _names.UnionWith(NamesFrom(keys, step));
                if (keys[step].Index is { } index)
                    _indexes.Add(index);
            }
        }

        _lastIndex = _indexes.DefaultIfEmpty().Max();
    }

    /// <summary>Null where an index would not pay, or could not know all the names that match.</summary>
    public static KeyIndex? For(EditPath[] paths) =>
        paths.Length < LeastPaths || paths[0].Query.Options.KeyMatch == KeyMatch.Similar ? null : new KeyIndex(paths);

    public void Start(EditSite root)
    {
        _document = (root as TextSite)?.Planner.Document;
        _objects.Clear();
        _arrays.Clear();
    }

    /// <summary>An object with only the members that these keys could mean, or that are near twins of them.</summary>
    public Node Narrow(Node parent, ChildKey[] keys, int step)
    {
        if (parent.Type != JsonType.Object || !IsLarge(parent))
            return parent;
        Dictionary<string, List<Child>> wanted = WantedMembers(parent);
        List<Child> members = [];
        foreach (string name in NamesFrom(keys, step))
            members.AddRange(wanted.GetValueOrDefault(name) ?? []);
        return ComputedValue.ObjectOf(members);
    }

    public bool TryFind(Node parent, ChildKey[] keys, int step, out Child child)
    {
        if (keys[step].Index is >= 0 and long index && parent.Type == JsonType.Array && IsLarge(parent))
            return WantedElements(parent).TryGetValue(index, out child);
        return keys[step].TryFind(Narrow(parent, keys, step), out child);
    }

    // A key's own name, and those that it makes with the keys after it: "a", "a.b", "a.b.c", and under -Delimiter
    // "a:b".
    private static IEnumerable<string> NamesFrom(ChildKey[] keys, int first)
    {
        string[] joints = keys[^1].Delimiter is { } delimiter ? [".", .. FlatKeys.JointsOf(delimiter)] : ["."];
        foreach (string joint in joints.Distinct())
        {
            string? joined = null;
            for (int step = first; step < keys.Length && keys[step].Name is { Text: var name }; step++)
            {
                joined = joined is null ? name : joined + joint + name;
                if (step > first || joint == ".")
                    yield return joined;
            }
        }
    }

    private bool IsLarge(Node container) =>
        container.Source == _document?.Text && _document.EndOf(container) - _document.StartOf(container) >= LeastBytes;

    private Dictionary<string, List<Child>> WantedMembers(Node container)
    {
        if (_objects.TryGetValue(container.Id, out Dictionary<string, List<Child>>? wanted))
            return wanted;

        wanted = new(StringComparer.OrdinalIgnoreCase);
        foreach (Child member in container.WrittenChildren)
        {
            string name = member.Name.GetString();
            if (!_names.Contains(name))
                continue;
            wanted.TryAdd(name, []);
            wanted[name].RemoveAll(earlier => earlier.Name.GetString() == name);
            wanted[name].Add(member);
        }

        _objects.Add(container.Id, wanted);
        return wanted;
    }

    private Dictionary<long, Child> WantedElements(Node container)
    {
        if (_arrays.TryGetValue(container.Id, out Dictionary<long, Child>? wanted))
            return wanted;

        wanted = [];
        for (ChildCursor elements = container.Children; elements.Ordinal < _lastIndex && elements.MoveNext();)
        {
            if (_indexes.Contains(elements.Ordinal))
                wanted.Add(elements.Ordinal, elements.Current);
        }

        _arrays.Add(container.Id, wanted);
        return wanted;
    }
}
