using JsonPathTools.Paths;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>Selects the members whose names match a regular expression.</summary>
internal sealed class NamePatternStep(Pattern pattern, Step next) : Step
{
    public override bool Apply(in Match match, Evaluation run)
    {
        if (match.Node.Type != JsonType.Object)
            return true;

        foreach (Child member in run.ChildrenOf(match.Node))
        {
            if (!run.Continues() || (pattern.IsMatch(member.Name.GetString(), run.Cancellation) && !next.Apply(match.Enter(member), run)))
                return false;
        }

        return true;
    }
}
