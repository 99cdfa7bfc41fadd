using System.Diagnostics;
using JsonPathTools.Errors;
using JsonPathTools.Functions;
using JsonPathTools.Paths;
using JsonPathTools.Patterns;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>Puts a step of its own before that of segment <paramref name="index"/>, or before the path's end.</summary>
internal delegate Step StepInterceptor(int index, Step step);

/// <summary>Turns segments into steps, from the last to the first.</summary>
internal sealed class StepCompiler(JsonPath path, QueryOptions options)
{
    // Each step calls the next, so a long path is a deep stack.
    private const int StepsPerStackCheck = 16;

    private int _stepCount;

    public QueryOptions Options => options;

    public Variables Variables { get; } = new(path, options);

    public ExpressionCompiler Expressions => field ??= new ExpressionCompiler(this);

    /// <summary>Null if nobody is to be told. Who asks for RFC 9535 or JMESPath means what that says.</summary>
    public DoubtChecks? Doubts =>
        options.Observer is { } observer && path.Dialect is not (JsonPathDialect.Rfc9535 or JsonPathDialect.JmesPath)
            ? field ??= new DoubtChecks(path, this, observer)
            : null;

    /// <summary>How many steps compiled so far read their match's location.</summary>
    public int LocationUses { get; private set; }

    /// <param name="syntax">The path, or one inside it.</param>
    /// <param name="end">Takes the matches.</param>
    public Step Compile(PathSyntax syntax, Step end, StepInterceptor? intercept = null, ReadPlan plan = default)
    {
        var chain = new Chain(syntax.Segments, intercept, plan);
        Step rest = chain.Before(chain.Segments.Length, end);

        // A list function ends a stage. The stage runs to its end, and only then does the function's result go on.
        for (int stageEnd = chain.Segments.Length; stageEnd > 0;)
        {
            int stageStart = stageEnd - 1;
            while (stageStart > 0 && !chain.Segments[stageStart - 1].Gathers)
                stageStart--;
            rest = chain.Segments[stageEnd - 1].Gathers
                ? CompileListStage(chain, stageStart, stageEnd - 1, rest)
                : CompileRange(chain, stageStart, stageEnd, rest);
            stageEnd = stageStart;
        }

        return syntax.IsRelative ? rest : new RootStep(rest);
    }

    /// <summary>A list function, fed by these steps.</summary>
    public Reduction Bind(CallSegment call, Step feed)
    {
        Operand[] arguments = Expressions.CompileArguments(call.Function, call.Arguments);
        if (Doubts is not null && arguments is not [] && call.Function.ParameterAt(0).Kind == ParameterKind.Key)
            arguments[0] = Doubts.CheckSortKeys(call, arguments[0]);
        return new Reduction(feed, call.Function.Accumulate!, arguments);
    }

    /// <summary>The keys of the plain child steps with which <paramref name="segments"/> starts.</summary>
    public ChildKey[] LeadingKeys(ReadOnlySpan<Segment> segments)
    {
        List<ChildKey> keys = [];
        while (keys.Count < segments.Length && segments[keys.Count] is SelectorSegment { Branches: false } step)
            keys.Add(KeyOf(step.Selectors[0]));
        return keys.ToArray();
    }

    /// <summary>The keys of a path that is nothing but names and indexes; otherwise null.</summary>
    public ChildKey[]? KeysOf(PathSyntax syntax)
    {
        ChildKey[] keys = LeadingKeys(syntax.Segments);
        return keys.Length == syntax.Segments.Length && keys is not [.., { Delimiter: not null }] ? keys : null;
    }

    private Step CompileRange(Chain chain, int start, int end, Step next)
    {
        // The steps of delimited keys whose first key is still to come, and the step after them.
        Stack<Step>? joined = null;
        for (int i = end - 1; i >= start; i--)
        {
            _stepCount++;
            if (_stepCount % StepsPerStackCheck == 0)
                next = new StackCheckStep(next);

            Segment segment = chain.Segments[i];
            if (segment is CallSegment { GathersOthers: true })
                return CompileMixed(chain, start, i, next);

            bool isJoined = segment.IsJoined && i > start;
            if (isJoined)
                joined ??= new Stack<Step>([next]);
            next = chain.Before(i, joined is null || isJoined
                ? Compile(segment, chain.Plan.ReadingOf(i), next)
                : CompileFlatKeys(chain, i, joined.ToArray()));
            joined = isJoined ? joined : null;
            joined?.Push(next);
        }

        return next;
    }

