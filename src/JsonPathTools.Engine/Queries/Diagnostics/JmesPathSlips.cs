using JsonPathTools.Paths;
using JsonPathTools.Runtime;
using Regex = System.Text.RegularExpressions.Regex;

namespace JsonPathTools.Queries;

/// <summary>
/// The known mistakes behind a JMESPath expression that gives null or an empty array. Each is a change to the text,
/// which is believed if the changed expression finds something.
/// </summary>
internal static class JmesPathSlips
{
    private const int LongestText = 300, MostPlacesTried = 8;

    private const string Name = @"[A-Za-z_]\w*";
    private const string Number = @"-?\d+(?:\.\d+)?";
    private const string Compared = @"(?<=(?:==|!=|<=?|>=?|,)\s*)";

    private static readonly Slip[] Slips =
    [
        new("Double quotes name a member. Text stands in single quotes.",
            $@"{Compared}""([^""'\\]*)""(?!\s*[:.])", "'$1'"),
        new("A bare true or false names a member. The value stands in backquotes.",
            $@"{Compared}(true|false)\b", "`$1`"),
        new("A bare word names a member. Text stands in single quotes.",
            $@"(?<===\s*)({Name})\b(?![.(\[])", "'$1'"),
        new("Single quotes make text. Other values stand in backquotes.",
            $"{Compared}'({Number}|true|false)'", "`$1`"),
        new("The member is text, which never equals a number.",
            $@"(?<===\s*)`({Number})`", "'$1'"),
        new("The member is text, which has no order with a number.",
            $@"({Name}(?:\.{Name})*)(?=\s*[<>]=?\s*`)", "to_number($1)"),
        new("! binds more tightly than a dot, so a path after it needs parentheses.",
            $@"!({Name}(?:\.{Name})+)", "!($1)"),
        new("An index after a projection applies to each element. A pipe ends the projection.",
            @"(?<=\].*\S)\[-?\d+\]", " | $0"),
        new("A name does not reach into the elements of an array: [] does.",
            $@"(?<=[\w""])\.(?=[""{{]|{Name})", "[]."),
        new("The document is an array, and a name does not reach into its elements: [] does.",
            @"^(?=[A-Za-z_""{])", "[]."),
        new("A size is a function's result, and not a member.",
            @"\.(?i:length|count|size)$", " | length(@)"),
    ];

    /// <summary>
    /// The steps to the values that an expression starts from, with its projections written out, so that a trace can
    /// tell where an empty array came from. It ends where those values are taken as a whole, or computed with.
    /// </summary>
    public static PathSyntax Unfold(PathSyntax path)
    {
        List<Segment> steps = [];
        AddSteps(path.Segments, steps);
        return path with { Segments = [.. steps] };
    }

    /// <param name="trace">Of the unfolded path.</param>
    public static NearMiss? Find(Trace trace)
    {
        if (!trace.HasFailed)
            return null;
        if (FindName(trace) is { } name)
            return name;

        JsonPath path = trace.Tracer.Path;
        bool isWhere = Proposal.TestOfWhere(path.Syntax) is not null;
        List<Match> start = [new Match(Location.OfRoot(trace.Root))];
        foreach (Guess guess in trace.Tracer.Derive(path, "guesses", () => GuessesFor(path.Source ?? "", isWhere)))
        {
            if (Finds(trace, guess, start))
                return new NearMiss(guess.Advice + Proposal.OfferText(guess.Text, isWhere)) { IsTentative = true };
        }

        return RecordSlips.OfArrayStep(trace);
    }

    private static bool Finds(Trace trace, Guess guess, List<Match> start)
    {
        try
        {
            return !trace.Follow(guess.Unfolded, start).HasFailed;
        }
        catch (ConversionFailedException)
        {
            return false;
        }
    }

