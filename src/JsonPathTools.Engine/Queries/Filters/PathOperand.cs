using System.Runtime.CompilerServices;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>The short cut for the commonest path in an expression: only names and indexes, from <c>@</c>.</summary>
internal sealed class KeysOperand(ChildKey[] keys) : Operand
{
    [MethodImpl(Hot.Path)]
    public override Node Evaluate(in Match current, Evaluation run) => ChildKey.Follow(keys, current.Node);
}

/// <summary>A path in an expression, as its first match.</summary>
/// <param name="first">Leads to a <see cref="TallyStep"/>.</param>
internal sealed class PathOperand(Step first, bool needsLocation) : Operand
{
    [MethodImpl(Hot.Path)]
    public override Node Evaluate(in Match current, Evaluation run) => Count(current, run, most: 1).First;

    [MethodImpl(Hot.Path)]
    public override Tally Count(in Match current, Evaluation run, long most)
    {
        Tally outer = run.Tally;
        run.Tally = new Tally(most);
        first.Apply(needsLocation ? current : new Match(current.Node), run);
        Tally counted = run.Tally;
        run.Tally = outer;
        return counted;
    }
}

/// <summary>A path in an expression, as the array of its matches.</summary>
internal sealed class ListOperand(Reduction matches, bool needsLocation) : Operand
{
    public override bool IsList => true;

    [MethodImpl(Hot.Path)]
    public override Node Evaluate(in Match current, Evaluation run) =>
        matches.Run(needsLocation ? current : new Match(current.Node), run).Node;
}
