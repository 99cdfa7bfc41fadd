using JsonPathTools.Paths;
using JsonPathTools.Patterns;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>
/// Adds to a plan the checks for each <see cref="DoubtKind"/>. The syntax rules out most filters, which get no check.
/// The others do their work only on a value that is suspect: an object, a <c>false</c>, a pattern that is not valid.
/// </summary>
internal sealed class DoubtChecks(JsonPath path, StepCompiler steps, QueryObserver observer)
{
    // The innermost filter that is being compiled.
    private FilterReadings? _filter;

    /// <summary>Compiles a filter's test, so that <see cref="CheckExistence"/> knows the whole of it.</summary>
    public Condition CompileTest(Expression test)
    {
        FilterReadings? outer = _filter;
        _filter = new FilterReadings(test, path, steps.Options);
        Condition condition = steps.Expressions.CompileTest(test);
        _filter = outer;
        return condition;
    }

    /// <summary>Puts a check before the step of a filter that can pass a value without the names that it reads.</summary>
    public Step CheckMembers(FilterSelector filter, Condition test, Reading reading, Step step)
    {
        if (filter.Scope != SelectorScope.Children || !observer.Wants(DoubtKind.FilterOnMembers))
            return step;

        List<ChildKey> names = [];
        bool readsOnlyNames = true;
        AddNames(filter.Test);
        if (names.Count == 0 || (readsOnlyNames && !Holds(test, ComputedValue.Null)))
            return step;
        var doubt = new Doubt(DoubtKind.FilterOnMembers, path.Whole, filter.Test);
        return new MembersCheck([.. names], test, reading, doubt, observer, step);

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

    /// <summary>A test for existence that notices when a <c>false</c> decides its filter; null if none can.</summary>
    public Condition? CheckExistence(ExistsExpression exists, Operand operand)
    {
        if (path.Whole is not { Dialect: JsonPathDialect.Default, IsDelimited: false } || _filter?.IsBare(exists) != true)
            return null;
        var doubt = new Doubt(DoubtKind.ExistingFalse, path.Whole, exists);
        return new ExistenceCheck(operand, _filter.Compile(), doubt, observer);
    }

    /// <summary>Stands before the pattern of match() or search(), unless that is known to be valid.</summary>
    public Operand CheckPattern(FunctionExpression call, Operand pattern)
    {
        bool isValid = pattern is ConstantPatternOperand { Pattern: not IRegexp { IsValid: false } };
        var doubt = new Doubt(DoubtKind.ForeignPattern, path.Whole, call);
        return isValid ? pattern : new PatternCheck(pattern, doubt, observer);
    }

    private bool Holds(Condition test, Node value) =>
        test.Holds(new Match(Location.OfRoot(value)), new Evaluation(value, steps.Options.Cancellation));

    /// <summary>A filter as RFC 9535 reads it, and as it would be if its bare tests did not pass <c>false</c>.</summary>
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
            var no = new LiteralExpression(ComputedValue.Of(false), "false");
            return new LogicalExpression(
                NeedsAll: true, [exists, new ComparisonExpression(exists.Operand, ComparisonOperator.NotEqual, no)]);
        }
    }

    private sealed class ExistenceCheck(
        Operand operand, (Condition AsWritten, Condition AsMeant) filter, Doubt doubt, QueryObserver observer) : Condition
    {
        public override bool Holds(in Match current, Evaluation run)
        {
            Node value = operand.Evaluate(current, run);
            bool isSuspect = value is { Exists: true, Type: JsonType.Boolean } && !value.GetBoolean();
            if (isSuspect && observer.Wants(doubt.Kind) && Decides(current, run))
                observer.Report(doubt);
            return value.Exists;
        }

        private bool Decides(in Match current, Evaluation run) =>
            filter.AsWritten.Holds(current, run) != filter.AsMeant.Holds(current, run);
    }

    private sealed class PatternCheck(Operand source, Doubt doubt, QueryObserver observer) : Operand
    {
        public override Node Evaluate(in Match current, Evaluation run) => source.Evaluate(current, run);

        public override ITextPattern? EvaluatePattern(in Match current, Evaluation run)
        {
            ITextPattern? pattern = source.EvaluatePattern(current, run);
            if (pattern is IRegexp { IsValid: false } foreign && observer.Wants(doubt.Kind))
                observer.Report(doubt with { Text = foreign.Text });
            return pattern;
        }
    }

    private sealed class MembersCheck(
        ChildKey[] names, Condition test, Reading reading, Doubt doubt, QueryObserver observer, Step filter) : Step
    {
        // An object that is answered as it is read is too large to be a record, and must not be read twice for this.
        public override bool Apply(in Match match, Evaluation run)
        {
            if (match.Node.Type == JsonType.Object && observer.Wants(doubt.Kind) && !reading.MustStream(match.Node))
                Check(match, run);
            return filter.Apply(match, run);
        }

        private void Check(in Match owner, Evaluation run)
        {
            foreach (ChildKey name in names)
            {
                if (name.TryFind(owner.Node, out _) && !AnyMemberHas(owner.Node, name, run) && PassesWithout(owner, run))
                {
                    observer.Report(doubt with { Text = name.Name!.Text });
                    return;
                }
            }
        }

        private static bool AnyMemberHas(Node owner, ChildKey name, Evaluation run)
        {
            foreach (Child member in owner.Children)
            {
                run.Cancellation.ThrowIfCancellationRequested();
                if (name.TryFind(member.Value, out _))
                    return true;
            }

            return false;
        }

        // Whether a member passes that has none of the names.
        private bool PassesWithout(in Match owner, Evaluation run)
        {
            foreach (Child member in owner.Node.Children)
            {
                run.Cancellation.ThrowIfCancellationRequested();
                if (!Array.Exists(names, name => name.TryFind(member.Value, out _)) && test.Holds(owner.Enter(member), run))
                    return true;
            }

            return false;
        }
    }
}