    // The mended path would be printed as JSONPath, so there is only the advice.
    private static NearMiss? FindName(Trace trace)
    {
        Trace[] traces = [trace, .. trace.FilterPaths().Select(each => each.Trace).Where(inner => inner.HasFailed)];
        NearName? near = traces.Select(each => StepSlips.FindName(each, out _)).OfType<NearName>().FirstOrDefault();
        if (near is null)
            return null;
        string quoted = Wording.Shown(JmesPathScanner.SpellName(near.Name));
        return new NearMiss(near.DiffersByCase ? near.Advice : $"The name holds dots, so it needs quotes: {quoted}.");
    }

    // False once the steps have ended.
    private static bool AddSteps(Segment[] segments, List<Segment> steps)
    {
        bool isProjected = false;
        foreach (Segment segment in segments)
        {
            if (segment is ValueSegment computed)
            {
                if (!isProjected && ArgumentOf(computed.Value) is { } argument)
                    AddSteps(argument.Segments, steps);
                return false;
            }

            if (segment is ProjectionSegment projection)
            {
                if (!AddProjection(projection, isProjected, steps))
                    return false;
                isProjected = true;
            }
            else if (!isProjected)
            {
                steps.Add(segment);
            }
            else if (segment is not NotNullSegment)
            {
                return false;
            }
        }

        return true;
    }

    // After another projection, the matches are already the elements.
    private static bool AddProjection(ProjectionSegment projection, bool isProjected, List<Segment> steps)
    {
        if (!isProjected)
            steps.Add(new SelectorSegment([projection.Selector]));
        else if (projection.Selector is FilterSelector filter)
            steps.Add(new SelectorSegment([filter with { Scope = SelectorScope.Self }]));
        else if (projection.Selector is not WildcardSelector { Scope: SelectorScope.Children })
            return false;

        if (projection.Flattens)
            steps.Add(new SelectorSegment([new WildcardSelector(SelectorScope.ElementsOrValue)]));
        bool isNested = Array.Exists(projection.Each.Segments, segment => segment is ProjectionSegment);
        return AddSteps(projection.Each.Segments, steps) && !isNested;
    }

    // The path that a function such as length() or sort_by() is given first.
    private static PathSyntax? ArgumentOf(Expression value) => value switch
    {
        FunctionExpression { Function.Name: "map" or "||" or "&&" } => null,
        FunctionExpression { Function.Name: "not_null", Arguments.Length: > 1 } => null,
        FunctionExpression { Arguments: [PathExpression first, ..] } => first.Path,
        FunctionExpression { Arguments: [FunctionExpression inner, ..] } => ArgumentOf(inner),
        _ => null,
    };

    private static List<Guess> GuessesFor(string text, bool isWhere)
    {
        List<Guess> guesses = [];
        foreach ((string advice, string pattern, string replacement) in text.Length > LongestText ? [] : Slips)
        {
            var regex = new Regex(pattern);
            IEnumerable<string> changed = regex.Matches(text).Take(MostPlacesTried)
                .Select(place => regex.Replace(text, replacement, count: 1, place.Index))
                .Append(regex.Replace(text, replacement));
            foreach (string other in changed.Distinct().Where(each => each != text))
            {
                if (TryUnfold(other, isWhere) is { } unfolded)
                    guesses.Add(new Guess(other, unfolded, advice));
            }
        }

        return guesses;
    }

    private static PathSyntax? TryUnfold(string text, bool isWhere)
    {
        try
        {
            if (!isWhere)
                return Unfold(JmesPathParser.Parse(text));
            var filter = new FilterSelector(JmesPathParser.ParseTest(text), SelectorScope.Self);
            return new PathSyntax(IsRelative: true, [new SelectorSegment([filter])]);
        }
        catch (InvalidJsonPathException)
        {
            return null;
        }
    }

    private sealed record Slip(string Advice, string Pattern, string Replacement);

    private sealed record Guess(string Text, PathSyntax Unfolded, string Advice);
}
