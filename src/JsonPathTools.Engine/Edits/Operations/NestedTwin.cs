using JsonPathTools.Errors;
using JsonPathTools.Queries;
using JsonPathTools.Values;

namespace JsonPathTools.Edits;

/// <summary>A new name such as Db__Port, beside a Db that has a Port, was probably meant as a path.</summary>
internal static class NestedTwin
{
    /// <summary>What configuration systems put between the keys of a setting.</summary>
    public static readonly string[] Separators = [".", ":", "__"];

    /// <summary>The warning for adding a name to an object; null if the name spells no setting in it.</summary>
    public static string? WarningFor(Node parent, string name)
    {
        foreach (string separator in Separators)
        {
            if (!name.Contains(separator, StringComparison.Ordinal))
                continue;
            string[] steps = name.Split(separator);
            if (ChildKey.Follow(Array.ConvertAll(steps, KeyOf), parent).Exists)
            {
                return $"A member named '{Printable.Of(name, 200)}' is added, although '{Printable.Of(steps[0], 200)}' "
                    + $"holds that setting. To read '{separator}' as a step, use -Delimiter '{separator}'.";
            }
        }

        return null;

        static ChildKey KeyOf(string step) => new(step, KeyMatch.IgnoreCase);
    }
}
