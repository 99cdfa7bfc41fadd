using JsonPathTools.Paths;

namespace JsonPathTools.Queries;

/// <summary>Tells whether a path never looks back from one child of its first branching step to an earlier one.</summary>
internal static class OnePass
{
    public static bool Suffices(PathSyntax path)
    {
        bool hasBranched = false;
        foreach (Segment segment in path.Segments)
        {
            bool isForward = segment switch
            {
                SelectorSegment { Branches: false } => true,
                SelectorSegment { IsDescendant: false, Selectors: [WildcardSelector { Scope: SelectorScope.Children }] } => true,
                SelectorSegment { IsDescendant: false, Selectors: [FilterSelector { Scope: SelectorScope.Children } filter] } => StaysInside(filter.Test),
                SelectorSegment step => hasBranched && Array.TrueForAll(step.Selectors, selector => selector is not FilterSelector),
                CallSegment { Function: PathFunction.Count or PathFunction.Sum or PathFunction.Avg or PathFunction.StdDev, Arguments: [] } => true,
                _ => false,
            };
            if (!isForward)
                return false;
            hasBranched |= segment.Branches;
        }

        return true;
    }

    private static bool StaysInside(Expression expression) => expression is PathExpression { Path: var path }
        ? path.IsRelative && Suffices(path)
        : Array.TrueForAll(expression.Parts, StaysInside);
}
