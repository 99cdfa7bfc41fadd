using JsonPathTools.Errors;
using JsonPathTools.Functions;
using JsonPathTools.Paths;
using JsonPathTools.Runtime;
using JsonPathTools.Text;
using JsonPathTools.Values;
using static JsonPathTools.JsonPathMissReason;

namespace JsonPathTools.Queries;

/// <summary>Explains why a path matched nothing: the step that failed, what stood there, and what was probably meant.</summary>
internal static class Miss
{
    private const int NamesListed = 8;

    public static JsonPathNotFoundException OfEmptyInput(Query query, string? file = null) =>
        new($"{Heading(query, file)}: the input is empty.", EmptyInput, 0);

    /// <param name="query">A query that matched nothing, or nothing that the caller kept.</param>
    /// <param name="root">The document.</param>
    /// <param name="file">Where the document came from.</param>
    /// <param name="wanted">What the caller kept, as in "of type Number".</param>
    public static JsonPathNotFoundException Explain(Query query, Node root, string? file = null, string wanted = "what was asked for")
    {
        if (root.IsPassed)
        {
            return new($"{Heading(query, file)}. The input was read once, as a stream; "
                + "on an unpacked UTF-8 file this error names the step that failed.", NothingSelected, 0);
        }

        // Among JSON Lines, only the line tells which record it was.
        long line = root.FindLine() ?? 1;
        string heading = Heading(query, file) + (line > 1 ? $" in the document at line {line}" : "");
        var trace = new Trace(query, root, long.MaxValue);
        if (trace.FailedIndex < 0)
        {
            Match first = trace.Before(trace.Segments.Length)[0];
            string unwanted = $"{heading} that is {wanted}: {Place(first)} is {Describe(first.Node)}.";
            return new JsonPathNotFoundException(unwanted, WrongType, Math.Max(0, trace.Segments.Length - 1));
        }

        (JsonPathMissReason reason, string finding, string? hint) = Examine(trace);
        string? advice = NearMiss.AdviceFor(trace) ?? hint;
        string message = $"{heading}. It fails at the step {Shown(PathPrinter.Print(trace.Failed))}: {finding}. {advice}";
        return new JsonPathNotFoundException(message.TrimEnd(), reason, trace.FailedIndex);
    }

    public static string Heading(Query query, string? file) =>
        $"The path {Shown(query.Path.Source ?? query.Path.ToString())} matched nothing{(file is null ? "" : $" in '{Printable.Of(file)}'")}";

    private static Finding Examine(Trace trace)
    {
        List<Match> reached = trace.Before(trace.FailedIndex);
        long count = trace.CountBefore(trace.FailedIndex);

        // Of several values, the one that came closest to suiting the step.
        bool needsArray = trace.Failed is SelectorSegment { Selectors: [IndexSelector or SliceSelector, ..] };
        Match shown = reached.MaxBy(match => match.Node.Type == (needsArray ? JsonType.Array : JsonType.Object) ? 2 : match.Node.IsContainer ? 1 : 0);
        string stood = $"{(count > 1 ? $"of the {count} values there, " : "")}{Place(shown)} is {Describe(shown.Node)}";

        return trace.Failed switch
        {
            SelectorSegment { Selectors: [KeySelector key, ..] } step => ExamineKey(trace, trace.KeysFrom(trace.FailedIndex, key)[0], step, shown.Node, stood),
            SelectorSegment { Selectors: [FilterSelector { Scope: SelectorScope.Self }] } => new(NothingSelected, $"{stood}, and does not pass"),
            SelectorSegment when !shown.Node.IsContainer => new(WrongType, $"{stood}, which has no children", HintForScalar(shown.Node)),
            SelectorSegment { Selectors: [SliceSelector] } when shown.Node.Type != JsonType.Array => new(WrongType, $"{stood}, and a slice needs an array"),
            SelectorSegment { Selectors: [FilterSelector filter] } => new(NothingSelected, $"{stood}, and nothing passes the filter", HintForFilter(trace, filter)),
            SelectorSegment or UnionSegment or MergeSegment => new(NothingSelected, $"{stood}, and the step selects nothing from it", ListNames(shown.Node)),
            CallSegment call => new(NoResult, $"{stood}, and {call.Function.Name}() gives no value for that"),
            _ => new(NoResult, $"{stood}, and the step gives no value for that"),
        };
    }

