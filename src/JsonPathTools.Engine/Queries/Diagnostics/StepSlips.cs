using JsonPathTools.Errors;
using JsonPathTools.Functions;
using JsonPathTools.Paths;
using JsonPathTools.Runtime;
using JsonPathTools.Values;
using static JsonPathTools.Queries.Wording;

namespace JsonPathTools.Queries;

/// <summary>The known mistakes in one step: a name that is nearly right, or a step for another type of value.</summary>
internal static class StepSlips
{
    // A name with dots may start this many steps before the one that failed.
    private const int MostDots = 16;
    private const int NamesCompared = 500_000;

    private static readonly WildcardSelector Wildcard = new();

    /// <summary>A name that differs only by letter case, or that holds dots and so spans several steps.</summary>
    public static NearMiss? OfName(Trace trace) =>
        FindName(trace, out int start) is { } near ? new NearMiss(near.Advice, WithName(trace, start, near)) : null;

    /// <param name="start">The index of the first step that the name spans.</param>
    public static NearName? FindName(Trace trace, out int start)
    {
        for (start = trace.FailedIndex; start >= Math.Max(0, trace.FailedIndex - MostDots); start--)
        {
            if (trace.Segments[start] is not SelectorSegment step)
                return null;
            if (FindName(trace, step, start) is { } near)
                return near;
            if (step.Branches)
                return null;
        }

        return null;
    }

    public static NearMiss? OfType(Trace trace)
    {
        if (trace.Failed is not SelectorSegment { IsDescendant: false } step)
            return null;
        return OfFlattenedObject(trace) ?? step.Selectors switch
        {
            [NameSelector name] => OfArray(trace, name) ?? OfProperty(trace, name.Name) ?? OfJsonText(trace),
            [IndexSelector index] => OfJsonText(trace) ?? OfIndexAfterFilter(trace, index.Index),
            _ => OfJsonText(trace),
        };
    }

    /// <summary>
    /// Mends <c>@.disks.gb &gt; 9</c> to <c>@.disks[?@.gb &gt; 9]</c>, as a test takes only one value.
    /// </summary>
    /// <param name="index">The step of <paramref name="path"/> that met an array.</param>
    public static NearMiss OfArrayInFilter(Trace trace, PathExpression path, int index)
    {
        Segment[] toArray = path.Path.Segments[..index];
        string advice = $"{Shown(PathPrinter.Print('@', toArray))} is an array, and a name does not reach into its "
            + "elements: test them with a filter of their own.";
        Expression? test = ((SelectorSegment)trace.Failed).Selectors.OfType<FilterSelector>()
            .SelectMany(filter => SyntaxRewriter.Walk(filter.Test))
            .Where(each => each.IsTest)
            .LastOrDefault(each => SyntaxRewriter.PathsIn(each).Any(inner => ReferenceEquals(inner, path)));
        if (test is null || SyntaxRewriter.PathsIn(test).Count(inner => inner.Path.IsRelative) > 1)
            return new NearMiss(advice);

        var fromElement = new PathExpression(PathSyntax.From(path.Path.Segments[index..]));
        var filter = new FilterSelector(SyntaxRewriter.Replacing(path, fromElement).Rewrite(test));
        var passing = new PathExpression(path.Path with { Segments = [.. toArray, new SelectorSegment([filter])] });
        return new NearMiss(advice, SyntaxRewriter.Replacing(test, new ExistsExpression(passing)).Rewrite(trace.Path));
    }

    private static NearName? FindName(Trace trace, SelectorSegment step, int start)
    {
        int leastKeys = trace.FailedIndex - start + 1;
        List<Match> parents = leastKeys == 1 ? trace.Candidates : trace.CandidatesOf(start);
        foreach (KeySelector selector in step.Selectors.OfType<KeySelector>())
        {
            ChildKey[] keys = trace.KeysFrom(start, selector);
            foreach (Match parent in parents)
            {
                if (NearName.Find(parent.Node, keys, leastKeys, NamesCompared / parents.Count) is { } near)
                    return near;
            }
        }

        return null;
    }

    // A variable's name is mended in the variable, and a delimited path has no quotes to add.
    private static PathSyntax? WithName(Trace trace, int start, NearName near)
    {
        var step = (SelectorSegment)trace.Segments[start];
        if (step.Selectors is not [NameSelector or NumberSelector] || trace.Tracer.Path.IsDelimited)
            return null;
        Segment named = step with { Selectors = [new NameSelector(near.Name)] };
        return trace.Path with
        {
            Segments =
            [.. trace.Segments[..start], named, .. trace.Segments[(start + near.KeyCount)..]]
        };
    }

    private static NearMiss? OfArray(Trace trace, NameSelector selector)
    {
        List<Match> arrays = trace.Candidates.FindAll(match => match.Node.Type == JsonType.Array);

        // $list.Count in PowerShell is the size of the list, whatever its elements have.
        var key = new ChildKey(selector.Name, AsksSize(selector.Name) ? KeyMatch.Exact : KeyMatch.IgnoreCase);
        Match element = trace.Select(Wildcard, arrays).Find(match => key.TryFind(match.Node, out _));
        if (!element.Node.Exists)
            return null;

        string array = element.Location!.Parent is { } parent ? Place(new Match(parent)) : "The value there";
        string advice = $"{array} is an array: for that member of each element, write [*]{Shown(key.ToString())}.";
        return new NearMiss(advice, trace.With(trace.FailedIndex, new SelectorSegment([Wildcard]), trace.Failed))
        {
            WildcardIndex = trace.FailedIndex,
        };
    }

