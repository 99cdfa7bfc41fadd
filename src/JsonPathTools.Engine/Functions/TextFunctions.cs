using System.Text;
using JsonPathTools.Errors;
using JsonPathTools.Patterns;
using JsonPathTools.Values;
using JsonPathTools.Writing;

namespace JsonPathTools.Functions;

/// <summary>The functions that take strings apart and put them together.</summary>
internal static class TextFunctions
{
    /// <summary>
    /// A value as a piece of a string: a string without quotes, nothing for null, and otherwise its JSON.
    /// </summary>
    public static string TextOf(Node value) => value.Type switch
    {
        JsonType.String => value.GetString(),
        JsonType.Null => "",
        _ => JsonWriter.ToText(value),
    };

    public static Node ChangeCase(Node value, bool toUpper)
    {
        if (value.Type != JsonType.String)
            return default;
        string text = value.GetString();
        return ComputedValue.Of(toUpper ? text.ToUpperInvariant() : text.ToLowerInvariant());
    }

    /// <summary>
    /// An empty separator gives the characters. A negative <paramref name="mostSplits"/> is no limit.
    /// </summary>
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
            int mostPieces = mostSplits is < 0 or >= int.MaxValue ? int.MaxValue : (int)mostSplits + 1;
            foreach (string piece in value.GetString().Split(separator, mostPieces))
                pieces.Add(ComputedValue.Of(piece));
        }

        return ComputedValue.ArrayOf(pieces);
    }

    /// <summary>
    /// An array gives the text of each element. An object gives none of its own, so that <c>concat(@.a, @.b)</c> joins
    /// its members.
    /// </summary>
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

    /// <summary>Whether the pattern in the second argument matches the string in the first.</summary>
    public static Node IsMatch(in FunctionCall call) =>
        ComputedValue.Of(call.Text(0) is { } text && call.Pattern(1)?.IsMatch(text, call.Run.Cancellation) == true);

    /// <param name="needsChange">Whether a string that stays as it was gives no value.</param>
    public static Node Replace(in FunctionCall call, bool needsChange)
    {
        if (call.Subject.Type != JsonType.String || call.Pattern(0) is not Pattern pattern)
            return default;
        if (call[1] is not { Exists: true } replacement)
            return default;

        // Only a replacement written in the path can name groups: a value from elsewhere stays text.
        string text = call.Arguments[1].IsLiteral ? TextOf(replacement) : TextOf(replacement).Replace("$", "$$");
        string before = call.Subject.GetString();
        string after = pattern.Replace(before, text, call.Run.Cancellation);
        return needsChange && after == before ? default : ComputedValue.Of(after);
    }

    public static void Append(StringBuilder text, string piece)
    {
        CheckLength((double)text.Length + piece.Length);
        text.Append(piece);
    }

    public static void CheckLength(double length)
    {
        if (length > Limits.TokenBytes)
        {
            throw new LimitExceededException(
                "The path builds a string longer than the limit of 256 MiB. "
                + "Select fewer values, or join them in PowerShell.");
        }
    }
}
