using System.Runtime.CompilerServices;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary><c>!</c></summary>
internal sealed class NotCondition(Condition operand) : Condition
{
    [MethodImpl(Hot.Path)]
    public override bool Holds(in Match current, Evaluation run) => !operand.Holds(current, run);
}

/// <summary><c>&amp;&amp;</c> or <c>||</c></summary>
internal sealed class LogicalCondition(bool needsAll, Condition[] operands) : Condition
{
    [MethodImpl(Hot.Path)]
    public override bool Holds(in Match current, Evaluation run)
    {
        foreach (Condition operand in operands)
        {
            if (operand.Holds(current, run) != needsAll)
                return !needsAll;
        }

        return needsAll;
    }
}

/// <summary>Whether an operand gives a value.</summary>
internal sealed class ExistsCondition(Operand operand) : Condition
{
    [MethodImpl(Hot.Path)]
    public override bool Holds(in Match current, Evaluation run) => operand.Evaluate(current, run).Exists;
}

/// <summary>Whether an operand gives a value that PowerShell takes for true.</summary>
internal sealed class TruthCondition(Operand operand) : Condition
{
    [MethodImpl(Hot.Path)]
    public override bool Holds(in Match current, Evaluation run) => Truth.Of(operand.Evaluate(current, run));
}
