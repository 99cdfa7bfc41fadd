using JsonPathTools.Paths;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>A second run of a path that missed, which keeps some of the values that reached each step and so finds the step that failed.</summary>
internal sealed class Trace
{
    private const int MostKept = 4096;

    // Looking into values that have been kept is bounded even where the run itself is not.
    private const long SampleBudget = 100_000;

    private readonly Query _query;
    private readonly StepCompiler _compiler;
    private readonly Evaluation _run;
    private readonly Probe[] _probes;

    /// <param name="query">The query that missed.</param>
    /// <param name="root">Its document.</param>
    /// <param name="budget">How many children the run may look at.</param>
    public Trace(Query query, Node root, long budget)
        : this(query, query.Path.Syntax, root, [new Match(Location.OfRoot(root))], budget)
    {
    }

    private Trace(Query query, PathSyntax path, Node root, List<Match> starts, long budget)
    {
        _query = query;
        _compiler = new StepCompiler(query.Path, query.Options);
        _run = new Evaluation(root, query.Options.Cancellation) { Budget = budget };
        Segments = path.Segments;
        _probes = new Probe[Segments.Length + 1];
        Step first = _compiler.Compile(path, new Probe(null), (i, step) => _probes[i] = new Probe(step));
        foreach (Match start in starts)
        {
            if (!first.Apply(start, _run) || !path.IsRelative)
                break;
        }

        FailedIndex = Array.FindIndex(_probes, probe => probe.Count == 0) is > 0 and int unreached ? unreached - 1 : -1;
    }

    public Segment[] Segments { get; }

    /// <summary>The first segment that nothing passed; -1 if the path matches.</summary>
    public int FailedIndex { get; }

    public Segment Failed => Segments[FailedIndex];

    /// <summary>The values that the failed segment's selectors were applied to.</summary>
    public List<Match> Candidates => field ??= CandidatesOf(FailedIndex);

    public long CountBefore(int segmentIndex) => _probes[segmentIndex].Count;

    public List<Match> Before(int segmentIndex) => _probes[segmentIndex].Kept;

    public List<Match> CandidatesOf(int segmentIndex) => Segments[segmentIndex] is SelectorSegment { IsDescendant: true }
        ? Sample(Before(segmentIndex), probe => new DescendantStep(probe))
        : Before(segmentIndex);

    /// <summary>The key of a selector of this segment, and those of the plain steps after it.</summary>
    public ChildKey[] KeysFrom(int segmentIndex, KeySelector selector) =>
        _compiler.LeadingKeys([new SelectorSegment([selector]), .. Segments.AsSpan(segmentIndex + 1)]);

    /// <summary>What a selector picks from the failed segment's candidates.</summary>
    public List<Match> Select(Selector selector, Predicate<Match>? from = null) => Sample(
        from is null ? Candidates : Candidates.FindAll(from),
        probe => _compiler.Compile(new PathSyntax(IsRelative: true, [new SelectorSegment([selector])]), probe));

    /// <summary>The paths inside the failed segment's filters that match for no value tested.</summary>
    public IEnumerable<Trace> FailedFilterPaths() => FilterPaths().Where(inner => inner.FailedIndex >= 0);

    /// <summary>Traces the paths inside the failed segment's filters.</summary>
    public IEnumerable<Trace> FilterPaths()
    {
        foreach (FilterSelector filter in ((Failed as SelectorSegment)?.Selectors ?? []).OfType<FilterSelector>())
        {
            List<Match> tested = Select(new WildcardSelector(filter.Scope));
            foreach (PathSyntax path in tested.Count > 0 ? PathsIn(filter.Test) : [])
                yield return new Trace(_query, path, _run.Root, tested, SampleBudget);
        }
    }

    private static IEnumerable<PathSyntax> PathsIn(Expression expression) =>
        expression is PathExpression inner ? [inner.Path] : expression.Parts.SelectMany(PathsIn);

    private List<Match> Sample(List<Match> starts, Func<Step, Step> leadTo)
    {
        var probe = new Probe(null);
        Step first = leadTo(probe);
        _run.Budget = SampleBudget;
        _ = starts.TrueForAll(start => first.Apply(start, _run));
        return probe.Kept;
    }

    private sealed class Probe(Step? next) : Step
    {
        public List<Match> Kept { get; } = [];

        public long Count { get; private set; }

        public override bool Apply(in Match match, Evaluation run)
        {
            if (Count++ < MostKept)
                Kept.Add(match);
            return next?.Apply(match, run) ?? Count < MostKept;
        }
    }
}
