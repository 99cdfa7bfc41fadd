using JsonPathTools.Paths;
using JsonPathTools.Runtime;

namespace JsonPathTools.Queries;

/// <summary>Recognizes the misses that are almost certainly mistakes: letter case, a name that holds dots, a filter meant for the object itself.</summary>
internal static class NearMiss
{
    // A name with dots may start this many steps before the one that failed.
    private const int MostDots = 16;
    private const int NamesCompared = 500_000;

    /// <summary>What to do about the near miss, if the trace shows one.</summary>
    public static string? AdviceFor(Trace trace)
    {
        if (trace.FailedIndex < 0)
            return null;
        return ForName(trace) ?? ForObjectFilter(trace) ?? trace.FailedFilterPaths().Select(AdviceFor).FirstOrDefault(advice => advice is not null);
    }

    private static string? ForName(Trace trace)
    {
        for (int start = trace.FailedIndex; start >= Math.Max(0, trace.FailedIndex - MostDots); start--)
        {
            if (trace.Segments[start] is not SelectorSegment step)
                return null;

            int leastKeys = trace.FailedIndex - start + 1;
            List<Match> parents = leastKeys == 1 ? trace.Candidates : trace.CandidatesOf(start);
            foreach (ChildKey[] keys in step.Selectors.OfType<KeySelector>().Select(selector => trace.KeysFrom(start, selector)))
            {
                foreach (Match parent in parents)
                {
                    if (NearName.Find(parent.Node, keys, leastKeys, NamesCompared / parents.Count) is { } near)
                        return near.Advice;
                }
            }

            if (step.Branches)
                return null;
        }

        return null;
    }

    private static string? ForObjectFilter(Trace trace) =>
        trace.Failed is SelectorSegment { Selectors: [FilterSelector { Scope: SelectorScope.Children } filter] }
        && trace.Select(filter with { Scope = SelectorScope.Self }, from: match => match.Node.Type == JsonType.Object).Count > 0
            ? "The object itself would pass the filter, but a filter tests an object's members. To test the object, add -Dialect Jayway."
            : null;
}
