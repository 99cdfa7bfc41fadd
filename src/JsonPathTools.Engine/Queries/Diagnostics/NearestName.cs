using JsonPathTools.Paths;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>Finds the member that a missing name most likely meant.</summary>
internal static class NearestName
{
    private const int MostCompared = 100_000;

    /// <summary>A name with the same letters and digits, such as @type for type; or else the one that takes the fewest edits.</summary>
    public static string? In(List<Match> parents, string name)
    {
        var spelling = new Spelling(name);
        int compared = 0;
        foreach (Match parent in parents)
        {
            for (ChildCursor members = parent.Node.WrittenChildren; compared++ < MostCompared && members.MoveNext() && members.Current.IsMember;)
            {
                string candidate = members.Current.Name.GetString();
                if (candidate != name && ChildKey.AreSimilar(candidate, name))
                    return candidate;
                spelling.Offer(candidate);
            }
        }

        return spelling.Nearest;
    }
}
