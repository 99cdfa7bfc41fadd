using System.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Functions;

/// <summary>
/// <c>+ - * /</c> on two numbers, and <c>+</c> on two strings. Anything else, and a division by zero, gives no value.
/// </summary>
internal static class Arithmetic
{
    public static Node Apply(Node left, char operation, Node right)
    {
        if (!left.Exists || !right.Exists || left.Type != right.Type)
            return default;
        if (left.Type == JsonType.String && operation == '+')
            return TextFunctions.Concat(left, [right]);
        if (left.Type != JsonType.Number)
            return default;

        Quantity x = Quantity.Of(left.GetNumber()), y = Quantity.Of(right.GetNumber());
        return operation switch
        {
            '+' => (x + y).ToNode(),
            '-' => (x - y).ToNode(),
            '*' => (x * y).ToNode(),
            _ => y.IsZero ? default : (x / y).ToNode(),
        };
    }

    /// <summary>As <see cref="Apply"/>, and also joins two arrays and repeats a string.</summary>
    public static Node ApplyAsPython(Node left, char operation, Node right) => (left.Type, operation, right.Type) switch
    {
        (JsonType.Array, '+', JsonType.Array) => ValueFunctions.Append(left, right.ToElements()),
        (JsonType.String, '*', JsonType.Number) => Repeat(left.GetString(), right.GetNumber()),
        (JsonType.Number, '*', JsonType.String) => Repeat(right.GetString(), left.GetNumber()),
        _ => Apply(left, operation, right),
    };

    private static Node Repeat(string text, JsonNumber times)
    {
        if (!times.IsInt64)
            return default;
        TextFunctions.CheckLength(text.Length * times.ToDouble());
        int count = (int)Math.Clamp(times.ToDouble(), 0, int.MaxValue);
        return ComputedValue.Of(new StringBuilder().Insert(0, text, count).ToString());
    }
}
