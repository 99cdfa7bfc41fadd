using JsonPathTools.Paths;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>The known mistakes of a path that was written for a list of objects, and runs on one of them.</summary>
internal static class RecordSlips
{
    private const string LinesAreDocuments = "The path starts as if the document were an array, but it is an object. "
        + "In JSON Lines each line is a document: add -Collect to take them as one array";

    public static NearMiss? Find(Trace trace) =>
        trace.HasFailed ? OfFilter(trace) ?? OfArrayStep(trace) ?? OfInnerRecords(trace) : null;

    /// <summary>Whether a path's first step is one for an array. <c>$.*</c> is how one asks for an object's members.</summary>
    public static bool ExpectsArray(JsonPath path) => path.Syntax.Segments switch
    {
        [SelectorSegment { IsDescendant: false } first, ..] => first.Selectors[0] switch
        {
            WildcardSelector => path.Source.AsSpan().TrimStart("$@. ") is not ['*', ..],
            IndexSelector or NumberSelector or SliceSelector or FilterSelector { Scope: SelectorScope.Children } => true,
            _ => false,
        },
        _ => JmesPathSlips.ExpectsArray(path),
    };

    private static NearMiss? OfFilter(Trace trace)
    {
        if (trace.FailedSelector is not FilterSelector { Scope: SelectorScope.Children } filter)
            return null;

        List<Match> objects = trace.Candidates.FindAll(match => match.Node.Type == JsonType.Object);
        FilterSelector onSelf = trace.Tracer.Derive(filter, "self", () => filter with { Scope = SelectorScope.Self });
        string ways;
        if (trace.Select(onSelf, objects).Count > 0)
            ways = "The object itself would pass the filter, but a filter tests an object's members.";
        else if (ReadsNameOfRecord(trace, objects))
            ways = "The filter reads a name of the document itself, but a filter tests an object's members.";
        else
            return null;
        return new NearMiss($"{ways} {DoubtAdvice.ToTestTheObject(trace.Tracer.Path, trace.Path, trace.FailedIndex)}");
    }

    // A reply such as {"value": [...]} is one record to -Where.
    private static NearMiss? OfInnerRecords(Trace trace)
    {
        if (Proposal.TestOfWhere(trace.Path) is not { } test || trace.Root.Type != JsonType.Object)
            return null;
        if (trace.FilterPaths().FirstOrDefault() is not ({ } path, { FailedIndex: 0, FailedSelector: NameSelector name }))
            return null;

        var any = new WildcardSelector();
        List<Match> arrays = trace.Select(any, trace.Candidates).FindAll(match => match.Node.Type == JsonType.Array);
        if (trace.Follow(path.Path, trace.Select(any, arrays)).Before(1) is not [{ Location.Parent.Parent: { } array }, ..])
            return null;

        var toArray = new SelectorSegment([new NameSelector(array.Child.Name.GetString())]);
        var filter = new SelectorSegment([new FilterSelector(test is PathExpression or TruthExpression ? IsTrue(test) : test)]);
        string? filtered = Proposal.PathArgument(trace.Tracer.Path, new PathSyntax(IsRelative: false, [toArray, filter]));
        string advice = $"-Where tests whole documents, and {Wording.Quoted(name.Name)} is a name of the elements of "
            + $"{Wording.Place(new Match(array))}. Filter those in the path instead, which then starts with {filtered}";
        return filtered is null ? null : new NearMiss(advice) { IsTentative = true };
    }

    // Alone in brackets, a path would ask for existence.
    private static DashedExpression IsTrue(Expression value) =>
        new(value, DashedOperator.Find("eq")!, new LiteralExpression(ComputedValue.Of(true), "true"));

    // The records that would pass may be too rare to be among those that are looked into.
    private static bool ReadsNameOfRecord(Trace trace, List<Match> objects) =>
        trace is { FailedIndex: 0, Failed: SelectorSegment { IsDescendant: false } }
        && trace.Tracer.Path.Dialect != JsonPathDialect.Rfc9535
        && objects.Count > 0
        && trace.FilterPaths().Any(each => each.Trace.FailedIndex == 0 && !trace.Follow(each.Path.Path, objects).HasFailed);

    public static NearMiss? OfArrayStep(Trace trace)
    {
        JsonPath path = trace.Tracer.Path;
        if (trace.Root.Type != JsonType.Object || path.Dialect == JsonPathDialect.Rfc9535 || !ExpectsArray(path))
            return null;
        Selector first = ((SelectorSegment)trace.Segments[0]).Selectors[0];
        bool isJmesPath = path.Dialect == JsonPathDialect.JmesPath;
        if (first is NumberSelector || (!isJmesPath && first is FilterSelector) || trace.Segments is [_] && first is WildcardSelector)
            return null;

        PathSyntax rest = trace.Tracer.Derive(trace.Path, "rest", () => trace.Path with { Segments = trace.Segments[1..] });
        if (trace.Follow(rest, [new Match(Location.OfRoot(trace.Root))]).HasFailed)
            return null;

        // An index alone may be meant as a name.
        if (rest.Segments is [] && trace.KeysFrom(0, new NameSelector(PathPrinter.Print(trace.Failed)[1..^1])) is [var name]
            && name.TryFind(trace.Root, out _))
        {
            return null;
        }

        if (isJmesPath)
            return new NearMiss($"{LinesAreDocuments}.") { IsTentative = true };
        bool needsArray = first is not WildcardSelector || Array.Exists(rest.Segments, segment => segment.Gathers);
        string advice = needsArray
            ? $"{LinesAreDocuments}.{Proposal.Offer(path, trace.Path, "-Collect")}"
            : $"{LinesAreDocuments}, or leave out the first step.{Proposal.Offer(path, rest)}";
        return new NearMiss(advice) { IsTentative = true };
    }
}
