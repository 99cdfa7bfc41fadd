using System.Diagnostics;
using JsonPathTools.Paths;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>Turns segments into steps, from the last to the first, and gives variables their values.</summary>
internal sealed class StepCompiler(JsonPath path, QueryOptions options)
{
    // Each step calls the next, so a long path is a deep stack.
    private const int StepsPerStackCheck = 16;

    private int _stepCount;

    public FilterCompiler Filters => field ??= new FilterCompiler(this);

    /// <summary>How many steps compiled so far read their match's location.</summary>
    public int LocationUses { get; private set; }

    /// <param name="syntax">The path, or one inside it.</param>
    /// <param name="end">Takes the matches.</param>
    /// <param name="intercept">Puts a step of its own before that of segment i; the last i stands for <paramref name="end"/>.</param>
    public Step Compile(PathSyntax syntax, Step end, Func<int, Step, Step>? intercept = null)
    {
        Segment[] segments = syntax.Segments;
        Step rest = intercept?.Invoke(segments.Length, end) ?? end;

        // A list function ends a stage. The stage runs to its end, and only then does the function's result go on.
        for (int stageEnd = segments.Length; stageEnd > 0;)
        {
            int stageStart = stageEnd - 1;
            while (stageStart > 0 && !segments[stageStart - 1].Gathers)
                stageStart--;
            rest = CompileStage(syntax, stageStart, stageEnd, rest, intercept);
            stageEnd = stageStart;
        }

        return syntax.IsRelative ? rest : new RootStep(rest);
    }

    /// <summary>The keys of the plain child steps with which <paramref name="segments"/> starts.</summary>
    public ChildKey[] LeadingKeys(ReadOnlySpan<Segment> segments)
    {
        List<ChildKey> keys = [];
        while (keys.Count < segments.Length && segments[keys.Count] is SelectorSegment { Branches: false } step)
            keys.Add(KeyOf(step.Selectors[0]));
        return keys.ToArray();
    }

    public Node ValueOf(VariableExpression variable)
    {
        Node value = options.Variables?.Invoke(variable.Name) ?? default;
        return value.Exists ? value : throw Misuse(
            variable,
            "has no value",
            $"Pass it with -Variable @{{ {variable.Name} = ... }}. A member whose name starts with a dollar is written ['${variable.Name}'].");
    }

    public InvalidJsonPathException Misuse(VariableExpression variable, string problem, string? fix = null)
    {
        string text = path.Source ?? path.ToString();
        int position = path.Source is null ? text.IndexOf("$" + variable.Name, StringComparison.Ordinal) : variable.Position;
        return new InvalidJsonPathException(text, position, $"the variable ${variable.Name} {problem}", fix);
    }

    private Step CompileStage(PathSyntax syntax, int start, int end, Step rest, Func<int, Step, Step>? intercept)
    {
        Segment[] segments = syntax.Segments;
        if (!segments[end - 1].Gathers)
            return CompileRange(end, rest);

        bool isSingular = new PathSyntax(IsRelative: true, segments[start..(end - 1)]).IsSingular;
        Reducer reducer = new FunctionCompiler(this).CompileReducer((CallSegment)segments[end - 1]);
        Step feed = new GatherStep(isSingular ? new ListElementsStep(reducer) : reducer);
        Step source = CompileRange(end - 1, intercept?.Invoke(end - 1, feed) ?? feed);
        return new ReduceStep(source, reducer, _ => NormalizedPath.Verbatim(PathPrinter.Print('$', segments.AsSpan(0, end))), rest);

        Step CompileRange(int rangeEnd, Step next)
        {
            for (int i = rangeEnd - 1; i >= start; i--)
            {
                next = Compile(segments[i], ++_stepCount % StepsPerStackCheck == 0 ? new StackCheckStep(next) : next);
                next = intercept?.Invoke(i, next) ?? next;
            }

            return next;
        }
    }

    private Step Compile(Segment segment, Step next)
    {
        if (segment is SelectorSegment { IsDescendant: true, Selectors: [KeySelector name] } && KeyOf(name) is { IsExact: true, Index: null, Name.Quoted: not null } key)
            return new HeldDescendantStep(key, next);
        if (segment is SelectorSegment step)
        {
            Step selection = step.Selectors is [var only] ? Compile(only, next) : CompileEach(step.Selectors, next);
            return step.IsDescendant ? new DescendantStep(selection) : selection;
        }

        LocationUses += segment is ParentSegment or KeySegment ? 1 : 0;
        return segment switch
        {
            ParentSegment => new ParentStep(next),
            KeySegment => new ComputeStep(new FunctionOperand((in match, _) => ValueFunctions.KeyOf(match.Location)), segment, next),
            CallSegment call => new FunctionCompiler(this).CompileForEach(call, next),
            MergeSegment merge => Compile(merge, next),
            UnionSegment union => CompileEach(union.Paths, next),
            ArithmeticSegment arithmetic => new PairwiseStep(this, arithmetic, next),
            _ => throw new UnreachableException(),
        };
    }

    private Step Compile(MergeSegment merge, Step next)
    {
        ChildKey[] names = Array.ConvertAll(merge.Names, KeyOf);
        var pick = new ComputeStep(new FunctionOperand((in match, _) => ValueFunctions.Pick(match.Node, names, needsAll: merge.IsDescendant)), merge, next);
        return merge.IsDescendant ? new DescendantStep(pick) : pick;
    }

    private UnionStep CompileEach(Selector[] selectors, Step next) => new(Array.ConvertAll(selectors, selector => Compile(selector, next)));

    private UnionStep CompileEach(PathSyntax[] paths, Step next) => new(Array.ConvertAll(paths, branch => Compile(branch, next)));

    private Step Compile(Selector selector, Step next) => selector switch
    {
        KeySelector => new KeyStep(KeyOf(selector), next),
        WildcardSelector wildcard => new ChildrenStep(wildcard.Scope, test: null, testNeedsLocation: false, next),
        SliceSelector slice => new SliceStep(slice, next),
        RegexSelector { Regex: var regex } => new NamePatternStep(Pattern.Of(regex.Pattern, regex.Flags + CaseFlag, isWhole: true), next),
        FilterSelector filter => Compile(filter, next),
        _ => throw new UnreachableException(),
    };

    private string CaseFlag => options.KeyMatch == KeyMatch.Exact ? "" : "i";

    private ChildrenStep Compile(FilterSelector filter, Step next)
    {
        int usesBefore = LocationUses;
        Condition test = Filters.CompileTest(filter.Test);
        return new ChildrenStep(filter.Scope, test, testNeedsLocation: LocationUses > usesBefore, next);
    }

    private ChildKey KeyOf(Selector selector) => selector switch
    {
        NameSelector name => new ChildKey(name.Name, options.KeyMatch),
        IndexSelector index => new ChildKey(index.Index),
        NumberSelector number => new ChildKey(number.Number, isAlsoName: true),
        VariableSelector key => KeyOf(key.Variable),
        _ => throw new UnreachableException(),
    };

    private ChildKey KeyOf(VariableExpression variable)
    {
        Node value = ValueOf(variable);
        if (value.Type == JsonType.String)
            return new ChildKey(value.GetString(), options.KeyMatch);
        return value.Type == JsonType.Number && value.GetNumber().TryGetInt64(out long index)
            ? new ChildKey(index)
            : throw Misuse(variable, "is neither a name nor an index", "Give it a string or a whole number with -Variable.");
    }
}
