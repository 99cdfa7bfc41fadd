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
            return whole.Has(container, item, value);
        return searchesText && container.Type == JsonType.String && value.Type == JsonType.String && container.GetString().Contains(value.GetString());
    }
}
