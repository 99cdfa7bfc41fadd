using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>
/// An operand that does not read <c>@</c>. It is evaluated once, or once a document if it reads <c>$</c>, and keeps whatever
/// makes comparing with it cheap.
/// </summary>
internal sealed class ConstantOperand(Operand operand, bool readsRoot) : Operand
{
    private Evaluation? _evaluatedIn;
    private Comparand? _comparand;
    private ElementSet? _elements;

    public override bool IsList => operand.IsList;

    public override Node Evaluate(in Match current, Evaluation run)
    {
        if (_comparand is null || (readsRoot && _evaluatedIn != run))
        {
            _comparand = new Comparand(operand.Evaluate(current, run));
            _elements = null;
            _evaluatedIn = readsRoot ? run : null;
        }

        return _comparand.Value;
    }

    public override bool AreEqual(Node value, Node other) => _comparand!.IsEqualTo(other);

    public override ElementSet SetOf(Node array) => _elements ??= new ElementSet(array);

    public override bool Has(Node array, Operand other, Node value) => SetOf(array).Contains(value);
}
