using JsonPathTools.Errors;

namespace JsonPathTools.Queries;

/// <summary>Stands between the steps of a long path, so that it ends in an error before it can overflow the stack.</summary>
internal sealed class StackCheckStep(Step next) : Step
{
    public override bool Apply(in Match match, Evaluation run)
    {
        Limits.EnsureStack();
        return next.Apply(match, run);
    }
}
