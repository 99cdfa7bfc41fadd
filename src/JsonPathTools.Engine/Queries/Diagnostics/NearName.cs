using System.Text;
using JsonPathTools.Errors;
using JsonPathTools.Paths;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>A member that a path fails to reach only by letter case, or because its name holds dots and so spans several keys.</summary>
internal sealed record NearName(string Name, int KeyCount)
{
    public bool DiffersByCase => KeyCount == 1;

    public string Advice => DiffersByCase
        ? $"The name {Quoted} differs only by letter case: write it so, or add -KeyMatch IgnoreCase."
        : $"The name {Quoted} holds dots, so it needs quotes: [{Quoted}].";

    private string Quoted => Printable.Of(PathPrinter.Quote(Name), maxLength: 200);

    /// <summary>Finds the member that spans most of <paramref name="keys"/>, and at least <paramref name="leastKeys"/> of them.</summary>
    public static NearName? Find(Node parent, ReadOnlySpan<ChildKey> keys, int leastKeys = 1, long mostMembers = long.MaxValue)
    {
        if (parent.Type != JsonType.Object)
            return null;

        var joined = new StringBuilder();
        List<int> ends = [];
        for (int i = 0; i < keys.Length && keys[i].Name is { } key; i++)
            ends.Add(joined.Append(i > 0 ? "." : "").Append(key.Text).Length);

        string dotted = joined.ToString();
        NearName? best = null;
        for (ChildCursor members = parent.WrittenChildren; mostMembers-- > 0 && members.MoveNext();)
        {
            string name = members.Current.Name.GetString();
            int keyCount = dotted.StartsWith(name, StringComparison.OrdinalIgnoreCase) ? ends.BinarySearch(name.Length) + 1 : 0;
            if (keyCount >= leastKeys && keyCount > (best?.KeyCount ?? 0) && name != keys[0].Name!.Text)
                best = new NearName(name, keyCount);
        }

        return best;
    }
}
