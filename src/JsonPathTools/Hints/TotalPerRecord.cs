using JsonPathTools.Paths;
using JsonPathTools.Queries;
using JsonPathTools.Values;

namespace JsonPathTools.Hints;

/// <summary>The trap of <c>ms.avg()</c> or <c>count()</c> on records, which gives a result for each of them.</summary>
internal sealed class TotalPerRecord
{
    private const int SampledMatches = 64;

    private readonly Dictionary<Query, Suspect?> _suspects = [];
    private int _matches;

    public string? Warning => _suspects.Values.Select(suspect => suspect?.Warning).FirstOrDefault(text => text != null);

    /// <summary>Called for each document in which a path has matched.</summary>
    public void Observe(Query query, Node root)
    {
        if (_matches >= SampledMatches)
            return;
        _matches++;
        if (query.Path.Syntax.Gathers)
            Examine(query, root);
    }

    private void Examine(Query query, Node root)
    {
        // One document alone shows nothing, and a large one is no record.
        if (!_suspects.TryGetValue(query, out Suspect? suspect))
            _suspects[query] = Suspect.OfLoneValue(query, call => WarningFor(query.Path, call));
        else if (root.IsText && !root.TryGetText(out _))
            suspect?.Clear();
        else
            suspect?.Examine(root);
    }

    private static string WarningFor(JsonPath path, CallSegment call)
    {
        Segment[] onAll = [new SelectorSegment([new WildcardSelector()]), .. path.Syntax.Segments];
        return $"Each record is answered by itself, so {call.Function.Name}() is given one value at a time. For one "
            + $"result, collect the records.{Proposal.Offer(path, path.Syntax with { Segments = onAll }, "-Collect")}";
    }
}
