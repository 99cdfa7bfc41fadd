using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>Selects one child, by name or index.</summary>
internal sealed class KeyStep(ChildKey key, Step next) : Step
{
    public override bool Apply(in Match match, Evaluation run) => !key.TryFind(match.Node, out Child child) || next.Apply(match.Enter(child), run);
}
