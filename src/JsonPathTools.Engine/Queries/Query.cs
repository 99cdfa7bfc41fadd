using JsonPathTools.Paths;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>
/// A path compiled to a chain of steps. Each step pushes what it selects to the next, depth first, so matches come in the order
/// of RFC 9535 with no list between steps. A handler may run the query again, but two threads may not share one.
/// </summary>
internal sealed class Query
{
    private readonly Step _first;
    private readonly bool _needsLocations;

    /// <exception cref="InvalidJsonPathException">A variable has no value, or one that does not fit its place.</exception>
    public Query(JsonPath path, QueryOptions options)
    {
        Path = path;
        Options = options;
        IsSingular = path.IsSingular;
        var compiler = new StepCompiler(path, options);
        _first = compiler.Compile(path.Syntax, new EmitStep());
        _needsLocations = compiler.LocationUses > 0;
    }

    private Query(JsonPath path, QueryOptions options, Step first)
    {
        Path = path;
        Options = options;
        _first = first;
    }

    public JsonPath Path { get; }

    public QueryOptions Options { get; }

    public bool IsSingular { get; }

    /// <summary>Every value, the root too, in the order of the text. <c>$..*</c> would give all of a container's children before any of theirs.</summary>
    public static Query OfEveryValue(QueryOptions options) => new(JsonPath.Parse("$..*"), options, new DescendantStep(new EmitStep(), visitsScalars: true));

    /// <summary>Returns false if the handler stopped the query.</summary>
    public bool Run(Node root, MatchHandler onMatch, bool withLocations = false) =>
        Run(root, new Match(root, withLocations ? Location.OfRoot(root) : null), onMatch);

    /// <summary>Starts a relative path at <paramref name="current"/>. Matches have locations if it has one.</summary>
    public bool Run(Node root, in Match current, MatchHandler onMatch)
    {
        Match start = _needsLocations && current.Location is null ? new Match(Location.OfRoot(current.Node)) : current;
        return _first.Apply(start, new Evaluation(root, onMatch, Options.Cancellation) { Streams = Options.Streams, IsLastReader = IsLastReaderOf(root) });
    }

    /// <summary>Whether this query may let go of a document's text as it passes it, and there is anything to gain.</summary>
    public bool IsLastReaderOf(Node root) =>
        Options.IsOnlyReader && root.Source is JsonText { Bytes: StreamSource } text && !text.TryGetText(root.Id, out _) && OnePass.Suffices(Path.Syntax);

    public List<Match> FindAll(Node root, bool withLocations = false)
    {
        List<Match> matches = [];
        Run(root, Keep, withLocations);
        return matches;

        bool Keep(in Match match)
        {
            matches.Add(match);
            return true;
        }
    }

    public bool TryFindFirst(Node root, out Node node)
    {
        Node first = default;
        Run(root, Keep);
        node = first;
        return first.Exists;

        bool Keep(in Match match)
        {
            first = match.Node;
            return false;
        }
    }

    /// <summary>Returns the query that remains without the plain child steps at its end, which an edit may have to create.</summary>
    public Query SplitTrailingKeys(out ChildKey[] keys)
    {
        Segment[] segments = Path.Syntax.Segments;
        int count = segments.Length;
        while (count > 0 && segments[count - 1] is SelectorSegment { Branches: false })
            count--;

        keys = new StepCompiler(Path, Options).LeadingKeys(segments.AsSpan(count));
        return new Query(new JsonPath(Path.Syntax with { Segments = segments[..count] }, Path.Source), Options);
    }
}
