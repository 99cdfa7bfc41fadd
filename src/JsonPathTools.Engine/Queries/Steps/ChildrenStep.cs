using System.Runtime.CompilerServices;
using JsonPathTools.Paths;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>Selects every child, or those that pass a filter.</summary>
internal sealed class ChildrenStep(
    Reading reading,
    Step next,
    SelectorScope scope = SelectorScope.Children,
    Condition? test = null,
    bool testNeedsLocation = false) : Step
{
    [MethodImpl(Hot.Path)]
    public override bool Apply(in Match match, Evaluation run)
    {
        JsonType type = match.Node.Type;
        return scope switch
        {
            SelectorScope.Children => type < JsonType.Array || ApplyToChildren(match, type, run),
            SelectorScope.Members => type != JsonType.Object || ApplyToChildren(match, type, run),
            SelectorScope.Self => ApplyToSelf(match, run),
            _ when type == JsonType.Array => ApplyToChildren(match, type, run),
            SelectorScope.ElementsOrValue => type == JsonType.Null || ApplyToSelf(match, run),
            _ => type != JsonType.Object || ApplyToSelf(match, run),
        };
    }

    private bool ApplyToSelf(in Match match, Evaluation run) =>
        test?.Holds(match, run) == false || next.Apply(match, run);

    [MethodImpl(Hot.Loop)]
    private bool ApplyToChildren(in Match parent, JsonType type, Evaluation run)
    {
        if (type == JsonType.Array)
            reading.StartPass(parent, run);
        foreach (Child child in reading.ChildrenOf(parent.Node, run))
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
