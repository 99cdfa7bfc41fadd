using JsonPathTools.Errors;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>
/// Finds the way along the keys of a delimited path where a name holds the delimiter itself, as "Db:Password" does, and
/// so stands for several keys. The way that gets furthest wins; of two that get as far, the more nested one.
/// </summary>
/// <param name="keys">The keys of the path.</param>
/// <param name="narrow">May leave out the members of an object that the keys from an index on cannot mean.</param>
internal sealed class FlatKeys(ChildKey[] keys, Func<Node, int, Node>? narrow = null)
{
    /// <summary>.NET configuration reads this delimiter, which environment variables use, as a colon.</summary>
    private const string EnvironmentDelimiter = "__";

    private readonly bool _isExact = Array.TrueForAll(keys, key => key.IsExact);

    /// <summary>What may stand between two keys in one name.</summary>
    public static string[] JointsOf(string delimiter) =>
        delimiter == EnvironmentDelimiter ? [delimiter, ":"] : [delimiter];

    /// <summary>
    /// Goes as far as the last flat name on the best way, from where each key is one step. If there is no such name,
    /// that is the start itself.
    /// </summary>
    public (Match Match, int KeysUsed) Skip(in Match start) =>
        BestWayFrom(start, 0) is { AfterFlat: > 0 } way ? (way.LastFlat, way.AfterFlat) : (start, 0);

    private Way BestWayFrom(in Match parent, int step)
    {
        var best = new Way(Reach: step, default, AfterFlat: 0);
        if (step == keys.Length)
            return best;

        Limits.EnsureStack();
        Node members = narrow?.Invoke(parent.Node, step) ?? parent.Node;
        if (keys[step].TryFind(members, out Child nested))
            best = BestWayFrom(parent.Enter(nested), step + 1);
        if (best.Reach == keys.Length || members.Type != JsonType.Object)
            return best;

        // As for one key, the exact name wins over those that only -KeyMatch accepts.
        best = BestFlatWay(parent, members, step, isExact: true, best);
        return _isExact ? best : BestFlatWay(parent, members, step, isExact: false, best);
    }

    private Way BestFlatWay(in Match parent, Node members, int step, bool isExact, Way best)
    {
        if (step + 1 == keys.Length || keys[step + 1].Delimiter is not { } delimiter)
            return best;

        string[] joints = JointsOf(delimiter);
        foreach (Child member in members.Children)
        {
            if (best.Reach == keys.Length)
                break;
            int end = EndOfKeysIn(member.Name, step, joints, isExact);
            if (end < 0 || (end < keys.Length && !member.Value.IsContainer))
                continue;

            Match flat = parent.Enter(member);
            Way way = BestWayFrom(flat, end);
            if (way.Reach > best.Reach)
                best = way.AfterFlat > 0 ? way : new Way(way.Reach, flat, end);
        }

        return best;
    }

    // The index after the last key that the name spells, if it spells two or more; otherwise -1.
    private int EndOfKeysIn(Node name, int step, string[] joints, bool isExact)
    {
        string text = name.GetString();
        if (!text.Contains(joints[0], StringComparison.Ordinal) && !text.Contains(joints[^1], StringComparison.Ordinal))
            return -1;

        string[] parts = text.Split(joints, StringSplitOptions.None);
        if (step + parts.Length > keys.Length)
            return -1;
        for (int i = 0; i < parts.Length; i++)
        {
            ChildKey key = keys[step + i];
            if (isExact ? key.Name?.Text != parts[i] : !key.Accepts(parts[i]))
                return -1;
        }

        return step + parts.Length;
    }

    /// <param name="Reach">How many keys lead to a value.</param>
    /// <param name="LastFlat">The value of the last flat name among them.</param>
    /// <param name="AfterFlat">How many keys lead to that value; 0 if no name is flat.</param>
    private readonly record struct Way(int Reach, Match LastFlat, int AfterFlat);
}

/// <summary>Stands before the steps of delimited keys, and jumps over those that flat names answer.</summary>
/// <param name="keys">The keys.</param>
/// <param name="steps">The step of each key, and then the step after them all.</param>
internal sealed class FlatKeysStep(ChildKey[] keys, Step[] steps) : Step
{
    private readonly FlatKeys _keys = new(keys);

    public override bool Apply(in Match match, Evaluation run)
    {
        (Match reached, int keysUsed) = _keys.Skip(match);
        return steps[keysUsed].Apply(reached, run);
    }
}
