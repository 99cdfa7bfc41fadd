using System.Text;
using JsonPathTools.Errors;
using JsonPathTools.Values;
using JsonPathTools.Writing;

namespace JsonPathTools.Queries;

/// <summary>The functions that take strings apart and put them together.</summary>
internal static class TextFunctions
{
    /// <summary>A value as a piece of a string: a string without quotes, nothing for null, and otherwise its JSON.</summary>
    public static string TextOf(Node value) => value.Type switch
    {
        JsonType.String => value.GetString(),
        JsonType.Null => "",
        _ => JsonWriter.ToText(value),
    };

    /// <summary>An empty separator gives the characters. A negative <paramref name="mostSplits"/> is no limit.</summary>
    public static Node Split(Node value, string? separator, double mostSplits)
    {
        if (value.Type != JsonType.String || separator is null)
            return default;

        List<Node> pieces = [];
        if (separator.Length == 0)
        {
            foreach (Rune character in value.GetString().EnumerateRunes())
                pieces.Add(ComputedValue.Of(character.ToString()));
        }
        else
        {
            foreach (string piece in value.GetString().Split(separator, mostSplits is < 0 or >= int.MaxValue ? int.MaxValue : (int)mostSplits + 1))
                pieces.Add(ComputedValue.Of(piece));
        }

        return ComputedValue.ArrayOf(pieces);
    }

    /// <summary>An array gives the text of each element. An object gives none of its own, so that <c>concat(@.a, @.b)</c> joins its members.</summary>
    public static Node Concat(Node subject, List<Node> arguments)
    {
        if (subject.Type != JsonType.Object)
            arguments.Insert(0, subject);

        var text = new StringBuilder();
        foreach (Node part in arguments)
        {
            if (part.Type != JsonType.Array)
            {
                Append(text, TextOf(part));
                continue;
            }

            foreach (Child element in part.Children)
                Append(text, TextOf(element.Value));
        }

        return ComputedValue.Of(text.ToString());
    }

    public static void Append(StringBuilder text, string piece)
    {
        CheckLength((double)text.Length + piece.Length);
        text.Append(piece);
    }

    public static void CheckLength(double length)
    {
        if (length > Limits.TokenBytes)
            throw new LimitExceededException("The path builds a string longer than the limit of 256 MiB. Select fewer values, or join them in PowerShell.");
    }
}
