using JsonPathTools.Functions;
using JsonPathTools.Paths;
using JsonPathTools.Runtime;
using JsonPathTools.Values;
using static JsonPathTools.Queries.Wording;

namespace JsonPathTools.Queries;

/// <summary>
/// The known mistakes in a comparison or a pattern. Each strict test has a looser twin, such as <c>-ceq</c> for
/// <c>==</c>. A value that passes only the twin shows the mistake, and the twin mends it.
/// </summary>
internal static class ValueSlips
{
    private const string Escaped = "\b\f\n\r\t";

    public static NearMiss? Find(Trace trace) => trace.FailedSelector switch
    {
        FilterSelector filter => OfFilter(trace, filter),
        RegexSelector names => OfNamePattern(trace, names),
        _ => null,
    };

    private static NearMiss? OfFilter(Trace trace, FilterSelector filter)
    {
        string? advice = null;
        bool canNeverHold = false;
        Expression mended = filter.Test;
        foreach (Twin twin in trace.Tracer.Derive(filter, "twins", () => TwinsIn(filter)))
        {
            string? mismatch = FindTypeMismatch(trace, twin);
            if ((FindWitness(trace, twin) ?? mismatch) is not { } cause)
                continue;
            advice ??= cause;
            canNeverHold |= mismatch is not null;
            mended = Replace(mended, twin);
        }

        FilterSelector loose = filter with { Test = mended };
        if (advice is null || (!canNeverHold && trace.Select(loose, trace.Candidates).Count == 0))
            return null;
        return new NearMiss(advice, WithSelector(trace, loose)) { IsTentative = true };
    }

    // The other tests are not copied, since later replacements find them by reference.
    private static Expression Replace(Expression test, Twin twin) => new SyntaxRewriter(each =>
    {
        if (ReferenceEquals(each, twin.Strict))
            return twin.Loose;
        return each is LogicalExpression ? null : each;
    }).Rewrite(test);

    private static List<Twin> TwinsIn(FilterSelector filter)
    {
        List<Twin> twins = [];
        Add(filter.Test);
        return twins;

        void Add(Expression test)
        {
            if (test is LogicalExpression logical)
            {
                Array.ForEach(logical.Operands, Add);
            }
            else if (Loosen(test) is { } loose && Array.Find(test.Parts, ReadsTestedValue) is PathExpression subject)
            {
                var onlyLoose = new LogicalExpression(NeedsAll: true, [new NotExpression(test), loose]);
                twins.Add(new Twin(test, loose, subject.Path, filter with { Test = onlyLoose }));
            }
        }
    }

    private static bool ReadsTestedValue(Expression operand) => operand is PathExpression { Path.IsRelative: true };

    private static Expression? Loosen(Expression test) => test switch
    {
        FunctionExpression { Function.Name: "match" } call =>
            call with { Function = FunctionTable.Get("search", Notation.Filter) },
        ComparisonExpression { Operator: ComparisonOperator.Equal } equal when HasStar(equal.Right) =>
            Like(equal.Left, equal.Right, ignoresCase: false, margin: ""),
        DashedExpression { Operator: { Test: DashedTest.Equal, IsNegated: false } dashed } equal
            when HasStar(equal.Right) => Like(equal.Left, equal.Right, dashed.IgnoresCase, margin: ""),
        DashedExpression { Operator: { Test: DashedTest.Contains, IsNegated: false } dashed } contains =>
            Like(contains.Left, contains.Right, dashed.IgnoresCase, margin: "*"),
        ComparisonExpression { Operator: ComparisonOperator.Equal } equal when AsTyped(equal.Right) is { } typed =>
            equal with { Right = typed },
        DashedExpression { Operator: { Test: DashedTest.Equal, IsNegated: false } } equal
            when AsTyped(equal.Right) is { } typed => equal with { Right = typed },
        ComparisonExpression comparison => WithDash(comparison),
        _ => null,
    };

    private static string? TextOf(Expression operand) =>
        operand is LiteralExpression { Value: { Type: JsonType.String } text } ? text.GetString() : null;

    private static bool HasStar(Expression operand) => TextOf(operand) is ['*', _, ..] or [.., _, '*'];

    // The text of "CORP\tom" with its backslash, which was read as the start of an escape.
    private static LiteralExpression? AsTyped(Expression operand)
    {
        if (TextOf(operand) is not { } text || !text.AsSpan().ContainsAny(Escaped))
            return null;
        foreach ((char control, char letter) in Escaped.Zip("bfnrt"))
            text = text.Replace($"{control}", $"\\{letter}");
        return LiteralExpression.Of(text);
    }

    private static DashedExpression? Like(Expression subject, Expression operand, bool ignoresCase, string margin)
    {
        if (TextOf(operand) is not { } text || text.AsSpan().ContainsAny("?[`'"))
            return null;
        string pattern = margin + text + margin;
        DashedOperator like = DashedOperator.Find(ignoresCase ? "like" : "clike")!;
        return new DashedExpression(subject, like, new LiteralExpression(ComputedValue.Of(pattern), $"'{pattern}'"));
    }

    private static DashedExpression? WithDash(ComparisonExpression comparison)
    {
        string? dashed = comparison.Operator switch
        {
            ComparisonOperator.Equal => "ceq",
            ComparisonOperator.Less => "clt",
            ComparisonOperator.LessOrEqual => "cle",
            ComparisonOperator.Greater => "cgt",
            ComparisonOperator.GreaterOrEqual => "cge",
            ComparisonOperator.In => "cin",
            ComparisonOperator.Contains => "ccontains",
            ComparisonOperator.Matches => "cmatch",
            _ => null,
        };
        return dashed is null ? null : new(comparison.Left, DashedOperator.Find(dashed)!, comparison.Right);
    }