    private Step CompileFlatKeys(Chain chain, int first, Step[] later)
    {
        var head = (SelectorSegment)chain.Segments[first];
        ReadOnlySpan<Segment> rest = chain.Segments.AsSpan(first + 1, later.Length - 1);
        ChildKey[] keys = [KeyOf(head.Selectors[0]), .. LeadingKeys(rest)];
        var step = new FlatKeysStep(keys, [new KeyStep(keys[0], default, later[0]), .. later]);
        return head.IsDescendant ? new DescendantStep(step) : step;
    }

    private MixedReduceStep CompileMixed(Chain chain, int start, int callIndex, Step next)
    {
        var call = (CallSegment)chain.Segments[callIndex];
        Limits.EnsureStack();
        var sorter = new MixedReduceStep.Sorter(CompileForEach(call, next));
        Step feed = CompileRange(chain, start, callIndex, chain.Before(callIndex, sorter));
        return new MixedReduceStep(Bind(call, feed), _ => chain.PathUpTo(callIndex), next);
    }

    private Step CompileListStage(Chain chain, int start, int callIndex, Step next)
    {
        var call = (CallSegment)chain.Segments[callIndex];
        bool isSingular = new PathSyntax(IsRelative: true, chain.Segments[start..callIndex]).IsSingular;
        Reading reading = chain.Plan.ReadingOf(callIndex);
        Step gather = new GatherStep(isResult: reading.Streams);
        if (!call.ReadsItsList)
        {
            Step feed = Feed(isSingular ? new ListElementsStep(reading, gather) : gather);
            return new ReduceStep(Bind(call, feed), Describe, next);
        }

        // In index(@.length() - 1), @ is the list, which must therefore be there before the function starts.
        Step onList = new ReduceStep(Bind(call, new ListElementsStep(default, gather)), Describe, next);
        return isSingular ? Feed(onList) : new ReduceStep(Reduction.ToList(Feed(gather)), Describe, onList);

        Step Feed(Step end) => CompileRange(chain, start, callIndex, chain.Before(callIndex, end));

        NormalizedPath Describe(Location _) => chain.PathUpTo(callIndex);
    }

    private Step Compile(Segment segment, Reading reading, Step next)
    {
        if (segment is ParentSegment or KeySegment)
            LocationUses++;
        return segment switch
        {
            SelectorSegment step => Compile(step, reading, next),
            ParentSegment => new ParentStep(next),
            KeySegment => new ComputeStep(new KeyOperand(), segment, next),
            CallSegment call => CompileForEach(call, next),
            ProjectionSegment projection => Compile(projection, next),
            NotNullSegment => new NotNullStep(next),
            ValueSegment computed => Compile(computed, next),
            MergeSegment merge => Compile(merge, reading, next),
            UnionSegment union => CompileEach(union.Paths, next),
            ArithmeticSegment arithmetic => new PairwiseStep(arithmetic, Expressions.CompileValue, next),
            _ => throw new UnreachableException(),
        };
    }

    private Step Compile(SelectorSegment step, Reading reading, Step next)
    {
        if (step is { IsDescendant: true, Selectors: [KeySelector name] }
            && KeyOf(name) is { IsExact: true, Index: null, Name.Quoted: not null } key)
        {
            return new HeldDescendantStep(key, reading, next);
        }

        Step selection = step.Selectors is [var only] ? Compile(only, reading, next) : CompileEach(step, reading, next);
        return step.IsDescendant ? new DescendantStep(selection, reading) : selection;
    }

