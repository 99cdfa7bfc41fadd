using JsonPathTools.Paths;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>The known mistakes of a path that was written for a list of objects, and runs on one of them.</summary>
internal static class RecordSlips
{
    private const string LinesAreDocuments = "The path starts as if the document were an array, but it is an object. "
        + "In JSON Lines each line is a document: add -Collect to take them as one array";

    private const string EditsNoFile =
        ", which prints the result. To change the lines of the file itself, choose them with -Where.";

    public static NearMiss? Find(Trace trace) =>
        trace.HasFailed ? OfFilter(trace) ?? OfArrayStep(trace) ?? OfInnerRecords(trace) : null;

    /// <summary>Whether a path's first step is one for an array.</summary>
    public static bool ExpectsArray(JsonPath path)
    {
        if (Tracer.StepsOf(path).Segments is not [SelectorSegment { IsDescendant: false } first, ..])
            return false;
        return first.Selectors[0] switch
        {
            // $.* is the same selector as $[*], but it is how one asks for an object's members.
            WildcardSelector => path.Source.AsSpan().TrimStart("$@. ") is not ['*', ..],
            FilterSelector filter => filter.Scope == SelectorScope.Children,
            var other => other is IndexSelector or NumberSelector or SliceSelector,
        };
    }

    /// <summary><c>[*].a</c> or <c>[0].a</c>, where the document itself has <c>a</c>.</summary>
    public static NearMiss? OfArrayStep(Trace trace)
    {
        JsonPath path = trace.Tracer.Path;
        if (trace.Root.Type != JsonType.Object || path.Dialect == JsonPathDialect.Rfc9535 || !ExpectsArray(path))
            return null;

        Selector first = ((SelectorSegment)trace.Segments[0]).Selectors[0];
        PathSyntax rest = trace.Tracer.Derive(trace.Path, "rest", () => PathSyntax.From(trace.Segments[1..]));
        if (SuitsObject(trace, first) || trace.Follow(rest, [new Match(Location.OfRoot(trace.Root))]).HasFailed)
            return null;

        bool needsArray = first is not WildcardSelector || rest.Gathers;
        if (needsArray && trace.Tracer.IsForEdit)
            return new NearMiss(LinesAreDocuments + EditsNoFile) { IsTentative = true };

        string fix = needsArray
            ? "." + Proposal.Offer(path, trace.Path, "-Collect")
            : ", or leave out the first step." + Proposal.Offer(path, rest);
        bool isJmesPath = path.Dialect == JsonPathDialect.JmesPath;
        return new NearMiss(LinesAreDocuments + (isJmesPath ? "." : fix)) { IsTentative = true };
    }

    // Whether the first step may have been meant for this object after all.
    private static bool SuitsObject(Trace trace, Selector first) => first switch
    {
        NumberSelector => true,
        FilterSelector => trace.Tracer.Path.Dialect != JsonPathDialect.JmesPath,
        WildcardSelector => trace.Segments is [_],
        IndexSelector index => new ChildKey(index.Index, isAlsoName: true).TryFind(trace.Root, out _),
        _ => false,
    };

    private static NearMiss? OfFilter(Trace trace)
    {
        if (trace.FailedSelector is not FilterSelector { Scope: SelectorScope.Children } filter)
            return null;

        List<Match> objects = trace.Candidates.FindAll(match => match.Node.Type == JsonType.Object);
        FilterSelector onSelf = trace.Tracer.Derive(filter, "self", () => filter with { Scope = SelectorScope.Self });
        string finding;
        if (trace.Select(onSelf, objects).Count > 0)
            finding = "The object itself would pass the filter";
        else if (objects.Count > 0 && ReadsNameOfRecord(trace, objects))
            finding = "The filter reads a name of the document itself";
        else
            return null;

        string advice = DoubtAdvice.ToTestTheObject(trace.Tracer.Path, trace.Path, trace.FailedIndex);
        return new NearMiss($"{finding}, but a filter tests an object's members. {advice}");
    }

    // The sample may hold no record that passes, so the name alone is taken as the sign.
    private static bool ReadsNameOfRecord(Trace trace, List<Match> record) =>
        trace is { FailedIndex: 0, Failed: SelectorSegment { IsDescendant: false } }
        && trace.Tracer.Path.Dialect != JsonPathDialect.Rfc9535
        && trace.FilterPaths().Where(each => each.Trace.FailedIndex == 0)
            .Any(each => !trace.Follow(each.Path.Path, record).HasFailed);

    // A reply such as {"value": [...]} is one record to -Where.
    private static NearMiss? OfInnerRecords(Trace trace)
    {
        if (Proposal.TestOfWhere(trace.Path) is not { } test || trace.Root.Type != JsonType.Object)
            return null;
        if (trace.FilterPaths().FirstOrDefault().Trace is not { FailedIndex: 0, FailedSelector: NameSelector name })
            return null;

        WildcardSelector any = Trace.AnyChild;
        List<Match> arrays = trace.Select(any, trace.Candidates).FindAll(match => match.Node.Type == JsonType.Array);
        if (trace.Select(name, trace.Select(any, arrays)) is not [{ Location.Parent.Parent: { } array }, ..])
            return null;

        var toArray = new SelectorSegment([new NameSelector(array.Child.Name.GetString())]);
        var filter = new SelectorSegment([new FilterSelector(AsFilter(test))]);
        string? filtered = Proposal.PathArgument(trace.Tracer.Path, PathSyntax.From(toArray, filter));
        string advice = $"-Where tests whole documents, and {Wording.Quoted(name.Name)} is a name of the elements of "
            + $"{Wording.Place(new Match(array))}. Filter those in the path instead, which then starts with {filtered}";
        return filtered is null ? null : new NearMiss(advice) { IsTentative = true };
    }

    // Alone in brackets, a path would ask for existence and not for truth.
    private static Expression AsFilter(Expression test) => test is PathExpression or TruthExpression
        ? new LogicalExpression(NeedsAll: true, Array.ConvertAll([test, LiteralExpression.True], LogicalChain.AsTruth))
        : test;
}
