using System.Runtime.CompilerServices;
using JsonPathTools.Paths;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>
/// The plan of a path: a chain of steps, each of which pushes what it selects to the next, depth first. Matches
/// therefore come in the order of RFC 9535 with no list between steps. A plan never changes, so threads can share it.
/// </summary>
internal sealed class Query
{
    private readonly Step _first;
    private readonly ReadPlan _plan;
    private readonly ChildKey[]? _keys;
    private readonly bool _needsLocations;

    /// <exception cref="InvalidJsonPathException">A variable has no value, or one that does not fit its
    /// place.</exception>
    public Query(JsonPath path, QueryOptions options)
    {
        Path = path;
        Options = options;
        IsSingular = path.IsSingular;
        _plan = new ReadPlan(path.Syntax, options);
        var compiler = new StepCompiler(path, options);
        _first = compiler.Compile(path.Syntax, new EmitStep(), plan: _plan);
        _keys = options.Streams ? null : compiler.KeysOf(path.Syntax);
        _needsLocations = compiler.LocationUses > 0;
        IsShareable = !compiler.Variables.HoldLiveContainer;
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

    /// <summary>Whether the path looks at a key or a parent, and so needs to know where its start stands.</summary>
    public bool NeedsLocations => _needsLocations;

    /// <summary>False if a variable holds a live container, which only the caller's thread may read.</summary>
    public bool IsShareable { get; }

    /// <summary>
    /// Every value, the root too, in the order of the text. <c>$..*</c> would give all of a container's children before
    /// any of theirs.
    /// </summary>
    public static Query OfEveryValue(QueryOptions options) => new(
        JsonPath.Parse("$..*"),
        options,
        new DescendantStep(new EmitStep(), new Reading(options.Streams), visitsScalars: true));

    /// <summary>Returns false if the handler stopped the query.</summary>
    public bool Run(Node root, MatchHandler onMatch, bool withLocations = false) =>
        Run(root, new Match(root, withLocations ? Location.OfRoot(root) : null), onMatch);

    /// <summary>Starts a relative path at <paramref name="current"/>. Matches have locations if it has one.</summary>
    public bool Run(Node root, in Match current, MatchHandler onMatch)
    {
        Match start = _needsLocations && current.Location is null ? new Match(Location.OfRoot(current.Node)) : current;
        return _first.Apply(start, new Evaluation(root, Options.Cancellation) { OnMatch = onMatch });
    }

    /// <summary>Runs in an evaluation that is kept from one document to the next, and that has its handler.</summary>
    [MethodImpl(Hot.Inline)]
    public bool Run(Node root, Evaluation run)
    {
        run.Start(root);
        return _first.Apply(new Match(root, _needsLocations ? Location.OfRoot(root) : null), run);
    }

    /// <summary>
    /// Hands over the items of a match: the elements where a singular path lands on an array, or else itself.
    /// </summary>
    [MethodImpl(Hot.Path)]
    public bool ForEachItem(in Match match, MatchHandler onItem)
    {
        if (!IsSingular || match.Node.Type != JsonType.Array)
            return onItem(match);

        if (_plan.ReadingOf(Path.Syntax.Segments.Length).Release == Release.Always)
            match.Node.PassOnce();
        return DeferredArray.ForEachElement(match, onItem, Options.Cancellation);
    }

    /// <summary>A path that has matched somewhere is not misspelled, though it misses elsewhere.</summary>
    public void NoteMatch() => Options.Observer?.Matched(Path, Options);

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

    /// <summary>For a path of names and indexes, this allocates nothing.</summary>
    [MethodImpl(Hot.Inline)]
    public bool TryFindFirst(Node root, out Node node)
    {
        node = _keys is null ? RunToFirst(root) : ChildKey.Follow(_keys, root);
        return node.Exists;
    }

    /// <summary>The query without the plain child steps at its end, which an edit may have to create.</summary>
    public Query SplitTrailingKeys(out ChildKey[] keys)
    {
        Segment[] segments = Path.Syntax.Unmerged.WithPlainLastKeys().Segments;
        int count = segments.Length;
        while (count > 0 && segments[count - 1] is SelectorSegment { Branches: false })
            count--;

        // A list such as that of sort() stands in no document, but the element taken from it does.
        if (count < segments.Length && count > 0 && segments[count - 1] is CallSegment { Function.TakesList: true })
            count++;

        keys = new StepCompiler(Path, Options).LeadingKeys(segments.AsSpan(count));
        return With(Path.Syntax with { Segments = segments[..count] });
    }

    /// <summary>
    /// The query whose matches all stand in the document, where this one's are objects merged by Jayway.
    /// </summary>
    public Query Unmerged() => Path.Syntax.Segments is [.., MergeSegment] ? With(Path.Syntax.Unmerged) : this;

    private Query With(PathSyntax syntax) => new(Path.Part(syntax), Options);

    [MethodImpl(Hot.Rare)]
    private Node RunToFirst(Node root)
    {
        Node first = default;
        Run(root, Keep);
        return first;

        bool Keep(in Match match)
        {
            first = match.Node;
            return false;
        }
    }
}
