using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>A compiled expression that gives a value.</summary>
internal abstract class Operand
{
    /// <summary>Whether the value is an array that stands for the matches of a path.</summary>
    public virtual bool IsList => false;

    /// <summary>The default node is RFC 9535's Nothing.</summary>
    public abstract Node Evaluate(in Match current, Evaluation run);

    /// <summary>The value, if it is a string.</summary>
    public string? EvaluateText(in Match current, Evaluation run) =>
        Evaluate(current, run) is { Exists: true, Type: JsonType.String } text ? text.GetString() : null;

    /// <summary>Each match of a list; otherwise the value, if there is one.</summary>
    public List<Node> EvaluateEach(in Match current, Evaluation run)
    {
        Node value = Evaluate(current, run);
        return IsList ? ValueFunctions.ElementsOf(value) : value.Exists ? [value] : [];
    }

    /// <summary>Whether <paramref name="other"/> equals <paramref name="value"/>, which this operand has just given.</summary>
    public virtual bool AreEqual(Node value, Node other) =>
        value.Exists && other.Exists ? NodeEquality.Instance.Equals(value, other) : value.Exists == other.Exists;

    /// <summary>The elements of <paramref name="array"/>, which this operand has just given.</summary>
    public virtual ElementSet SetOf(Node array) => new(array);

    /// <summary>Whether <paramref name="array"/>, which this operand has just given, has an element equal to another operand's value.</summary>
    public virtual bool Has(Node array, Operand other, Node value)
    {
        foreach (Child element in array.Children)
        {
            if (other.AreEqual(value, element.Value))
                return true;
        }

        return false;
    }
}
