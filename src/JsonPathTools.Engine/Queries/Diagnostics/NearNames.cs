using System.Text;
using JsonPathTools.Paths;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>A member that a path misses only by letter case, or because its name holds dots.</summary>
/// <param name="KeyCount">How many keys of the path the name spans.</param>
internal sealed record NearName(string Name, int KeyCount)
{
    public bool DiffersByCase => KeyCount == 1;

    public string Advice => DiffersByCase
        ? $"The name {Quoted} differs only by letter case: write it so, or add -KeyMatch IgnoreCase."
        : $"The name {Quoted} holds dots, so it needs quotes: [{Quoted}].";

    private string Quoted => Wording.Quoted(Name);

    /// <summary>Finds the member that spans most of the keys, and at least <paramref name="leastKeys"/>.</summary>
    public static NearName? Find(
        Node parent, ReadOnlySpan<ChildKey> keys, int leastKeys = 1, long mostMembers = long.MaxValue)
    {
        if (parent.Type != JsonType.Object)
            return null;

        string dotted = Join(keys, out List<int> ends);
        NearName? best = null;
        for (ChildCursor members = parent.WrittenChildren; members.MoveNext() && members.Ordinal < mostMembers;)
        {
            string name = members.Current.Name.GetString();
            if (!dotted.StartsWith(name, StringComparison.OrdinalIgnoreCase))
                continue;
            int keyCount = ends.BinarySearch(name.Length) + 1;
            if (keyCount >= leastKeys && keyCount > (best?.KeyCount ?? 0) && name != keys[0].Name!.Text)
                best = new NearName(name, keyCount);
        }

        return best;
    }

    // The leading names with dots between them, and where each ends.
    private static string Join(ReadOnlySpan<ChildKey> keys, out List<int> ends)
    {
        var joined = new StringBuilder();
        ends = [];
        for (int i = 0; i < keys.Length && keys[i].Name is { } key; i++)
        {
            joined.Append(i > 0 ? "." : "").Append(key.Text);
            ends.Add(joined.Length);
        }

        return joined.ToString();
    }
}

/// <summary>Finds the member that a missing name most likely meant.</summary>
internal static class NearestName
{
    /// <summary>A name with the same letters and digits, as @type for type; or else the fewest edits away.</summary>
    public static string? In(IEnumerable<Node> parents, string name, int mostCompared = 100_000)
    {
        var spelling = new Spelling(name);
        foreach (string candidate in parents.SelectMany(NamesOf).Take(mostCompared))
        {
            if (candidate != name && ChildKey.AreSimilar(candidate, name))
                return candidate;
            spelling.Offer(candidate);
        }

        return spelling.Nearest;
    }

    /// <summary>
    /// The names as they are written, so that a huge object is read no further than they are asked for.
    /// </summary>
    public static IEnumerable<string> NamesOf(Node value)
    {
        for (ChildCursor members = value.WrittenChildren; members.MoveNext() && members.Current.IsMember;)
            yield return members.Current.Name.GetString();
    }
}
