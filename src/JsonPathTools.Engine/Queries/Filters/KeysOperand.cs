using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>The short cut for the commonest path in a filter: only names and indexes, from <c>@</c>.</summary>
internal sealed class KeysOperand(ChildKey[] keys) : Operand
{
    public override Node Evaluate(in Match current, Evaluation run)
    {
        Node node = current.Node;
        foreach (ChildKey key in keys)
        {
            if (!key.TryFind(node, out Child child))
                return default;
            node = child.Value;
        }

        return node;
    }
}