    private static string? FindWitness(Trace trace, Twin twin)
    {
        List<Match> witnesses = trace.Select(twin.PassesOnlyLoose, trace.Candidates);
        if (witnesses.Count == 0 || trace.Follow(twin.Subject, witnesses[..1]).Matches is not [Match value, ..])
            return null;

        JsonType type = value.Node.Type;
        string example = $"For example, {Example(value)}.";
        if (AsTyped(twin.Strict.Parts[1]) is not null && AsTyped(twin.Loose.Parts[1]) is null)
            return $"{example} In a path's text a backslash starts an escape: write \\\\ for the backslash itself.";
        if (twin.Loose is FunctionExpression)
            return $"{example} match() must match the whole string, and search() looks anywhere in it.";
        if (twin.Loose is not DashedExpression { Operator: var dashed })
            return null;
        if (dashed.Test is DashedTest.Match or DashedTest.Like && type != JsonType.String)
            return null;
        if (dashed.Test == DashedTest.Match)
            return $"{example} The pattern of =~ must match the whole string; -match and -cmatch look anywhere in it.";
        if (dashed.Test == DashedTest.Like)
            return $"{example} As in PowerShell, it is -like that finds a part of text, and reads * as a wildcard.";

        if (dashed.Test == DashedTest.Equal && type == JsonType.Array)
            return $"{example} To look for an element, write contains, or -eq.";

        if (dashed.Test == DashedTest.Equal && type == JsonType.Boolean)
            return $"{example} To ==, a boolean equals no string or number: write true or false, without quotes.";

        // The twin also takes a missing value for null, and timestamps for instants. Those are no mistakes.
        bool isNumeric = IsNumeric(value.Node) || dashed.Test == DashedTest.Contains;
        return isNumeric ? OfNumberAndString(value, dashed) : null;
    }

    // In id == "7" the one record that was meant need not be in the sample: any record shows the types.
    private static string? FindTypeMismatch(Trace trace, Twin twin)
    {
        if (twin.Loose is not DashedExpression loose)
            return null;
        Expression? constant = Array.Find(loose.Parts, part => !SyntaxRewriter.PathsIn(part).Any());
        if (constant is null || loose.Operator.Test is DashedTest.Match or DashedTest.Like or DashedTest.Contains)
            return null;

        List<Match> tested = trace.Select(new WildcardSelector(twin.PassesOnlyLoose.Scope), trace.Candidates);
        List<Match> values = tested.Count == 0 ? [] : trace.Follow(twin.Subject, tested).Matches;
        PathSyntax ofConstant =
            trace.Tracer.Derive(constant, "value", () => PathSyntax.From(new ValueSegment(constant)));
        if (values.Count == 0 || trace.Follow(ofConstant, tested[..1]).Matches is not [{ Node: var other }])
            return null;
        bool isList = loose.Operator.Test == DashedTest.In && other.Type == JsonType.Array;
        if (isList && other.TryGetElement(0, out Node first))
            other = first;
        return IsNumeric(other) && values.TrueForAll(value => IsNumeric(value.Node) && value.Node.Type != other.Type)
            ? OfNumberAndString(values[0], loose.Operator)
            : null;
    }

    public static bool IsNumeric(Node value) =>
        value.Type == JsonType.Number || (value.Type == JsonType.String && NumericText.Of(value) is not null);

    private static string OfNumberAndString(Match value, DashedOperator dashed) => $"For example, {Example(value)}. "
        + $"A number and a string are neither equal nor in order, except to -{dashed.Name} and its kin.";

    private static NearMiss? OfNamePattern(Trace trace, RegexSelector names)
    {
        RegexSelector anywhere = trace.Tracer.Derive(names, "anywhere", () => Anywhere(names.Regex));
        if (trace.Select(anywhere, trace.Candidates) is not [{ Location.Child: { IsMember: true } member }, ..])
            return null;

        string name = Quoted(member.Name.GetString());
        string advice = $"The pattern must match a whole name, and matches only a part of {name}. "
            + "Put .* around it, or test the name with [?@~ -match 'pattern'].";
        return new NearMiss(advice, WithSelector(trace, anywhere)) { IsTentative = true };
    }

    private static RegexSelector Anywhere(RegexExpression regex)
    {
        // Under the flag x the pattern may end in a comment, which would swallow what is added.
        if (regex.Flags.Contains('x'))
            return new RegexSelector(regex);
        bool needsGroup = regex.Pattern.Contains('|') || regex.Pattern.StartsWith("(?", StringComparison.Ordinal);
        string inner = needsGroup ? $"(?:{regex.Pattern})" : regex.Pattern;
        return new RegexSelector(regex with { Pattern = $".*{inner}.*" });
    }

    private static PathSyntax WithSelector(Trace trace, Selector selector) =>
        trace.With(trace.FailedIndex, (SelectorSegment)trace.Failed with { Selectors = [selector] });

    /// <param name="Subject">The path to the value that both tests read.</param>
    private sealed record Twin(Expression Strict, Expression Loose, PathSyntax Subject, FilterSelector PassesOnlyLoose);
}
