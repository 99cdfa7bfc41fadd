using JsonPathTools.Paths;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>
/// Gathers a query's matches into one value with a level for each branching step: an object where the step chose among
/// members, otherwise an array. Where the path breaks off, nothing stands.
/// </summary>
internal sealed class Shape
{
    private readonly Step _first;
    private readonly Func<string[], object?[], object> _objectOf;
    private readonly CancellationToken _cancellation;
    private Level _level = new(isObject: false);

    /// <param name="query">The path and its options.</param>
    /// <param name="objectOf">Makes an object of distinct names and their values.</param>
    public Shape(Query query, Func<string[], object?[], object> objectOf)
    {
        _objectOf = objectOf;
        _cancellation = query.Options.Cancellation;

        // A list function flattens whatever came before it.
        Segment[] segments = query.Path.Syntax.Segments;
        int start = Array.FindLastIndex(segments, segment => segment.Gathers) + 1;
        _first = new StepCompiler(query.Path, query.Options).Compile(query.Path.Syntax, new EmitStep(), (i, step) =>
        {
            if (i >= start && i < segments.Length && segments[i].Branches)
                step = new LevelStep(this, ChoosesChildren(segments[i]), step);
            return i > start && segments[i - 1].Branches ? new NameStep(this, step) : step;
        });
    }

    /// <summary>Runs the query. The handler gives a match its place by calling <see cref="Add"/>.</summary>
    public bool TryBuild(Node root, MatchHandler onMatch, out object? shape)
    {
        Level top = _level = new Level(isObject: false);
        _first.Apply(new Match(Location.OfRoot(root)), new Evaluation(root, _cancellation) { OnMatch = onMatch });

        // In Jayway, a function of all the matches gives its result after the levels that led to them.
        shape = top.Values.Count > 0 ? top.Values[^1] : null;
        return top.Values.Count > 0;
    }

    public void Add(object? value) => _level.Add(value);

    private static bool ChoosesChildren(Segment segment) => segment is SelectorSegment { IsDescendant: false } step
        && !Array.Exists(step.Selectors, selector =>
            selector is WildcardSelector { Scope: not (SelectorScope.Children or SelectorScope.Members) }
                or FilterSelector { Scope: not SelectorScope.Children });

    private sealed class Level(bool isObject)
    {
        private readonly HashSet<string>? _taken = isObject ? [] : null;

        public List<string>? Names { get; } = isObject ? [] : null;

        public List<object?> Values { get; } = [];

        /// <summary>The child that the walk is in.</summary>
        public Child Child { get; set; }

        public void Add(object? value)
        {
            if (Names is not null)
            {
                string name = Child.Name.GetString();
                if (!_taken!.Add(name))
                    return;
                Names.Add(name);
            }

            Values.Add(value);
        }
    }

    private sealed class LevelStep(Shape shape, bool choosesChildren, Step branch) : Step
    {
        public override bool Apply(in Match match, Evaluation run)
        {
            if (choosesChildren && !match.Node.IsContainer)
                return true;

            Level outer = shape._level;
            Level inner = shape._level = new Level(choosesChildren && match.Node.Type == JsonType.Object);
            bool continues = branch.Apply(match, run);
            shape._level = outer;
            object?[] values = inner.Values.ToArray();
            outer.Add(inner.Names is null ? values : shape._objectOf(inner.Names.ToArray(), values));
            return continues;
        }
    }

    private sealed class NameStep(Shape shape, Step next) : Step
    {
        public override bool Apply(in Match match, Evaluation run)
        {
            shape._level.Child = match.Location!.Child;
            return next.Apply(match, run);
        }
    }
}
