using JsonPathTools.Paths;
using JsonPathTools.Runtime;
using JsonPathTools.Values;
using static JsonPathTools.JsonPathMissReason;
using static JsonPathTools.Queries.Wording;

namespace JsonPathTools.Queries;

/// <summary>Explains why a path matched nothing: the step that failed, what stood there, and what was meant.</summary>
internal static class Miss
{
    private const int NamesListed = 8;

    public static JsonPathNotFoundException OfEmptyInput(Query query, string? file = null) =>
        new($"{MissHeading(query.Path, file)}: the input is empty.", EmptyInput, 0);

    public static JsonPathNotFoundException OfNoRecord(Query query, string? file = null) =>
        new($"{MissHeading(query.Path, file)}: no record passed -Where.", NothingSelected, 0);

    /// <param name="query">A query that matched nothing, or nothing that the caller kept.</param>
    /// <param name="file">Where the document came from.</param>
    /// <param name="wanted">What the caller kept, as in "of type Number".</param>
    public static JsonPathNotFoundException Explain(
        Query query, Node root, string? file = null, string wanted = "what was asked for")
    {
        string heading = MissHeading(query.Path, file);
        if (root.IsPassed)
        {
            const string Why = "The input was read once, as a stream; "
                + "on an unpacked UTF-8 file this error names the step that failed.";
            return new JsonPathNotFoundException($"{heading}. {Why}", NothingSelected, 0);
        }

        // Among JSON Lines, only the line tells which record it was.
        if (root.FindLine() is > 1 and long line)
            heading += $" in the document at line {line}";
        Trace trace = new Tracer(query.Path, query.Options).Trace(root, budget: long.MaxValue);
        if (!trace.HasFailed)
            return OfUnwanted(query, trace, heading, wanted);

        (JsonPathMissReason reason, string finding, string? hint) = Examine(trace);
        string step = trace.Failed is NotNullSegment ? "its end" : $"the step {Shown(PathPrinter.Print(trace.Failed))}";
        string message = $"{heading}. It fails at {step}: {finding}. {NearMiss.Find(trace)?.Advice ?? hint}";
        return new JsonPathNotFoundException(message.TrimEnd(), reason, trace.FailedIndex);
    }

    private static JsonPathNotFoundException OfUnwanted(Query query, Trace trace, string heading, string wanted)
    {
        int last = Math.Max(0, trace.Segments.Length - 1);
        if (query.Path.Dialect != JsonPathDialect.JmesPath)
            return Unwanted(Place(trace.Matches[0]), trace.Matches[0].Node);

        // A trace of JMESPath ends before whatever computes the result.
        var again = new Query(query.Path, query.Options with { IsOnlyReader = false, Observer = null });
        return again.TryFindFirst(trace.Root, out Node result)
            ? Unwanted("the result", result)
            : new JsonPathNotFoundException($"{heading}: its result is null.", NoResult, last);

        JsonPathNotFoundException Unwanted(string place, Node value) =>
            new($"{heading} that is {wanted}: {place} is {Describe(value)}.", WrongType, last);
    }

    private static Finding Examine(Trace trace)
    {
        Match shown = BestSuited(trace);
        long count = trace.CountBefore(trace.FailedIndex);
        string stood = $"{(count > 1 ? $"of the {count} values there, " : "")}{Place(shown)} is {Describe(shown.Node)}";
        return trace.Failed switch
        {
            SelectorSegment { Selectors: [KeySelector key, ..] } => ExamineKey(trace, key, shown.Node, stood),
            SelectorSegment step => ExamineSelection(trace, step, shown.Node, stood),
            UnionSegment or MergeSegment => SelectsNothing(shown.Node, stood),
            NotNullSegment => new(NoResult, $"{stood}, which to JMESPath is no value"),
            CallSegment call => new(NoResult, $"{stood}, and {call.Function.Name}() gives no value for that"),
            _ => new(NoResult, $"{stood}, and the step gives no value for that"),
        };
    }

    // Of the values that reached the failed step, the one whose type came closest to suiting it.
    private static Match BestSuited(Trace trace)
    {
        bool needsArray = trace.Failed is SelectorSegment { Selectors: [IndexSelector or SliceSelector, ..] };
        JsonType needed = needsArray ? JsonType.Array : JsonType.Object;
        return trace.Before(trace.FailedIndex).MaxBy(match => (match.Node.Type == needed, match.Node.IsContainer));
    }

