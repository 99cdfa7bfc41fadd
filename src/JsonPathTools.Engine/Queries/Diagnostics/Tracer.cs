using JsonPathTools.Paths;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>
/// Runs a path that missed again, and parts of it, with a probe before each step. It compiles each part once, however
/// many documents it looks into, since a variable may be large. Only one thread may use it.
/// </summary>
internal sealed class Tracer(JsonPath path, QueryOptions options)
{
    /// <summary>How many children one run may look at, where the caller sets no other bound.</summary>
    public const long SampleBudget = 100_000;

    private const int MostKept = 4096;

    // One compilation counts as this many children, so that the limit on work limits compiling too.
    private const long CompilingWork = 1000;

    private readonly StepCompiler _compiler = new(path, options with { Observer = null });
    private readonly Dictionary<object, Chain> _chains = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<(object Part, string Use), object> _derived = [];

    public JsonPath Path => path;

    /// <summary>Whether the path is that of an edit.</summary>
    public bool IsForEdit => options.Observer is QueryWatch { Policy: DoubtPolicy.Refuse or DoubtPolicy.Allow };

    private PathSyntax Steps => field ??= StepsOf(path);

    /// <summary>About how many children all runs so far have looked at.</summary>
    public long Work { get; private set; }

    /// <summary>The steps that a trace of this path follows.</summary>
    public static PathSyntax StepsOf(JsonPath path) =>
        path.Dialect == JsonPathDialect.JmesPath ? JmesPathSlips.Unfold(path.Syntax) : path.Syntax;

    public Trace Trace(Node root, long budget) => Trace(Steps, root, [new Match(Location.OfRoot(root))], budget);

    /// <param name="starts">Where a relative path starts.</param>
    public Trace Trace(PathSyntax syntax, Node root, List<Match> starts, long budget = SampleBudget)
    {
        Chain chain = ChainOf(syntax);
        foreach (Probe probe in chain.Probes)
            probe.Reset();
        Run(chain.First, root, syntax.IsRelative ? starts : starts[..1], budget);
        return new Trace(this, syntax, root, Array.ConvertAll(chain.Probes, probe => (probe.Kept, probe.Count)));
    }

    /// <summary>Some of the containers at and below these values.</summary>
    public List<Match> Descend(Node root, List<Match> starts)
    {
        var probe = new Probe(null);
        Run(new DescendantStep(probe, default), root, starts, SampleBudget);
        return probe.Kept;
    }

    /// <summary>Makes syntax from a part of the path once, so that it is also compiled once.</summary>
    public T Derive<T>(object part, string use, Func<T> derive)
        where T : class
    {
        if (!_derived.TryGetValue((part, use), out object? derived))
            _derived[(part, use)] = derived = derive();
        return (T)derived;
    }

    public ChildKey[] LeadingKeys(ReadOnlySpan<Segment> segments) => _compiler.LeadingKeys(segments);

    private Chain ChainOf(PathSyntax syntax)
    {
        if (_chains.TryGetValue(syntax, out Chain? known))
            return known;

        Work += CompilingWork;
        var probes = new Probe[syntax.Segments.Length + 1];
        PathSyntax steps = ReferenceEquals(syntax, Steps) ? syntax : WithoutDelimiters(syntax);
        Step first = _compiler.Compile(steps, new Probe(null), (i, step) => probes[i] = new Probe(step));
        return _chains[syntax] = new Chain(first, probes);
    }

    // A mended path is offered as JSONPath, in which no name spans two steps.
    private static PathSyntax WithoutDelimiters(PathSyntax syntax) =>
        syntax with { Segments = Array.ConvertAll(syntax.Segments, WithoutDelimiter) };

    private static Segment WithoutDelimiter(Segment segment) =>
        segment is SelectorSegment { Selectors: [KeySelector { Delimiter: not null } key] } step
            ? step with { Selectors = [key with { Delimiter = null }] }
            : segment;

    private void Run(Step first, Node root, List<Match> starts, long budget)
    {
        var run = new Evaluation(root, options.Cancellation) { Budget = budget };
        foreach (Match start in starts)
        {
            if (!first.Apply(start, run))
                break;
        }

        Work += starts.Count + (budget - run.Budget);
    }

    private sealed record Chain(Step First, Probe[] Probes);

    /// <summary>Counts the values that pass, and keeps the first of them. The last probe then ends the run.</summary>
    private sealed class Probe(Step? next) : Step
    {
        public List<Match> Kept { get; private set; } = [];

        public long Count { get; private set; }

        public void Reset() => (Kept, Count) = ([], 0);

        public override bool Apply(in Match match, Evaluation run)
        {
            Count++;
            if (Count <= MostKept)
                Kept.Add(match);
            return next?.Apply(match, run) ?? Count < MostKept;
        }
    }
}
