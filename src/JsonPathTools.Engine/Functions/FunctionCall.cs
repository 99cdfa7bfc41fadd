using JsonPathTools.Patterns;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Functions;

/// <summary>
/// What a function's code is given. An argument is evaluated when asked for, with the subject as <c>@</c>.
/// </summary>
internal readonly struct FunctionCall(Operand[] arguments, Match subject, Evaluation run)
{
    /// <summary>The value that the function is called on.</summary>
    public Node Subject => subject.Node;

    public Operand[] Arguments => arguments;

    public Evaluation Run => run;

    public Node this[int index] => arguments[index].Evaluate(subject, run);

    /// <summary>The values of all the arguments in turn; a list gives each of its matches.</summary>
    public List<Node> Values()
    {
        List<Node> values = [];
        foreach (Operand argument in arguments)
            values.AddRange(argument.EvaluateEach(subject, run));
        return values;
    }

    /// <summary>The argument, if it is a string.</summary>
    public string? Text(int index) => arguments[index].EvaluateText(subject, run);

    /// <summary>The argument, if it is given and is a number.</summary>
    public JsonNumber? Number(int index) =>
        index < arguments.Length && this[index] is { Exists: true, Type: JsonType.Number } value
            ? value.GetNumber()
            : null;

    /// <summary>The argument, if it is given and is a whole number.</summary>
    public long? Integer(int index) => Number(index) is { } number && number.TryGetInt64(out long whole) ? whole : null;

    public ITextPattern? Pattern(int index) => arguments[index].EvaluatePattern(subject, run);

    public Tally Count(int index, long most = long.MaxValue) => arguments[index].Count(subject, run, most);
}
