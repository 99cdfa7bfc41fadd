using JsonPathTools.Functions;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>
/// <c>=~</c>. Jayway's also reads numbers and booleans, and holds for an array if it does for any element.
/// </summary>
internal sealed class PatternCondition(Operand subject, Operand pattern, bool isLoose) : Condition
{
    public override bool Holds(in Match current, Evaluation run)
    {
        Node value = subject.Evaluate(current, run);
        if (!value.Exists || pattern.EvaluatePattern(current, run) is not { } regex)
            return false;
        if (!isLoose || value.Type != JsonType.Array)
            return Matches(value);

        foreach (Child element in value.Children)
        {
            if (Matches(element.Value))
                return true;
        }

        return false;

        bool Matches(Node scalar) =>
            (scalar.Type == JsonType.String || (isLoose && scalar.Type is JsonType.Number or JsonType.Boolean))
            && regex.IsMatch(TextFunctions.TextOf(scalar), run.Cancellation);
    }
}