    public static bool AsksSize(string name) => name.ToLowerInvariant() is "length" or "count" or "size";

    /// <summary>Whether the name asks for the size of a value that can have no member at all.</summary>
    public static bool AsksSizeOf(Node value, string name) => value.Type == JsonType.Array
        ? AsksSize(name)
        : value.Type == JsonType.String && name.Equals("length", StringComparison.OrdinalIgnoreCase);

    private static NearMiss? OfProperty(Trace trace, string name)
    {
        if (!AsksSize(name) && name != "Keys")
            return null;

        string finding = $"{Quoted(name)} is read as the name of a member.";
        if (trace.Candidates.Exists(match => AsksSizeOf(match.Node, name)))
            return WithCall(trace, $"{finding} For a size, write .length().", "length", isTentative: false);

        // An object may rightly lack a member "count". PowerShell's spelling among other names is no such member.
        bool isPowerShells = name is "Count" or "Length" or "Keys" && !trace.Candidates.Exists(HasCapitalizedName);
        if (!isPowerShells && !(name == "length" && FollowsFilter(trace) && NoSiblingHas(trace)))
            return null;
        if (name != "Keys" && HasBranched(trace))
            return WithCall(trace, $"{finding} For the number of matches, write .count().", "count", isTentative: true);
        if (!trace.Candidates.Exists(match => match.Node.Type == JsonType.Object))
            return null;
        return name == "Keys"
            ? WithCall(trace, $"{finding} For an object's names, write .keys().", "keys", isTentative: true)
            : WithCall(trace, $"{finding} For a size, write .length().", "length", isTentative: true);
    }

    private static bool HasBranched(Trace trace) => !PathSyntax.From(trace.Segments[..trace.FailedIndex]).IsSingular;

    private static bool HasCapitalizedName(Match match) =>
        NearestName.NamesOf(match.Node).FirstOrDefault() is [>= 'A' and <= 'Z', ..];

    private static bool FollowsFilter(Trace trace) =>
        trace.Segments[..trace.FailedIndex] is [.., SelectorSegment { Selectors: [FilterSelector] }];

    // Whether the name is also missing from the values that the filter before it did not pass.
    private static bool NoSiblingHas(Trace trace)
    {
        List<Match> siblings = trace.Select(Wildcard, trace.CandidatesOf(trace.FailedIndex - 1));
        return trace.Select(trace.FailedSelector!, siblings).Count == 0;
    }

    private static NearMiss? OfIndexAfterFilter(Trace trace, long index)
    {
        bool hasFilter = Array.Exists(
            trace.Segments[..trace.FailedIndex], segment => segment is SelectorSegment { Selectors: [FilterSelector] });
        bool mayBeLists = trace.Candidates.Exists(match => match.Node.Type is JsonType.Array or JsonType.Null);
        if (!hasFilter || mayBeLists || !HasBranched(trace))
            return null;

        string advice = $"A filter gives its matches one by one, so [{index}] looks inside each. For one of them, "
            + $"write .index({index}); .first() and .last() give the ends.";
        if (index is 0 or -1)
            return WithCall(trace, advice, index == 0 ? "first" : "last", isTentative: true);
        var argument = new LiteralExpression(ComputedValue.Of(index), PathPrinter.Print(trace.Failed)[1..^1]);
        return WithCall(trace, advice, "index", isTentative: true, argument);
    }

    // What ConvertTo-Json writes below its -Depth, and what "$object" gives.
    private static NearMiss? OfFlattenedObject(Trace trace)
    {
        foreach (Match match in trace.Candidates)
        {
            string text = match.Node.Type == JsonType.String ? match.Node.GetString() : "";
            if (text is ['@', '{', .., '}'] or "System.Object[]" or "System.Collections.Hashtable"
                or "System.Collections.Specialized.OrderedDictionary")
            {
                return new NearMiss(
                    $"{Place(match)} is the string '{Printable.Of(text, 40)}': PowerShell turned an object into text "
                    + "when the JSON was written. Write it again, with a higher -Depth on ConvertTo-Json.");
            }
        }

        return null;
    }

    private static NearMiss? OfJsonText(Trace trace)
    {
        List<Match> texts = trace.Candidates.FindAll(match => HoldsJson(match.Node));
        if (texts.Count == 0)
            return null;

        var parse = new CallSegment(FunctionTable.Get("json"), []);
        PathSyntax inside =
            trace.Tracer.Derive(trace.Failed, "json", () => PathSyntax.From(parse, trace.Failed));
        if (trace.Follow(inside, texts).HasFailed)
            return null;
        return new NearMiss(
            $"{Place(texts[0])} is a string that holds JSON: add .json() before the next step.",
            trace.With(trace.FailedIndex, parse, trace.Failed));
    }

    public static bool HoldsJson(Node value) =>
        value.Type == JsonType.String && value.GetString().AsSpan().TrimStart() is ['{' or '[', ..];

    private static NearMiss WithCall(
        Trace trace, string advice, string function, bool isTentative, params Expression[] arguments) =>
        new(advice, trace.With(trace.FailedIndex, new CallSegment(FunctionTable.Get(function), arguments)))
        {
            IsTentative = isTentative,
        };
}
