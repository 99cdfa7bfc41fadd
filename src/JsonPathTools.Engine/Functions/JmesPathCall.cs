using JsonPathTools.Errors;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Functions;

/// <summary>
/// The arguments of a JMESPath function. A missing value is null, and one of the wrong type is an error.
/// </summary>
internal readonly struct JmesPathCall(string name, FunctionCall call)
{
    private const JsonType Number = JsonType.Number, String = JsonType.String;

    public Operand[] Arguments => call.Arguments;

    public Evaluation Run => call.Run;

    public Node this[int index] => OrNull(call[index]);

    public static Node OrNull(Node value) => value.Exists ? value : ComputedValue.Null;

    /// <summary>The argument, which must have one of these types.</summary>
    public Node Typed(int index, JsonType type, JsonType? orType = null)
    {
        Node value = this[index];
        if (value.Type == type || value.Type == orType)
            return value;
        string wanted = orType is { } other ? $"{TypePhrase.Of(type)} or {TypePhrase.Of(other)}" : TypePhrase.Of(type);
        throw WrongArgument(index, wanted, value);
    }

    /// <summary>Walks the argument, which must be an array.</summary>
    public void ForEachElement(int index, Action<Match> take) => DeferredArray.ForEachElement(
        new Match(Typed(index, JsonType.Array)),
        (in element) =>
        {
            take(element);
            return true;
        },
        Run.Cancellation);

    /// <summary>Walks the argument, which must be an array of one type.</summary>
    public void ForEachElement(int index, JsonType type, Action<Match> take)
    {
        JmesPathCall self = this;
        ForEachElement(index, element =>
        {
            if (element.Node.Type != type)
                throw self.WrongElement($"an array of {ValueFunctions.NameOf(type)}s", element.Node);
            take(element);
        });
    }

    /// <summary>
    /// Walks the first argument, an array, with the key of each element: what the second argument makes of it, or else
    /// itself. The keys must be all numbers or all strings.
    /// </summary>
    public void ForEachKey(Action<Match, Node> take)
    {
        JmesPathCall self = this;
        JsonType? firstType = null;
        ForEachElement(0, element =>
        {
            Node key = self.Arguments is [_, var keyOf] ? OrNull(keyOf.Evaluate(element, self.Run)) : element.Node;
            firstType ??= key.Type;
            if (key.Type != firstType || firstType is not (Number or String))
                throw self.WrongElement("numbers only, or strings only", key);
            take(element, key);
        });
    }

    public ConversionFailedException WrongArgument(int index, string wanted, Node found)
    {
        string place = Arguments.Length == 1 ? "" : $" as argument {index + 1}";
        string empty = wanted.Contains("string") ? "''" : wanted.Contains("array") ? "`[]`" : "`{}`";
        string fix = wanted == "a number" ? "not_null(a, `0`)" : $"a || {empty}";
        return Failure($"{wanted}{place}, but was given {TypePhrase.Of(found.Type)}", found, fix);
    }

    private ConversionFailedException WrongElement(string wanted, Node found) =>
        Failure($"{wanted}, but came upon {TypePhrase.Of(found.Type)}", found, "a[?b != `null`]");

    private ConversionFailedException Failure(string problem, Node found, string fixForNull)
    {
        string fix = found.Type switch
        {
            JsonType.Null => $" A missing member is null too: check the name, or allow for it, as in {fixForNull}.",
            String or Number => " Convert it with to_number() or to_string().",
            _ => "",
        };
        return new ConversionFailedException($"The function {name}() takes {problem}.{fix}");
    }
}