    private static Finding ExamineKey(Trace trace, ChildKey key, SelectorSegment step, Node value, string stood)
    {
        string? name = key.Name?.Text;
        string below = step.IsDescendant ? " at any depth" : "";
        if (!value.IsContainer)
            return new(WrongType, $"{stood}, which has no {(name is null ? "elements" : "members")}", HintForScalar(value));
        if (name is not null && (value.Type == JsonType.Object || step.IsDescendant))
            return new(NameNotFound, $"{stood}, with no member {Quoted(name)}{below}", HintForName(trace.Candidates, name) ?? ListNames(value));
        if (key.Index is { } index && (value.Type == JsonType.Array || step.IsDescendant))
            return new(IndexOutOfRange, $"{stood}, with no index {index}{below}", "The first element is [0], and the last is [-1].");

        if (name is null)
        {
            bool isName = new ChildKey(key.Index!.Value, isAlsoName: true).TryFind(value, out _);
            string? fix = isName ? $"For the member of that name, write ['{key.Index}']."
                : trace.Segments[..trace.FailedIndex] is [.., SelectorSegment { Selectors: [FilterSelector] }] ? $"For one of the filter's matches, write .index({key.Index})."
                : ListNames(value);
            return new(WrongType, $"{stood}, and an index needs an array", fix);
        }

        string hint = AsksSize(name) ? "For its size, write .length()." : $"For that member of each element, write [*]{Shown(key.ToString())}.";
        return new(WrongType, $"{stood}, and a name needs an object", hint);
    }

    private static bool AsksSize(string name) => name.ToLowerInvariant() is "length" or "count" or "size";

    private static string? HintForName(List<Match> parents, string name) => NearestName.In(parents, name) switch
    {
        null when name is ['$', _, ..] => $"For the value of a variable, write [{Shown(name)}].",
        null when AsksSize(name) => "For a size, write .length().",
        null => null,
        ['@', ..] and var nearest => $"The nearest name is {Quoted(nearest)}: write [{Quoted(nearest)}], or in a filter @[{Quoted(nearest)}].",
        var nearest when ChildKey.AreSimilar(nearest, name) => $"The nearest name is {Quoted(nearest)}, which -KeyMatch Similar would match.",
        var nearest => $"The nearest name is {Quoted(nearest)}.",
    };

    private static string? HintForFilter(Trace trace, FilterSelector filter)
    {
        foreach (Trace inner in trace.FailedFilterPaths())
        {
            if (inner.Failed is SelectorSegment { Selectors: [NameSelector { Name: var name }] })
                return $"No value that it tests has a member {Quoted(name)}. {HintForName(inner.Candidates, name)}";
        }

        if (trace.FilterPaths().FirstOrDefault() is not { FailedIndex: < 0 } first)
            return null;

        // A value's type or spelling is mostly what the filter got wrong.
        Match example = first.Before(first.Segments.Length)[0];
        string place = example.Location is { IsInDocument: true } ? Place(example) : "one value";
        return $"For example, {place} is {Describe(example.Node)}." + (filter.Test as ComparisonExpression)?.Operator switch
        {
            ComparisonOperator.Matches => " The pattern of =~ must match the whole string.",
            ComparisonOperator.Equal when example.Node.Type == JsonType.Array => " To look for an element, write contains.",
            _ => "",
        };
    }

    private static string? HintForScalar(Node value) =>
        value.Type == JsonType.String && value.GetString().AsSpan().TrimStart() is ['{' or '[', ..]
            ? "If the string holds JSON, add .json() before this step."
            : null;

    private static string? ListNames(Node value)
    {
        List<string> names = [];
        for (ChildCursor members = value.WrittenChildren; names.Count <= NamesListed && members.MoveNext() && members.Current.IsMember;)
            names.Add(names.Count == NamesListed ? "and more" : Quoted(members.Current.Name.GetString()));
        return names.Count == 0 ? null : $"Its names are {string.Join(", ", names)}.";
    }

    private static string Describe(Node value) => value.Type switch
    {
        JsonType.Null => "null",
        JsonType.Object => "an object",
        JsonType.Array => value.CountChildren() switch { 0 => "an empty array", 1 => "an array of 1 element", var count => $"an array of {count} elements" },
        JsonType.String => $"the string \"{Printable.Of(value.GetString(), maxLength: 40)}\"",
        var type => $"the {ValueFunctions.NameOf(type)} {Printable.Of(value.GetRawText(), maxLength: 40)}",
    };

    private static string Place(Match match) => Shown(match.Location!.Path.ToString());

    private static string Quoted(string name) => Shown(PathPrinter.Quote(name));

    private static string Shown(string text) => Printable.Of(text, maxLength: 200);

    private readonly record struct Finding(JsonPathMissReason Reason, string Text, string? Hint = null);
}
