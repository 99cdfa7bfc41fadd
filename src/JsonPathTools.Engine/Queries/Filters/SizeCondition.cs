using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary><c>size 2</c> and <c>empty true</c>. Neither holds for a value that has no length.</summary>
internal sealed class SizeCondition(Operand length, Operand expected, bool asksIfEmpty) : Condition
{
    public override bool Holds(in Match current, Evaluation run)
    {
        Node actual = length.Evaluate(current, run);
        return actual.Exists
            && expected.AreEqual(expected.Evaluate(current, run), asksIfEmpty ? ComputedValue.Of(actual.GetNumber().ToDouble() == 0) : actual);
    }
}
