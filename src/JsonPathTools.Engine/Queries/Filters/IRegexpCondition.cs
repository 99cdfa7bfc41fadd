using JsonPathTools.Paths;

namespace JsonPathTools.Queries;

/// <summary>RFC 9535's <c>match()</c> and <c>search()</c>.</summary>
internal sealed class IRegexpCondition(Operand subject, Operand pattern, bool isWhole) : Condition
{
    private IRegexp? _last;

    public override bool Holds(in Match current, Evaluation run)
    {
        if (subject.EvaluateText(current, run) is not { } text || pattern.EvaluateText(current, run) is not { } patternText)
            return false;
        if (_last?.Text != patternText)
            _last = new IRegexp(patternText, isWhole);
        return _last.IsMatch(text, run.Cancellation);
    }
}
