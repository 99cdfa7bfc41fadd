using JsonPathTools.Paths;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>Selects every child, or those that pass a filter.</summary>
internal sealed class ChildrenStep(SelectorScope scope, Condition? test, bool testNeedsLocation, Step next) : Step
{
    public override bool Apply(in Match match, Evaluation run)
    {
        JsonType type = match.Node.Type;
        return scope switch
        {
            SelectorScope.Children => type < JsonType.Array || ApplyToChildren(match, run),
            SelectorScope.Members => type != JsonType.Object || ApplyToChildren(match, run),
            SelectorScope.Self => ApplyToSelf(match, run),
            _ when type == JsonType.Array => ApplyToChildren(match, run),
            SelectorScope.ElementsOrValue => type == JsonType.Null || ApplyToSelf(match, run),
            _ => type != JsonType.Object || ApplyToSelf(match, run),
        };
    }

    private bool ApplyToSelf(in Match match, Evaluation run) => test?.Holds(match, run) == false || next.Apply(match, run);

    private bool ApplyToChildren(in Match parent, Evaluation run)
    {
        if (run.IsLastReader && parent.Node.Type == JsonType.Array)
            parent.Node.PassOnce();
        run.IsLastReader = false;

        foreach (Child child in run.ChildrenOf(parent.Node))
        {
            if (!run.Continues())
                return false;
            if (scope == SelectorScope.OtherElementsOrObject && child.Value.Type == JsonType.Object)
                continue;
            if (test is not null && !test.Holds(testNeedsLocation ? parent.Enter(child) : new Match(child.Value), run))
                continue;
            if (!next.Apply(parent.Enter(child), run))
                return false;
        }

        return true;
    }
}
