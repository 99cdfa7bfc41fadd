using System.Diagnostics;
using System.Runtime.CompilerServices;
using JsonPathTools.Paths;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>
/// <c>==</c>, <c>!=</c> and the four orderings, as RFC 9535 defines them: only two numbers or two strings have an
/// order.
/// </summary>
internal sealed class ComparisonCondition(Operand left, ComparisonOperator comparison, Operand right, bool isLoose)
    : Condition
{
    // A constant has prepared itself for comparing.
    private readonly bool _leftCompares = left.IsConstant;
    private readonly bool _asksForOrder =
        isLoose || comparison is not (ComparisonOperator.Equal or ComparisonOperator.NotEqual);

    [MethodImpl(Hot.Path)]
    public override bool Holds(in Match current, Evaluation run)
    {
        Node x = left.Evaluate(current, run), y = right.Evaluate(current, run);
        if (_asksForOrder && Order(x, y, run) is { } order)
        {
            return comparison switch
            {
                ComparisonOperator.Equal => order == 0,
                ComparisonOperator.NotEqual => order != 0,
                ComparisonOperator.Less => order < 0,
                ComparisonOperator.LessOrEqual => order <= 0,
                ComparisonOperator.Greater => order > 0,
                ComparisonOperator.GreaterOrEqual => order >= 0,
                _ => throw new UnreachableException(),
            };
        }

        if (comparison is ComparisonOperator.Less or ComparisonOperator.Greater)
            return false;
        bool areEqual = _leftCompares ? left.AreEqual(x, y, run) : right.AreEqual(y, x, run);
        return comparison == ComparisonOperator.NotEqual ? !areEqual : areEqual;
    }

    // Null where equality is all that can or need be asked.
    [MethodImpl(Hot.Inline)]
    private int? Order(Node x, Node y, Evaluation run)
    {
        if (!x.Exists || !y.Exists)
            return null;

        JsonType xType = x.Type, yType = y.Type;
        if (xType != yType)
            return isLoose ? OrderAsNumbers(x, y) : null;
        if (comparison is ComparisonOperator.Equal or ComparisonOperator.NotEqual)
            return null;
        return xType switch
        {
            JsonType.Number => Order(x.GetNumber(), y.GetNumber()),
            JsonType.String when right.Prepared(run) is { } constant => constant.OrderOfString(x),
            JsonType.String when left.Prepared(run) is { } constant => -constant.OrderOfString(y),
            JsonType.String when TypedString.IsEither(x, y) => TypedString.Compare(x, y),
            JsonType.String => CodePoints.Compare(x.GetString(), y.GetString()),
            _ => null,
        };
    }

    private static int? OrderAsNumbers(Node x, Node y) =>
        NumericText.NumberIn(x) is { } first && NumericText.NumberIn(y) is { } second ? Order(first, second) : null;

    [MethodImpl(Hot.Inline)]
    private static int? Order(JsonNumber x, JsonNumber y) => x.IsNaN || y.IsNaN ? null : x.CompareTo(y);
}
