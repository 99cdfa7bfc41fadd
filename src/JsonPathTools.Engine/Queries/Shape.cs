using JsonPathTools.Paths;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>
/// Gathers a query's matches into one value with a level for each branching step: an object where the step chose among members,
/// otherwise an array. Where the path breaks off, nothing stands.
/// </summary>
internal sealed class Shape
{
    private readonly Step _first;
    private readonly Func<Match, Node> _leafOf;
    private readonly CancellationToken _cancellation;
    private Level _level = new(isObject: false);
    private bool _hasLeaf;

    /// <param name="query">The path and its options.</param>
    /// <param name="leafOf">What stands for a match; the default node leaves it out.</param>
    public Shape(Query query, Func<Match, Node> leafOf)
    {
        _leafOf = leafOf;
        _cancellation = query.Options.Cancellation;

        // A list function flattens whatever came before it.
        Segment[] segments = query.Path.Syntax.Segments;
        int start = Array.FindLastIndex(segments, segment => segment.Gathers) + 1;
        _first = new StepCompiler(query.Path, query.Options).Compile(query.Path.Syntax, new LeafStep(this), (i, step) =>
        {
            if (i >= start && i < segments.Length && segments[i].Branches)
                step = new LevelStep(this, ChoosesChildren(segments[i]), step);
            return i > start && segments[i - 1].Branches ? new NameStep(this, step) : step;
        });
    }

    /// <summary>False if no match is left.</summary>
    public bool TryBuild(Node root, out Node shape)
    {
        Level top = _level = new Level(isObject: false);
        _hasLeaf = false;
        _first.Apply(new Match(Location.OfRoot(root)), new Evaluation(root, (in _) => true, _cancellation));
        return top.ToNode().TryGetElement(0, out shape) && _hasLeaf;
    }

    private static bool ChoosesChildren(Segment segment) => segment is SelectorSegment
    {
        IsDescendant: false,
        Selectors: not [WildcardSelector { Scope: > SelectorScope.Members } or FilterSelector { Scope: > SelectorScope.Members }],
    };

    private sealed class Level(bool isObject)
    {
        private readonly List<Node> _elements = [];
        private readonly List<Child> _members = [];
        private readonly HashSet<string> _names = [];

        /// <summary>The name of the member that the walk is in.</summary>
        public Node Name { get; set; }

        public void Add(Node value)
        {
            if (!isObject)
                _elements.Add(value);
            else if (Name.Exists && _names.Add(Name.GetString()))
                _members.Add(new Child(Name, value));
        }

        public Node ToNode() => isObject ? ComputedValue.ObjectOf(_members) : ComputedValue.ArrayOf(_elements);
    }

    private sealed class LevelStep(Shape shape, bool choosesChildren, Step branch) : Step
    {
        public override bool Apply(in Match match, Evaluation run)
        {
            if (choosesChildren && !match.Node.IsContainer)
                return branch.Apply(match, run);

            Level outer = shape._level;
            Level inner = shape._level = new Level(choosesChildren && match.Node.Type == JsonType.Object);
            branch.Apply(match, run);
            shape._level = outer;
            outer.Add(inner.ToNode());
            return true;
        }
    }

    private sealed class NameStep(Shape shape, Step next) : Step
    {
        public override bool Apply(in Match match, Evaluation run)
        {
            shape._level.Name = match.Location!.Child.Name;
            return next.Apply(match, run);
        }
    }

    private sealed class LeafStep(Shape shape) : Step
    {
        public override bool Apply(in Match match, Evaluation run)
        {
            if (shape._leafOf(match) is { Exists: true } leaf)
            {
                shape._level.Add(leaf);
                shape._hasLeaf = true;
            }

            return true;
        }
    }
}
