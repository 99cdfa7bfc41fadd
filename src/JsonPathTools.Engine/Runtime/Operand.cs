using System.Runtime.CompilerServices;
using JsonPathTools.Patterns;
using JsonPathTools.Values;

namespace JsonPathTools.Runtime;

/// <summary>
/// A compiled expression: a part of a filter, an argument, a column or a constructed value. It never changes;
/// what it learns from a document goes into the <see cref="Evaluation"/>.
/// </summary>
internal abstract class Operand
{
    /// <summary>Whether the value is an array that stands for the matches of a path.</summary>
    public virtual bool IsList => false;

    /// <summary>Whether the value is the same for a whole document.</summary>
    public virtual bool IsConstant => false;

    /// <summary>Whether the value is written in the path itself, and so comes from its author.</summary>
    public virtual bool IsLiteral => false;

    /// <summary>Whether this is a sort key that orders from the greatest.</summary>
    public virtual bool IsDescending => false;

    /// <summary>The default node is RFC 9535's Nothing.</summary>
    public abstract Node Evaluate(in Match current, Evaluation run);

    /// <summary>For an operand in the place of a pattern: that pattern, or null if the value is none.</summary>
    public virtual ITextPattern? EvaluatePattern(in Match current, Evaluation run) => null;

    /// <summary>For a path: its matches, counted no further than <paramref name="most"/>.</summary>
    public virtual Tally Count(in Match current, Evaluation run, long most)
    {
        var tally = new Tally(most);
        if (Evaluate(current, run) is { Exists: true } value)
            tally.Add(value);
        return tally;
    }

    /// <summary>The value, if it is a string.</summary>
    public string? EvaluateText(in Match current, Evaluation run) =>
        Evaluate(current, run) is { Exists: true, Type: JsonType.String } text ? text.GetString() : null;

    /// <summary>Each match of a list; otherwise the value, if there is one.</summary>
    public List<Node> EvaluateEach(in Match current, Evaluation run)
    {
        Node value = Evaluate(current, run);
        if (IsList)
            return value.ToElements();
        return value.Exists ? [value] : [];
    }

    /// <summary>For a constant that has been evaluated in this run: its value, made ready for comparing.</summary>
    [MethodImpl(Hot.Path)]
    public virtual Comparand? Prepared(Evaluation run) => null;

    /// <summary>Whether <paramref name="other"/> equals the value that this operand has just given.</summary>
    [MethodImpl(Hot.Inline)]
    public bool AreEqual(Node value, Node other, Evaluation run)
    {
        if (Prepared(run) is { } constant)
            return constant.IsEqualTo(other);
        return value.Exists && other.Exists ? NodeEquality.Instance.Equals(value, other) : value.Exists == other.Exists;
    }

    /// <summary>The elements of the array that this operand has just given.</summary>
    public ElementSet SetOf(Node array, Evaluation run) => Prepared(run)?.Elements ?? new ElementSet(array);
}

/// <summary>An expression that is true or false. As a value, it is a boolean.</summary>
internal abstract class Condition : Operand
{
    public abstract bool Holds(in Match current, Evaluation run);

    public sealed override Node Evaluate(in Match current, Evaluation run) => ComputedValue.Of(Holds(current, run));
}
