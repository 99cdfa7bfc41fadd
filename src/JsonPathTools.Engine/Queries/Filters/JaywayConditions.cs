using JsonPathTools.Paths;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>
/// Jayway's equality, in which a missing value equals nothing and the left side decides between text and number.
/// </summary>
internal static class JaywayEquality
{
    /// <summary>
    /// A number equals text that reads as it: 7 and '007'. Text equals only a number that is spelled alike.
    /// </summary>
    public static bool HoldsAcrossTypes(Node left, Node right) => (left.Type, right.Type) switch
    {
        (JsonType.Number, JsonType.String) => NumericText.Of(right) is { } number && number.Equals(left.GetNumber()),
        (JsonType.String, JsonType.Number) => left.GetString() == right.GetRawText(),
        _ => false,
    };
}

/// <summary><c>==</c> and <c>===</c></summary>
internal sealed class JaywayEqualCondition(Operand left, Operand right, bool isLoose) : Condition
{
    public override bool Holds(in Match current, Evaluation run)
    {
        Node x = left.Evaluate(current, run), y = right.Evaluate(current, run);
        if (!x.Exists || !y.Exists)
            return false;
        return right.AreEqual(y, x, run) || (isLoose && JaywayEquality.HoldsAcrossTypes(x, y));
    }
}

/// <summary>
/// <c>a &lt;= b</c>, which holds only between numbers or between strings, however equal others may be.
/// </summary>
internal sealed class JaywayAtMostCondition(Operand left, Operand right) : Condition
{
    public override bool Holds(in Match current, Evaluation run)
    {
        Node x = left.Evaluate(current, run), y = right.Evaluate(current, run);
        return x.Exists && y.Exists && x.Type == y.Type && x.Type switch
        {
            JsonType.Number => x.GetNumber() is { IsNaN: false } number && number.CompareTo(y.GetNumber()) <= 0,
            JsonType.String when left.Prepared(run) is { } constant => constant.OrderOfString(y) >= 0,
            JsonType.String => (right.Prepared(run) ?? new Comparand(y)).OrderOfString(x) <= 0,
            _ => false,
        };
    }
}

/// <summary>
/// <c>in</c>, <c>nin</c>, <c>contains</c>, <c>subsetof</c>, <c>anyof</c> and <c>noneof</c>, by Jayway's equality.
/// Unless a string contains text, none holds without an array to search.
/// </summary>
internal sealed class JaywaySetCondition(Operand items, ComparisonOperator comparison, Operand whole) : Condition
{
    private readonly Elements? _prepared =
        whole is ConstantOperand { Comparand.Value: { Exists: true, Type: JsonType.Array } list } ? new(list) : null;

    public override bool Holds(in Match current, Evaluation run)
    {
        Node item = items.Evaluate(current, run), list = whole.Evaluate(current, run);
        if (list is not { Exists: true, Type: JsonType.Array })
        {
            return comparison == ComparisonOperator.Contains
                && list is { Exists: true, Type: JsonType.String }
                && item is { Exists: true, Type: JsonType.String }
                && list.GetString().Contains(item.GetString());
        }

        Elements elements = _prepared ?? run.Recall<Elements>(this) ?? Prepare(list, run);
        if (comparison is ComparisonOperator.In or ComparisonOperator.Nin or ComparisonOperator.Contains)
            return elements.Contains(item) != (comparison == ComparisonOperator.Nin);
        if (item is not { Exists: true, Type: JsonType.Array })
            return false;

        foreach (Child element in item.Children)
        {
            if (elements.Contains(element.Value) != (comparison == ComparisonOperator.SubsetOf))
                return comparison == ComparisonOperator.AnyOf;
        }

        return comparison != ComparisonOperator.AnyOf;
    }

    private Elements Prepare(Node list, Evaluation run) =>
        whole.IsConstant ? run.Remember(this, new Elements(list)) : new Elements(list);

    private sealed class Elements(Node array)
    {
        private readonly ElementSet _set = new(array);

        // Two threads may both build it; either one serves.
        private ILookup<JsonNumber?, Node> ByNumber =>
            field ??= array.ToElements().ToLookup(NumericText.NumberIn, element => element.Detach());

        public bool Contains(Node item)
        {
            if (!item.Exists || _set.Contains(item))
                return item.Exists;
            return NumericText.NumberIn(item) is { } number && HasAcrossTypes(item, number);
        }

        private bool HasAcrossTypes(Node item, JsonNumber number) =>
            ByNumber[number].Any(element => JaywayEquality.HoldsAcrossTypes(item, element));
    }
}
