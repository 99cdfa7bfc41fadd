using JsonPathTools.Functions;
using JsonPathTools.Paths;
using JsonPathTools.Runtime;
using JsonPathTools.Values;
using static JsonPathTools.Queries.Wording;

namespace JsonPathTools.Queries;

/// <summary>The known mistakes in taking the matches of a path as one list: to pick from it, or to add it up.</summary>
internal static class ListSlips
{
    /// <summary><c>a[?b][0]</c> or <c>a[*].b[:2]</c>, which look inside each match.</summary>
    public static NearMiss? OfPick(Trace trace)
    {
        if (trace.Candidates.Exists(match => match.Node.Type is JsonType.Array or JsonType.Null))
            return null;
        if (!trace.HasBranched)
            return OfPartOfText(trace);

        string advice = $"A filter or a wildcard gives its matches one by one, so {PathPrinter.Print(trace.Failed)} "
            + "looks inside each. ";
        if (trace.FailedSelector is not IndexSelector { Index: var index })
            return Tentative(advice + "Make them one array with .list().", trace, Call("list"), trace.Failed);

        advice += $"For one of them, write .index({index}); .first() and .last() give the ends.";
        if (index is 0 or -1)
            return Tentative(advice, trace, Call(index == 0 ? "first" : "last"));
        var argument = new LiteralExpression(ComputedValue.Of(index), PathPrinter.Print(trace.Failed)[1..^1]);
        return Tentative(advice, trace, Call("index", argument));
    }

    /// <summary><c>sum()</c>, <c>max()</c> or the like, given nothing but text.</summary>
    public static NearMiss? OfTextInTotal(Trace trace)
    {
        int index = Array.FindIndex(trace.Segments, segment => segment.Gathers);
        if (index < 0 || trace.Segments[index] is not CallSegment { Function.TakesNumbers: true } call)
            return null;

        List<Match> values = trace.Before(index);
        List<Segment> steps = [.. trace.Segments[..index]];
        if (values.Count > 0 && values.TrueForAll(match => match.Node.Type == JsonType.Array))
        {
            steps.Add(new SelectorSegment([Trace.AnyChild]));
            values = trace.Select(Trace.AnyChild, values);
        }

        values = values.FindAll(match => match.Node.Type != JsonType.Null);
        if (values is [] || !values.TrueForAll(match => match.Node.Type == JsonType.String))
            return null;

        string advice = $"{call.Function.Name}() takes only numbers, and {Example(values[0])}.";
        PathSyntax? mended = StepsForText(call, values[0].Node) is { } total
            ? trace.Path with { Segments = [.. steps, .. total, .. trace.Segments[(index + 1)..]] }
            : null;
        return new NearMiss(advice, mended) { IsTentative = true };
    }

    /// <summary>The steps that do for such text what the call does for numbers; null if none can.</summary>
    public static Segment[]? StepsForText(CallSegment call, Node text)
    {
        if (ValueSlips.IsNumeric(text))
            return [Call("number"), call];
        return call.Function.Name is "min" or "max"
            ? [Call("sort"), Call(call.Function.Name == "min" ? "first" : "last")]
            : null;
    }

    private static NearMiss? OfPartOfText(Trace trace)
    {
        if (trace.Candidates is not [{ Node.Type: JsonType.String } text]
            || trace.FailedSelector is not SliceSelector slice)
        {
            return null;
        }

        string advice = $"A slice takes elements of an array, and {Example(text)}. Cut text with split() or replace().";
        if (slice is not { Start: null or 0, End: > 0 and < 1000, Step: 1 })
            return new NearMiss(advice) { IsTentative = true };
        var rest = new RegexExpression($"(?<=^.{{{slice.End}}}).*", "s");
        return Tentative(advice, trace, Call("replace", rest, LiteralExpression.Of("")));
    }

    private static CallSegment Call(string function, params Expression[] arguments) =>
        new(FunctionTable.Get(function), arguments);

    private static NearMiss Tentative(string advice, Trace trace, params Segment[] steps) =>
        new(advice, trace.With(trace.FailedIndex, steps)) { IsTentative = true };
}
