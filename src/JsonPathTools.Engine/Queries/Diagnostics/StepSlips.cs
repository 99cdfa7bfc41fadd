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

    private static readonly string[] NamingMembers = ["Key", "key", "Name", "name"];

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
            [NameSelector { Name: var name }] => OfArray(trace, name)
                ?? OfProperty(trace, name)
                ?? OfJsonText(trace)
                ?? OfNamedElement(trace, name)
                ?? OfBareFunction(trace, name)
                ?? OfUnderscores(trace, name),
            [IndexSelector or SliceSelector] => OfJsonText(trace) ?? ListSlips.OfPick(trace),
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

    private static NearMiss? OfArray(Trace trace, string name)
    {
        // $list.Count in PowerShell is the size of the list, whatever its elements have.
        var key = new ChildKey(name, AsksSize(name) ? KeyMatch.Exact : KeyMatch.IgnoreCase);
        Match element = trace.Select(Trace.AnyChild, trace.Arrays).Find(match => key.TryFind(match.Node, out _));
        if (!element.Node.Exists)
            return null;

        string array = element.Location!.Parent is { } parent ? Place(new Match(parent)) : "The value there";
        string advice = $"{array} is an array: for that member of each element, write [*]{Shown(key.ToString())}.";
        return new NearMiss(advice, trace.With(trace.FailedIndex, new SelectorSegment([Trace.AnyChild]), trace.Failed))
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

        // Alone in a test, Count does not ask how many members the record has.
        if (trace is { FailedIndex: 0, Path.IsRelative: true })
            return null;

        // A missing "count" may be data. "Count" among names in lower case is PowerShell's property.
        bool isPowerShells = name is "Count" or "Length" or "Keys" && !trace.Candidates.Exists(HasCapitalizedName);
        if (!isPowerShells && !(name == "length" && FollowsFilter(trace) && NoSiblingHas(trace)))
            return null;
        if (name != "Keys" && trace.HasBranched)
            return WithCall(trace, $"{finding} For the number of matches, write .count().", "count", isTentative: true);
        if (!trace.Candidates.Exists(match => match.Node.Type == JsonType.Object))
            return null;
        return name == "Keys"
            ? WithCall(trace, $"{finding} For an object's names, write .keys().", "keys", isTentative: true)
            : WithCall(trace, $"{finding} For a size, write .length().", "length", isTentative: true);
    }

    private static bool HasCapitalizedName(Match match) =>
        NearestName.NamesOf(match.Node).FirstOrDefault() is [>= 'A' and <= 'Z', ..];

    private static bool FollowsFilter(Trace trace) =>
        trace.Segments[..trace.FailedIndex] is [.., SelectorSegment { Selectors: [FilterSelector] }];

    // Whether the name is also missing from the values that the filter before it did not pass.
    private static bool NoSiblingHas(Trace trace)
    {
        List<Match> siblings = trace.Select(Trace.AnyChild, trace.CandidatesOf(trace.FailedIndex - 1));
        return trace.Select(trace.FailedSelector!, siblings).Count == 0;
    }

    // Tags.Name on [{"Key": "Name", "Value": "web"}], or servers.app1 on [{"name": "app1"}].
    private static NearMiss? OfNamedElement(Trace trace, string name)
    {
        foreach (Match element in trace.Select(Trace.AnyChild, trace.Arrays))
        {
            if (Array.Find(NamingMembers, key => IsNamed(element.Node, key, name)) is not { } member)
                continue;

            var naming = new PathExpression(PathSyntax.From(StepTo(member)));
            var test = new ComparisonExpression(naming, ComparisonOperator.Equal, LiteralExpression.Of(name));
            Segment filter = new SelectorSegment([new FilterSelector(test)]);
            string[] names = [.. NearestName.NamesOf(element.Node).Take(3)];
            string? value = names.Length == 2 ? Array.Find(names, each => each is "value" or "Value") : null;
            return new NearMiss(
                $"{Quoted(name)} is no member, but the {member} of an element of an array. A filter finds that.",
                trace.With(trace.FailedIndex, value is null ? [filter] : [filter, StepTo(value)]));
        }

        return null;

        static bool IsNamed(Node element, string key, string name) =>
            element.TryGetMember(new EncodedString(key), out Child member)
            && member.Value.Type == JsonType.String
            && member.Value.GetString() == name;
    }

    // ms.sum, or Measure-Object's ms.Average.
    private static NearMiss? OfBareFunction(Trace trace, string name)
    {
        if (FunctionNamed(name) is not { } function || trace.Candidates.Exists(MayHaveMembers))
            return null;
        string advice = $"{Quoted(name)} is read as the name of a member. For the function, write .{function.Name}().";
        return WithCall(trace, advice, function.Name, isTentative: true);

        static bool MayHaveMembers(Match match) => match.Node.Type is JsonType.Object or JsonType.Null;
    }

    /// <summary>The function without arguments that a name may have meant.</summary>
    public static Function? FunctionNamed(string name)
    {
        string word = name.ToLowerInvariant();
        word = CallFix.Synonym(word) ?? word;

        // These are common names of members too.
        bool isCommon = word is "type" or "size" or "count" or "length" or "number" or "list" or "json" or "keys";
        return !isCommon && FunctionTable.Find(word) is { LeastArguments: 0 } function ? function : null;
    }

    // Logging__LogLevel, as an environment variable spells it.
    private static NearMiss? OfUnderscores(Trace trace, string name)
    {
        if (name.Split("__") is not [[_, ..], _, ..] keys || trace.Tracer.Path.IsDelimited)
            return null;
        Segment[] steps = Array.ConvertAll(keys, StepTo);
        if (trace.Follow(PathSyntax.From(steps), trace.Candidates).HasFailed)
            return null;
        return new NearMiss(
            "If __ separates the steps, add -Delimiter __, or write dots.", trace.With(trace.FailedIndex, steps));
    }

    private static Segment StepTo(string name) => new SelectorSegment([new NameSelector(name)]);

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

    private static NearMiss WithCall(Trace trace, string advice, string function, bool isTentative) =>
        new(advice, trace.With(trace.FailedIndex, new CallSegment(FunctionTable.Get(function), [])))
        {
            IsTentative = isTentative,
        };
}