    private Step CompileForEach(CallSegment call, Step next)
    {
        if (call.Function.Compute is { } compute)
        {
            var function = new CallOperand(compute, Expressions.CompileArguments(call.Function, call.Arguments));
            return new ComputeStep(function, call, next);
        }

        Reduction reduction = Bind(call, new ListElementsStep(default, new GatherStep(isResult: false)));
        return new ReduceStep(reduction, list => list.Path.AppendVerbatim(PathPrinter.Print(call)), next);
    }

    private Step Compile(MergeSegment merge, Reading reading, Step next)
    {
        var members = new PickOperand(Array.ConvertAll(merge.Names, KeyOf), needsAll: merge.IsDescendant);
        var pick = new ComputeStep(members, merge with { IsDescendant = false }, next);
        return merge.IsDescendant ? new DescendantStep(pick, reading) : pick;
    }

    private UnionStep CompileEach(SelectorSegment step, Reading reading, Step next) =>
        new(Array.ConvertAll(step.Selectors, selector => Compile(selector, reading, next)));

    private UnionStep CompileEach(PathSyntax[] paths, Step next) =>
        new(Array.ConvertAll(paths, branch => Compile(branch, next)));

    private Step Compile(Selector selector, Reading reading, Step next) => selector switch
    {
        KeySelector => new KeyStep(KeyOf(selector), reading, next),
        WildcardSelector wildcard => new ChildrenStep(reading, next, wildcard.Scope),
        SliceSelector slice => new SliceStep(slice, next),
        RegexSelector names => new NamePatternStep(PatternOf(names.Regex), reading, next),
        FilterSelector filter => Compile(filter, reading, next),
        _ => throw new UnreachableException(),
    };

    private Step Compile(FilterSelector filter, Reading reading, Step next)
    {
        int usesBefore = LocationUses;
        return Doubts?.Compile(filter, reading, StepOf) ?? StepOf(Expressions.CompileTest(filter.Test));

        Step StepOf(Condition test) =>
            new ChildrenStep(reading, next, filter.Scope, test, testNeedsLocation: LocationUses > usesBefore);
    }

    private Step Compile(ValueSegment computed, Step next)
    {
        var step = new ComputeStep(Expressions.CompileValue(computed.Value), computed, next);
        return ObjectCheck.Before(step, computed, path, this);
    }

    private ProjectionStep Compile(ProjectionSegment projection, Step next)
    {
        Condition? test = projection.Selector is FilterSelector filter ? Expressions.CompileTest(filter.Test) : null;
        Step each = Compile(projection.Each, new EmitStep());
        if (projection.Flattens)
            each = new ListElementsStep(default, each);
        return new ProjectionStep(projection, test, each, next);
    }

    private Pattern PatternOf(RegexExpression names) =>
        Pattern.Of(names.Pattern, names.Flags + (options.KeyMatch == KeyMatch.Exact ? "" : "i"), isWhole: true);

    private ChildKey KeyOf(Selector selector) => selector switch
    {
        NameSelector name => new ChildKey(name.Name, options.KeyMatch) { Delimiter = name.Delimiter },
        IndexSelector index => new ChildKey(index.Index),
        NumberSelector number => new ChildKey(number.Number, isAlsoName: true) { Delimiter = number.Delimiter },
        VariableSelector key => KeyOf(key.Variable),
        _ => throw new UnreachableException(),
    };

    private ChildKey KeyOf(VariableExpression variable)
    {
        Node value = Variables.ValueOf(variable);
        if (value.Type == JsonType.String)
            return new ChildKey(value.GetString(), options.KeyMatch);
        if (value.Type == JsonType.Number && value.GetNumber().TryGetInt64(out long index))
            return new ChildKey(index);
        throw Variables.Misuse(
            variable, "is neither a name nor an index", "Give it a string or a whole number with -Variable.");
    }

    private readonly record struct Chain(Segment[] Segments, StepInterceptor? Intercept, ReadPlan Plan)
    {
        public Step Before(int index, Step step) => Intercept is null ? step : Intercept(index, step);

        public NormalizedPath PathUpTo(int index) =>
            NormalizedPath.Verbatim(PathPrinter.Print('$', Segments.AsSpan(0, index + 1)));
    }
}
