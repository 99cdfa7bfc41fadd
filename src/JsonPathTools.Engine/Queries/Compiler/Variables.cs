using JsonPathTools.Paths;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>Gives a path's variables their values, and points at one that does not fit its place.</summary>
internal sealed class Variables(JsonPath path, QueryOptions options)
{
    /// <summary>Whether a value is the caller's own object or nested array, which one thread alone may read.</summary>
    public bool HoldLiveContainer { get; private set; }

    public Node ValueOf(VariableExpression variable)
    {
        Node value = options.Variables?.Invoke(variable.Name) ?? default;
        if (value.Exists)
            return value;
        if (variable.Name.Equals("null", StringComparison.OrdinalIgnoreCase))
            return ComputedValue.Null;
        if (bool.TryParse(variable.Name, out bool literal))
            return ComputedValue.Of(literal);

        string fix = $"Pass it with -Variable @{{ {variable.Name} = ... }}. "
            + $"A member whose name starts with a dollar is written ['${variable.Name}'].";
        throw Misuse(variable, "has no value", fix);
    }

    /// <summary>
    /// The value for a plan to keep. An array of scalars is listed now, so that threads can share it.
    /// </summary>
    public Node Capture(VariableExpression variable)
    {
        Node value = ValueOf(variable);
        if (value.Type == JsonType.Array)
        {
            List<Node> elements = value.ToElements();
            if (!elements.Exists(element => element.IsContainer))
                return ComputedValue.ArrayOf(elements);
        }

        HoldLiveContainer |= value.IsContainer;
        return value;
    }

    public InvalidJsonPathException Misuse(VariableExpression variable, string problem, string? fix = null)
    {
        string text = path.Source ?? path.ToString();
        int position = path.Source is null
            ? text.IndexOf("$" + variable.Name, StringComparison.Ordinal)
            : variable.Position;
        return new InvalidJsonPathException(text, position, $"the variable ${variable.Name} {problem}", fix);
    }
}
