using JsonPathTools.Paths;
using JsonPathTools.Patterns;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>
/// Adds to a plan the checks for what a filter probably did not mean. The syntax rules out most filters, which get
/// none. The others do their work only on what is suspect: an object, a <c>false</c>, a pattern that is not valid.
/// </summary>
internal sealed class DoubtChecks(JsonPath path, StepCompiler steps, QueryObserver observer)
{
    // The innermost filter that is being compiled.
    private FilterReadings? _filter;

    /// <summary>Compiles a filter, with checks if it can pass a value that lacks the names which it reads.</summary>
    /// <param name="stepOf">Makes the filter's step from its test.</param>
    public Step Compile(FilterSelector filter, Reading reading, Func<Condition, Step> stepOf)
    {
        FilterReadings? outer = _filter;
        _filter = new FilterReadings(filter.Test, path, steps.Options);
        Condition test = steps.Expressions.CompileTest(filter.Test);
        _filter = outer;

        if (!observer.Wants(DoubtKind.FilterOnMembers) || NamesNotNeeded(filter.Test, test) is not [_, ..] names)
            return stepOf(test);

        Step step = stepOf(new ObservedCondition(test, observer.WatchTest(filter.Test, steps.Options)));
        var doubt = new Doubt(DoubtKind.FilterOnMembers, path.Whole, filter.Test);
        return filter.Scope == SelectorScope.Children
            ? new MembersCheck(names, test, reading, doubt, observer, step)
            : step;
    }

    /// <summary>A test for existence that notices when a <c>false</c> decides its filter; null if none can.</summary>
    public Condition? CheckExistence(ExistsExpression exists, Operand operand)
    {
        bool isOwnDialect = path.Whole is { Dialect: JsonPathDialect.Default, IsDelimited: false };
        if (!isOwnDialect || _filter is null || !_filter.IsBare(exists))
            return null;
        (Condition asWritten, Condition asMeant) = _filter.Compile();
        var doubt = new Doubt(DoubtKind.ExistingFalse, path.Whole, exists);
        return new ExistenceCheck(operand, asWritten, asMeant, doubt, observer);
    }

    /// <summary>Stands before the pattern of match() or search(), unless that is known to be valid.</summary>
    public Operand CheckPattern(FunctionExpression call, Operand pattern) =>
        pattern is ConstantPatternOperand { Pattern: not IRegexp { IsValid: false } }
            ? pattern
            : new PatternCheck(pattern, new Doubt(DoubtKind.ForeignPattern, path.Whole, call), observer);

    /// <summary>Stands for the first key of a sort. A misspelled key would leave the old order, and no miss.</summary>
    public Operand CheckSortKeys(CallSegment sort, Operand first)
    {
        JsonPath[] keys = [.. sort.Arguments.SelectMany(JsonPath.RelativePathsIn)];
        return keys is [] || !observer.Wants(DoubtKind.FilterOnMembers)
            ? first
            : new ObservedKey(first, observer.WatchNames("sort()", keys, steps.Options));
    }

    // The names that a test's paths start with; none if it is known to fail on every value without them.
    private ChildKey[] NamesNotNeeded(Expression test, Condition compiled)
    {
        List<ChildKey> names = [];
        bool readsOnlyNames = true;
        AddNames(test);
        if (names.Count == 0)
            return [];

        Node bare = ComputedValue.Null;
        var run = new Evaluation(bare, steps.Options.Cancellation);
        return readsOnlyNames && !compiled.Holds(new Match(Location.OfRoot(bare)), run) ? [] : names.ToArray();

        void AddNames(Expression expression)
        {
            if (expression is not PathExpression { Path: var inner })
                Array.ForEach(expression.Parts, AddNames);
            else if (inner.IsRelative && steps.LeadingKeys(inner.Segments) is [{ Index: null } name, ..])
                names.Add(name);
            else
                readsOnlyNames = false;
        }
    }

    /// <summary>A filter as it is written, and as it would be if its bare tests did not pass <c>false</c>.</summary>
    private sealed class FilterReadings(Expression test, JsonPath path, QueryOptions options)
    {
        private (Condition AsWritten, Condition AsMeant)? _compiled;

        // In @.a && @.a != 1 the author knows what the first test asks.
        private HashSet<string> ComparedPaths => field ??=
        [
            .. SyntaxRewriter.Walk(test).Where(each => each is not ExistsExpression).SelectMany(each => each.Parts)
                .OfType<PathExpression>().Select(PathPrinter.Print),
        ];

        public bool IsBare(ExistsExpression exists) =>
            exists.Operand.IsSingular && !ComparedPaths.Contains(PathPrinter.Print(exists.Operand));

        public (Condition AsWritten, Condition AsMeant) Compile()
        {
            if (_compiled is null)
            {
                ExpressionCompiler unobserved = new StepCompiler(path, options with { Observer = null }).Expressions;
                Expression meant = new SyntaxRewriter(ExceptFalse).Rewrite(test);
                _compiled = (unobserved.CompileTest(test), unobserved.CompileTest(meant));
            }

            return _compiled.Value;
        }

        private Expression? ExceptFalse(Expression expression)
        {
            if (expression is not ExistsExpression exists || !IsBare(exists))
                return expression is PathExpression ? expression : null;
            var isNotFalse = new ComparisonExpression(
                exists.Operand, ComparisonOperator.NotEqual, new LiteralExpression(ComputedValue.Of(false), "false"));
            return new LogicalExpression(NeedsAll: true, [exists, isNotFalse]);
        }
    }
}
