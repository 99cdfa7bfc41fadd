using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>An operand that needs no state of its own.</summary>
internal sealed class FunctionOperand(FunctionOperand.Body body) : Operand
{
    public delegate Node Body(in Match current, Evaluation run);

    public override Node Evaluate(in Match current, Evaluation run) => body(current, run);
}
