using JsonPathTools.Paths;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>
/// One run of a path on an array whose elements arrive one by one, as the records do under -Collect. The path sees
/// each in turn as the only element there is, at its true index. A list function takes the matches of all the turns.
/// </summary>
internal sealed class CollectedQuery
{
    private static readonly Segment EachElement = JsonPath.Parse("$[*]").Syntax.Segments[0];
    private static readonly Segment Count = JsonPath.Parse("$.count()").Syntax.Segments[0];

    private readonly ElementInTurn _array = new();
    private readonly Evaluation _run;
    private readonly Match _root;
    private readonly Step _onElement;
    private readonly Step? _onResult;
    private readonly NormalizedPath? _resultPath;
    private bool _wantsMore = true;

    private CollectedQuery(Query query, Segment[] segments, MatchHandler onMatch, bool withLocations)
    {
        var root = new Node(_array, 0);
        var compiler = new StepCompiler(query.Path, query.Options);
        int callIndex = Array.FindIndex(segments, segment => segment.Gathers);
        _run = new Evaluation(root, query.Options.Cancellation) { OnMatch = onMatch, KeepsCopies = true };
        KeepsLocations = ReadPlan.ReleaseOf(Relative(segments)) == Release.Always;
        _root = new Match(root, withLocations && KeepsLocations ? Location.OfRoot(root) : null);
        if (callIndex < 0)
        {
            _onElement = compiler.Compile(Relative(segments), new EmitStep());
            return;
        }

        PathSyntax feed = Relative(segments[..callIndex]);
        Step gather = new GatherStep(isResult: false);
        _onElement = compiler.Compile(feed, feed.IsSingular ? new ListElementsStep(default, gather) : gather);
        _onResult = compiler.Compile(Relative(segments[(callIndex + 1)..]), new EmitStep());
        _run.Accumulator = compiler.Bind((CallSegment)segments[callIndex], _onElement).Start(_root, _run);
        if (!withLocations)
            return;
        Segment[] written = query.Path.Syntax.Segments;
        int afterCall = segments.Length - callIndex - 1;
        _resultPath = NormalizedPath.Verbatim(PathPrinter.Print('$', written.AsSpan(..^afterCall)));
    }

    /// <summary>
    /// False if a list function holds copies of matches. Its result then has the call as its location.
    /// </summary>
    public bool KeepsLocations { get; }

    /// <summary>Whether it hands on the elements of one array, which is a match even if there are none.</summary>
    public bool GivesElements { get; private init; }

    /// <summary>Null unless one pass answers the path.</summary>
    /// <param name="onElement">
    /// Takes the elements if the path's one match is itself an array with something of each, as the root is. Null if
    /// that array is wanted whole.
    /// </param>
    public static CollectedQuery? Start(Query query, MatchHandler onMatch, MatchHandler? onElement, bool withLocations)
    {
        Segment[] segments = Rewrite(query.Path.Syntax.Segments);
        if (ReadPlan.ReleaseOf(Relative(segments)) == Release.Never)
            return null;
        if (segments is not ([] or [ProjectionSegment { SourceType: JsonType.Array }, NotNullSegment]))
            return TakesElementsInTurn(segments[0]) ? new(query, segments, onMatch, withLocations) : null;
        if (onElement is null)
            return null;
        MatchHandler unroll = (in array) => DeferredArray.ForEachElement(array, onElement, query.Options.Cancellation);
        return new CollectedQuery(query, segments, unroll, withLocations) { GivesElements = true };
    }

    /// <summary>The element need be valid only during the call.</summary>
    public void Add(Node element)
    {
        _array.MoveTo(element);
        _wantsMore = _wantsMore && _onElement.Apply(_root, _run);
    }

    /// <summary>Hands on what a list function has made of all the elements.</summary>
    public void Finish()
    {
        if (_run.Accumulator?.Finish(_run) is not { Node.Exists: true } result)
            return;
        if (_resultPath is not null && result.Location is null)
            result = new Match(Location.OfComputed(result.Node, _resultPath));
        _onResult!.Apply(result, _run);
    }

    // The array itself has nothing for these two to read but its elements.
    private static Segment[] Rewrite(Segment[] segments) => segments switch
    {
        [CallSegment { Gathers: false, Function.Name: "length" }, .. var rest] => [Count, .. rest],
        [SelectorSegment { IsDescendant: true, Selectors: [NameSelector] }, ..] => [EachElement, .. segments],
        _ => segments,
    };

    // An index from the end needs the length.
    private static bool TakesElementsInTurn(Segment first) => first switch
    {
        SelectorSegment { Selectors: [IndexSelector { Index: < 0 } or NumberSelector { Number: < 0 }] } => false,
        SelectorSegment { Selectors: [not VariableSelector] } => true,
        _ => first.Gathers,
    };

    private static PathSyntax Relative(Segment[] segments) => new(IsRelative: true, segments);

    /// <summary>An array of which only the newest element can be seen.</summary>
    private sealed class ElementInTurn : NodeSource
    {
        private Child _element = new(-1, default(Node));

        public void MoveTo(Node element) => _element = new Child(_element.Index + 1, element);

        public override JsonType TypeOf(long id) => JsonType.Array;

        public override bool GetBoolean(long id) => throw new InvalidOperationException();

        public override JsonNumber GetNumber(long id) => throw new InvalidOperationException();

        public override string GetString(long id) => throw new InvalidOperationException();

        public override bool MoveNext(ref ChildCursor cursor)
        {
            cursor.Current = _element;
            return cursor.Ordinal == 0;
        }
    }
}
