using JsonPathTools.Paths;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary><c>subsetof</c>, <c>anyof</c> and <c>noneof</c>. None of them holds unless both sides are arrays.</summary>
internal sealed class SetCondition(Operand left, ComparisonOperator comparison, Operand right) : Condition
{
    // Where the sides can trade places, the constant is the one that becomes a set.
    private readonly bool _swaps = comparison != ComparisonOperator.SubsetOf && left is ConstantOperand;

    public override bool Holds(in Match current, Evaluation run)
    {
        Node x = left.Evaluate(current, run), y = right.Evaluate(current, run);
        if (x is not { Exists: true, Type: JsonType.Array } || y is not { Exists: true, Type: JsonType.Array })
            return false;

        ElementSet set = _swaps ? left.SetOf(x) : right.SetOf(y);
        foreach (Child element in (_swaps ? y : x).Children)
        {
            if (set.Contains(element.Value) != (comparison == ComparisonOperator.SubsetOf))
                return comparison == ComparisonOperator.AnyOf;
        }

        return comparison != ComparisonOperator.AnyOf;
    }
}
