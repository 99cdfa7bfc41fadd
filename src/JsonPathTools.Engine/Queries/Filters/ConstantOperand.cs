using System.Runtime.CompilerServices;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>A value that is known when the path is compiled.</summary>
internal sealed class ConstantOperand(Node value, bool isLiteral = false) : Operand
{
    public Comparand Comparand { get; } = new(value);

    public override bool IsConstant => true;

    public override bool IsLiteral => isLiteral;

    [MethodImpl(Hot.Path)]
    public override Node Evaluate(in Match current, Evaluation run) => Comparand.Value;

    [MethodImpl(Hot.Path)]
    public override Comparand Prepared(Evaluation run) => Comparand;
}

/// <summary>An expression that does not read <c>@</c>, and so is evaluated once a document.</summary>
internal sealed class PerDocumentOperand(Operand operand) : Operand
{
    public override bool IsList => operand.IsList;

    public override bool IsConstant => true;

    [MethodImpl(Hot.Path)]
    public override Node Evaluate(in Match current, Evaluation run) =>
        (Prepared(run) ?? run.Remember(this, new Comparand(operand.Evaluate(current, run)))).Value;

    [MethodImpl(Hot.Path)]
    public override Comparand? Prepared(Evaluation run) => run.Recall<Comparand>(this);
}
