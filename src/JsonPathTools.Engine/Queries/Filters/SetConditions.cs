using JsonPathTools.Paths;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary><c>item in whole</c>, and <c>whole contains item</c>, which also finds text in a string.</summary>
internal sealed class MembershipCondition(Operand item, Operand whole, bool searchesText) : Condition
{
    public override bool Holds(in Match current, Evaluation run)
    {
        Node value = item.Evaluate(current, run), container = whole.Evaluate(current, run);
        if (!value.Exists || !container.Exists)
            return false;
        if (container.Type == JsonType.Array)
            return whole.IsConstant ? whole.SetOf(container, run).Contains(value) : HasElement(container, value, run);
        return searchesText
            && container.Type == JsonType.String
            && value.Type == JsonType.String
            && container.GetString().Contains(value.GetString());
    }

    private bool HasElement(Node array, Node value, Evaluation run)
    {
        foreach (Child element in array.Children)
        {
            if (item.AreEqual(value, element.Value, run))
                return true;
        }

        return false;
    }
}

/// <summary><c>subsetof</c>, <c>anyof</c> and <c>noneof</c>. None of them holds unless both sides are arrays.</summary>
internal sealed class SetCondition(Operand left, ComparisonOperator comparison, Operand right) : Condition
{
    // Where the sides can trade places, the constant is the one that becomes a set.
    private readonly bool _swaps = comparison != ComparisonOperator.SubsetOf && left.IsConstant;

    public override bool Holds(in Match current, Evaluation run)
    {
        Node x = left.Evaluate(current, run), y = right.Evaluate(current, run);
        if (x is not { Exists: true, Type: JsonType.Array } || y is not { Exists: true, Type: JsonType.Array })
            return false;

        ElementSet set = _swaps ? left.SetOf(x, run) : right.SetOf(y, run);
        foreach (Child element in (_swaps ? y : x).Children)
        {
            if (set.Contains(element.Value) != (comparison == ComparisonOperator.SubsetOf))
                return comparison == ComparisonOperator.AnyOf;
        }

        return comparison != ComparisonOperator.AnyOf;
    }
}

/// <summary><c>size 2</c> and <c>empty true</c>. Neither holds for a value that has no length.</summary>
internal sealed class SizeCondition(Operand length, Operand expected, bool asksIfEmpty) : Condition
{
    public override bool Holds(in Match current, Evaluation run)
    {
        Node actual = length.Evaluate(current, run);
        if (!actual.Exists)
            return false;
        if (asksIfEmpty)
            actual = ComputedValue.Of(actual.GetNumber().ToDouble() == 0);
        return expected.AreEqual(expected.Evaluate(current, run), actual, run);
    }
}
