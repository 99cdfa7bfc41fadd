using JsonPathTools.Paths;
using JsonPathTools.Queries;
using JsonPathTools.Values;

namespace JsonPathTools.Comparison;

/// <summary>The member by which the elements of arrays are paired.</summary>
internal sealed class ArrayKey
{
    private readonly List<Query> _readings = [];

    /// <param name="name">A member's name, or else a singular path such as <c>metadata.name</c>.</param>
    public ArrayKey(string name, QueryOptions options)
    {
        var member = new JsonPath(new PathSyntax(IsRelative: false, [new SelectorSegment([new NameSelector(name)])]));
        _readings.Add(new Query(member, options));
        if (JsonPath.TryParse(name, out JsonPath? path) && path.IsSingular && path != member)
            _readings.Add(new Query(path, options));
    }

    /// <summary>Whether some array was paired by the key.</summary>
    public bool WasFound { get; private set; }

    /// <summary>Whether some array of objects was compared without it.</summary>
    public bool WasMissed { get; private set; }

    /// <summary>An element's key; no node if it has none, or if that is null.</summary>
    public Node KeyOf(Node element)
    {
        if (element.Type != JsonType.Object)
            return default;
        foreach (Query reading in _readings)
        {
            if (reading.TryFindFirst(element, out Node key) && key.Type != JsonType.Null)
                return key;
        }

        return default;
    }

    /// <summary>Whether each array has an element with the key, so that their order does not count.</summary>
    public bool Applies(ComparedValue reference, ComparedValue input) => IsIn(reference.Node) && IsIn(input.Node);

    /// <summary>
    /// Pairs the elements whose keys are equal. Among several with one key, and among those with none, equivalent
    /// elements are paired. Then those with one key are paired in order.
    /// </summary>
    public int[] Pair(ComparedValue[] reference, ComparedValue[] input, Equivalence equivalence)
    {
        var groups = new Dictionary<Node, Namesakes>(KeyEquality.Instance);
        var keyless = new Namesakes();
        for (int i = 0; i < reference.Length; i++)
            GroupOf(reference[i]).Reference.Add(i);
        for (int i = 0; i < input.Length; i++)
            GroupOf(input[i]).Input.Add(i);

        int[] partners = Pairing.Empty(reference.Length);
        PairEquivalent(keyless);
        foreach (Namesakes group in groups.Values)
        {
            if (group.Reference.Count > 1 || group.Input.Count > 1)
                PairEquivalent(group);
            foreach ((int own, int other) in group.Reference.Zip(group.Input))
                partners[own] = other;
        }

        return partners;

        Namesakes GroupOf(ComparedValue element)
        {
            equivalence.Options.Cancellation.ThrowIfCancellationRequested();
            Node key = KeyOf(element.Node).Detach();
            if (key.Exists && !groups.ContainsKey(key))
                groups[key] = new Namesakes();
            return key.Exists ? groups[key] : keyless;
        }

        // Leaves in the group those that stay single.
        void PairEquivalent(Namesakes group)
        {
            ComparedValue[] own = [.. group.Reference.Select(i => reference[i])];
            ComparedValue[] others = [.. group.Input.Select(i => input[i])];
            int[] matched = new UnorderedMatching(own, others, equivalence).MatchMost();
            for (int i = 0; i < matched.Length; i++)
            {
                if (matched[i] == Pairing.None)
                    continue;
                partners[group.Reference[i]] = group.Input[matched[i]];
                group.Input[matched[i]] = Pairing.None;
            }

            group.Reference.RemoveAll(i => partners[i] != Pairing.None);
            group.Input.RemoveAll(i => i == Pairing.None);
        }
    }

    private bool IsIn(Node array)
    {
        bool hasObject = false;
        foreach (Child element in array.Children)
        {
            hasObject |= element.Value.Type == JsonType.Object;
            if (!KeyOf(element.Value).Exists)
                continue;
            WasFound = true;
            return true;
        }

        WasMissed |= hasObject;
        return false;
    }

    private sealed class Namesakes
    {
        public List<int> Reference { get; } = new(1);

        public List<int> Input { get; } = new(1);
    }

    /// <summary>JSON equality, with a hash by which a date object also meets the text of its instant.</summary>
    private sealed class KeyEquality : IEqualityComparer<Node>
    {
        public static KeyEquality Instance { get; } = new();

        public bool Equals(Node x, Node y) => NodeEquality.Instance.Equals(x, y);

        public int GetHashCode(Node obj) =>
            obj.Type == JsonType.String ? TypedString.HashOf(obj.GetString()) : NodeEquality.Instance.GetHashCode(obj);
    }
}
