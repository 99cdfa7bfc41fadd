using JsonPathTools.Queries;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Edits;

/// <summary>What an edit wants of one of its paths.</summary>
[Flags]
internal enum PathRules
{
    None = 0,

    /// <summary>The path is not followed at all.</summary>
    Skip = 1,

    /// <summary>A match also stands for the earlier members of its name.</summary>
    ReachDuplicates = 2,

    /// <summary>A value that lacks one of the last steps is a target, so that they can be made.</summary>
    Create = 4,

    /// <summary>An index at the end counts as missing in an array, even if it is there.</summary>
    Insert = 8,
}

/// <summary>Follows the legs of an edit's paths in one document, and notes where they lead.</summary>
/// <param name="root">The document, or a string's content in it.</param>
/// <param name="filterRoot">What <c>$</c> means in a filter.</param>
/// <param name="targets">Takes the findings.</param>
/// <param name="index">Speeds up the look-ups of many paths.</param>
internal readonly struct TargetFinder(EditSite root, Node filterRoot, Targets targets, KeyIndex? index)
{
    /// <summary>Tells whether the leg has a match.</summary>
    public bool Find(PathLeg leg, PathRules rules)
    {
        var start = Location.OfRoot(root.Value);
        bool isAllKeys = leg.Prefix.Path.Syntax.Segments.Length == 0;
        return isAllKeys ? FollowKeys(start, leg, rules) : RunPrefix(start, leg, rules);
    }

    private bool RunPrefix(Location start, PathLeg leg, PathRules rules)
    {
        TargetFinder finder = this;
        bool hasMatch = false;
        leg.Prefix.Run(filterRoot, new Match(start), (in Match match) =>
        {
            if (match.Location is not { IsInDocument: true } location)
                throw finder.NotInDocument(leg);
            hasMatch |= finder.FollowKeys(location, leg, rules);
            return true;
        });
        return hasMatch;
    }

    private bool FollowKeys(Location location, PathLeg leg, PathRules rules)
    {
        int step = 0;
        if (leg.Keys is [.., { Delimiter: not null }])
            (location, step) = SkipFlatKeys(location, leg.Keys);
        for (; step < leg.Keys.Length; step++)
        {
            bool inserts = rules.HasFlag(PathRules.Insert) && leg.EndsInIndex(step, location.Node);
            if (inserts || !TryFind(location.Node, leg.Keys, step, out Child child))
                break;
            location = new Location(location, child);
        }

        if (step == leg.Keys.Length)
        {
            int kind = leg.Next is null ? Target.Match : Target.Embedded;
            targets.Add(location, leg.Path.Index, kind, rules.HasFlag(PathRules.ReachDuplicates));
            return true;
        }

        if (leg.Next is null && rules.HasFlag(PathRules.Create))
        {
            targets.Add(location, leg.Path.Index, step, reachesDuplicates: false);
            leg.Path.HasTargets = true;
        }

        return false;
    }

    private (Location Location, int KeysUsed) SkipFlatKeys(Location start, ChildKey[] keys)
    {
        KeyIndex? members = index;
        var flatKeys = new FlatKeys(keys, (parent, step) => members?.Narrow(parent, keys, step) ?? parent);
        (Match reached, int keysUsed) = flatKeys.Skip(new Match(start));
        return (reached.Location!, keysUsed);
    }

    private bool TryFind(Node parent, ChildKey[] keys, int step, out Child child) =>
        index is null ? keys[step].TryFind(parent, out child) : index.TryFind(parent, keys, step, out child);

    private EditFailedException NotInDocument(PathLeg leg) => root.Failure(
        $"The path {leg.Path} gives a name or a computed value, which has no place in the document to edit. "
        + "To change a name, use Rename-JsonProperty.",
        JsonPathMissReason.NoResult,
        Math.Max(0, leg.FirstKeySegment - 1));
}
