using JsonPathTools.Patterns;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>Selects the members whose names match a regular expression.</summary>
internal sealed class NamePatternStep(Pattern pattern, Reading reading, Step next) : Step
{
    public override bool Apply(in Match match, Evaluation run)
    {
        if (match.Node.Type != JsonType.Object)
            return true;
        foreach (Child member in reading.ChildrenOf(match.Node, run))
        {
            if (!run.Continues())
                return false;
            if (pattern.IsMatch(member.Name.GetString(), run.Cancellation) && !next.Apply(match.Enter(member), run))
                return false;
        }

        return true;
    }
}