    private static Finding ExamineSelection(Trace trace, SelectorSegment step, Node value, string stood)
    {
        if (step.Selectors is [FilterSelector { Scope: SelectorScope.Self }])
            return new(NothingSelected, $"{stood}, and does not pass");
        if (!value.IsContainer)
            return new(WrongType, $"{stood}, which has no children", HintForScalar(value));
        if (step.Selectors is [SliceSelector] && value.Type != JsonType.Array)
            return new(WrongType, $"{stood}, and a slice needs an array");
        return step.Selectors is [FilterSelector filter]
            ? new(NothingSelected, $"{stood}, and nothing passes the filter", HintForFilter(trace, filter))
            : SelectsNothing(value, stood);
    }

    private static Finding SelectsNothing(Node value, string stood) =>
        new(NothingSelected, $"{stood}, and the step selects nothing from it", ListNames(value));

    private static Finding ExamineKey(Trace trace, KeySelector selector, Node value, string stood)
    {
        ChildKey key = trace.KeysFrom(trace.FailedIndex, selector)[0];
        string? name = key.Name?.Text;
        bool isDescendant = trace.Failed is SelectorSegment { IsDescendant: true };
        string below = isDescendant ? " at any depth" : "";
        string children = name is null ? "elements" : "members";
        if (!value.IsContainer)
            return new(WrongType, $"{stood}, which has no {children}", HintForScalar(value));
        if (name is not null && (value.Type == JsonType.Object || isDescendant))
        {
            string? hint = HintForName(trace, name) ?? ListNames(value);
            return new(NameNotFound, $"{stood}, with no member {Quoted(name)}{below}", hint);
        }

        if (key.Index is { } index && (value.Type == JsonType.Array || isDescendant))
        {
            const string Ends = "The first element is [0], and the last is [-1].";
            return new(IndexOutOfRange, $"{stood}, with no index {index}{below}", Ends);
        }

        if (name is null)
            return new(WrongType, $"{stood}, and an index needs an array", HintForIndex(key.Index!.Value, value));
        string ofEach = $"For a member of each element, write [*]{Shown(key.ToString())}.";
        return new(WrongType, $"{stood}, and a name needs an object", ofEach);
    }

    private static string? HintForIndex(long index, Node value) =>
        new ChildKey(index, isAlsoName: true).TryFind(value, out _)
            ? $"For the member of that name, write ['{index}']."
            : ListNames(value);

    private static string? HintForName(Trace trace, string name)
    {
        string? nearest = NearestName.In(trace.Candidates.Select(match => match.Node), name);
        if (nearest is null && name is ['$', _, ..])
            return $"For the value of a variable, write [{Shown(name)}].";
        if (nearest is null)
            return StepSlips.AsksSize(name) ? "For a size, write .length()." : null;

        string quoted = Quoted(nearest);
        if (nearest.StartsWith('@'))
            return $"The nearest name is {quoted}: write [{quoted}], or in a filter @[{quoted}].";
        return ChildKey.AreSimilar(nearest, name)
            ? $"The nearest name is {quoted}, which -KeyMatch Similar would match."
            : $"The nearest name is {quoted}.";
    }

    private static string? HintForFilter(Trace trace, FilterSelector filter)
    {
        List<Trace> paths = [.. trace.FilterPaths().Select(each => each.Trace)];
        foreach (Trace inner in paths.Where(each => each.HasFailed))
        {
            if (inner.FailedSelector is NameSelector { Name: var name })
                return $"No value that it tests has a member {Quoted(name)}. {HintForName(inner, name)}";
        }

        // A value's type or spelling is mostly what the filter got wrong.
        if (paths is not [{ Matches: [Match example, ..] }, ..])
            return null;
        return $"For example, {Example(example)}." + (filter.Test as ComparisonExpression)?.Operator switch
        {
            ComparisonOperator.Matches => " The pattern of =~ must match the whole string.",
            ComparisonOperator.Equal when example.Node.Type == JsonType.Array =>
                " To look for an element, write contains.",
            _ => "",
        };
    }

    private static string? HintForScalar(Node value) =>
        StepSlips.HoldsJson(value) ? "If the string holds JSON, add .json() before this step." : null;

    private static string? ListNames(Node value)
    {
        string[] names = [.. NearestName.NamesOf(value).Take(NamesListed + 1).Select(Quoted)];
        if (names.Length > NamesListed)
            names[^1] = "and more";
        return names is [] ? null : $"Its names are {string.Join(", ", names)}.";
    }

    private readonly record struct Finding(JsonPathMissReason Reason, string Text, string? Hint = null);
}
