using JsonPathTools.Paths;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>What reached each step of a path in one document, and so which step failed.</summary>
/// <param name="reached">For each segment and then the path's end: the first values to get there, and their
/// count.</param>
internal sealed class Trace(Tracer tracer, PathSyntax path, Node root, (List<Match> Kept, long Count)[] reached)
{
    /// <summary>One object for all, since a selector is compiled once for each object.</summary>
    public static WildcardSelector AnyChild { get; } = new();

    public Tracer Tracer => tracer;

    public PathSyntax Path => path;

    public Node Root => root;

    public Segment[] Segments => path.Segments;

    /// <summary>The first segment that nothing passed; -1 if the path matches.</summary>
    public int FailedIndex { get; } = FindFailed(path, reached);

    public bool HasFailed => FailedIndex >= 0;

    /// <summary>Whether the steps before the failed one can match several values.</summary>
    public bool HasBranched => !PathSyntax.From(Segments[..FailedIndex]).IsSingular;

    public Segment Failed => Segments[FailedIndex];

    /// <summary>The failed segment's selector, if it has just one.</summary>
    public Selector? FailedSelector => Failed is SelectorSegment { Selectors: [var only] } ? only : null;

    /// <summary>The values that the failed segment's selectors were applied to.</summary>
    public List<Match> Candidates => field ??= CandidatesOf(FailedIndex);

    /// <summary>Those of the <see cref="Candidates"/> that are arrays.</summary>
    public List<Match> Arrays => Candidates.FindAll(match => match.Node.Type == JsonType.Array);

    public List<Match> Matches => reached[^1].Kept;

    public long CountBefore(int segmentIndex) => reached[segmentIndex].Count;

    public List<Match> Before(int segmentIndex) => reached[segmentIndex].Kept;

    public List<Match> CandidatesOf(int segmentIndex) =>
        Segments[segmentIndex] is SelectorSegment { IsDescendant: true }
            ? tracer.Descend(root, Before(segmentIndex))
            : Before(segmentIndex);

    /// <summary>The key of a selector of this segment, and those of the plain steps after it.</summary>
    public ChildKey[] KeysFrom(int segmentIndex, KeySelector selector) =>
        tracer.LeadingKeys([new SelectorSegment([selector]), .. Segments.AsSpan(segmentIndex + 1)]);

    /// <summary>Traces another path in the same document.</summary>
    public Trace Follow(PathSyntax other, List<Match> starts) => tracer.Trace(other, root, starts);

    /// <summary>What a selector picks from some values.</summary>
    public List<Match> Select(Selector selector, List<Match> from)
    {
        PathSyntax step = tracer.Derive(selector, "step", () => PathSyntax.From(new SelectorSegment([selector])));
        return from.Count == 0 ? [] : Follow(step, from).Matches;
    }

    /// <summary>
    /// The path with some steps in the place of those from <paramref name="start"/> to the failed one.
    /// </summary>
    public PathSyntax With(int start, params Segment[] steps) =>
        path with { Segments = [.. Segments[..start], .. steps, .. Segments[(FailedIndex + 1)..]] };

    /// <summary>Traces the paths inside the failed segment's filters, from the values that those tested.</summary>
    public IEnumerable<(PathExpression Path, Trace Trace)> FilterPaths()
    {
        foreach (FilterSelector filter in ((Failed as SelectorSegment)?.Selectors ?? []).OfType<FilterSelector>())
        {
            List<Match> tested = Select(new WildcardSelector(filter.Scope), Candidates);
            foreach (PathExpression inner in tested.Count > 0 ? SyntaxRewriter.PathsIn(filter.Test) : [])
                yield return (inner, Follow(inner.Path, tested));
        }
    }

    // A flat name such as "Db:Password" jumps over steps, which then see nothing although the path goes on.
    private static int FindFailed(PathSyntax path, (List<Match> Kept, long Count)[] reached)
    {
        int unreached = Array.Exists(path.Segments, segment => segment.IsJoined)
            ? Array.FindLastIndex(reached, each => each.Count > 0) + 1
            : Array.FindIndex(reached, each => each.Count == 0);
        return unreached > 0 && unreached < reached.Length ? unreached - 1 : -1;
    }
}
