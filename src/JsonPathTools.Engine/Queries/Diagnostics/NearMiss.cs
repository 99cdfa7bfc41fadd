using JsonPathTools.Paths;
using JsonPathTools.Runtime;

namespace JsonPathTools.Queries;

/// <summary>A miss with a known cause.</summary>
/// <param name="Advice">The cause, and the rule that avoids it.</param>
/// <param name="Mended">The traced path without this mistake, if a path can say what was meant.</param>
internal sealed record NearMiss(string Advice, PathSyntax? Mended = null)
{
    private const int MostMistakes = 8;

    /// <summary>Whether the path may be right after all. It is then only a mistake if no document matches.</summary>
    public bool IsTentative { get; init; }

    /// <summary>Where <c>[*]</c> was put into the mended path, if that is the whole change.</summary>
    public int? WildcardIndex { get; init; }

    /// <summary>Finds the cause, and adds to its advice the path that mends this mistake and any after it.</summary>
    public static NearMiss? Find(Trace trace)
    {
        if (trace.Tracer.Path.Dialect == JsonPathDialect.JmesPath)
            return JmesPathSlips.Find(trace);
        if (FindFirst(trace) is not { } first)
            return RecordSlips.Find(trace);
        return MendAll(trace, first.Mended) is { } mended
            ? first with { Advice = first.Advice + Proposal.Offer(trace.Tracer.Path, mended) }
            : first;
    }

    private static NearMiss? FindFirst(Trace trace)
    {
        if (ListSlips.OfTextInTotal(trace) is { } total)
            return total;
        if (!trace.HasFailed)
            return null;

        // A user of -Dialect Rfc9535 knows the language, but can still misspell a name.
        bool isStrict = trace.Tracer.Path.Dialect == JsonPathDialect.Rfc9535;
        return StepSlips.OfName(trace)
            ?? (isStrict ? null : StepSlips.OfType(trace))
            ?? FindInFilter(trace)
            ?? (isStrict ? null : ValueSlips.Find(trace));
    }

    private static NearMiss? FindInFilter(Trace trace)
    {
        foreach ((PathExpression path, Trace inner) in trace.FilterPaths())
        {
            if (FindFirst(inner) is not { } slip)
                continue;
            if (slip is { WildcardIndex: { } index, Mended.IsSingular: false })
                return StepSlips.OfArrayInFilter(trace, path, index);
            return slip.Mended is null ? slip : new NearMiss(slip.Advice, Replace(path, slip.Mended))
            {
                IsTentative = slip.IsTentative,
            };
        }

        return null;

        PathSyntax Replace(PathExpression old, PathSyntax mended) =>
            SyntaxRewriter.Replacing(old, new PathExpression(mended)).Rewrite(trace.Path);
    }

    // Null if the path still fails, other than at a filter, which may rightly pass nothing.
    private static PathSyntax? MendAll(Trace first, PathSyntax? mended)
    {
        for (int left = MostMistakes; left > 0 && mended is not null; left--)
        {
            Trace trace = first.Follow(mended, [new Match(Location.OfRoot(first.Root))]);
            if (FindFirst(trace) is not { } next)
                return !trace.HasFailed || trace.FailedSelector is FilterSelector ? mended : null;
            mended = next.Mended;
        }

        return null;
    }
}
