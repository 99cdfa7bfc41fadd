using JsonPathTools.Edits;
using JsonPathTools.Errors;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Editing;

/// <summary>
/// Watches what a new value does to the type of the old one. PowerShell binds the barewords -1 and true as strings and
/// the version 1.10 as a number, and the environment holds nothing but strings.
/// </summary>
internal static class TypeChange
{
    /// <summary>The warning for putting a value in the place of a match, or null if it looks intended.</summary>
    public static string? WarningFor(EditSite match, Node value)
    {
        JsonType old = match.Value.Type;
        if (match.Value.IsContainer && !value.IsContainer)
            return ContainerWarning(match, value);
        if (value.Type == JsonType.Number && old == JsonType.String)
        {
            return $"The number {value.GetRawText()} replaces a string at {match.ShownPath}. "
                + "Quote it to keep the type, or use -RawValue if a number is meant.";
        }

        bool mayBeLiteral = value.Type == JsonType.String && old is JsonType.Number or JsonType.Boolean;
        if (!mayBeLiteral || LiteralFor(value.GetString()) is not { } literal)
            return null;
        string text = Printable.Of(value.GetString(), 60);
        return $"The string '{text}' replaces {TypePhrase.Of(old)} at {match.ShownPath}. To keep the type, write "
            + $"{literal} or use -KeepType. "
            + $"If a string is meant, -RawValue '\"{text}\"' gives it without this warning.";
    }

    /// <summary>The value in the type of the match, as -KeepType asks.</summary>
    /// <exception cref="ConversionFailedException">The text is no value of that type.</exception>
    public static NewValue Undo(EditSite match, NewValue value, ReadOptions options)
    {
        JsonType old = match.Value.Type, type = value.Node.Type;
        if (old == JsonType.String && type is JsonType.Number or JsonType.Boolean)
            return new NewValue(ComputedValue.Of(value.Node.GetRawText()));
        if (type != JsonType.String || old is JsonType.String or JsonType.Null)
            return value;

        string text = value.Node.GetString().Trim();
        Node converted = old switch
        {
            JsonType.Boolean => bool.TryParse(text, out bool isTrue) ? ComputedValue.Of(isTrue) : default,
            JsonType.Number => NumberOf(text),
            _ => Parse(text, options),
        };
        if (converted.Exists && converted.Type == old)
            return new NewValue(converted);

        string expected = old switch
        {
            JsonType.Boolean => "true or false",
            JsonType.Number => "a number such as 8080 or 1.5",
            JsonType.Array => "JSON text such as [\"a\", \"b\"]",
            _ => "JSON text such as {\"a\": 1}",
        };
        throw new ConversionFailedException(match.Locate(
            $"'{Printable.Of(text, 60)}' cannot replace {TypePhrase.Of(old)} at {match.ShownPath} under -KeepType, "
            + $"which needs {expected}. Nothing was changed."));
    }

    private static string ContainerWarning(EditSite match, Node value)
    {
        string old = match.Value.Type == JsonType.Array ? "array" : "object";
        string advice = value.Type switch
        {
            JsonType.String when value.GetString().AsSpan().TrimStart() is ['[' or '{', ..] =>
                "If the string is JSON text, give it to -RawValue.",
            JsonType.Null when old == "array" => "An empty result arrives as $null; to write [], put it in @(...).",
            _ when old == "array" => "For an array of one, write @(...); to append, use Add-JsonValue.",
            _ => "To set one of its members, add that name to the path.",
        };
        return $"The {old} at {match.ShownPath} is replaced by {TypePhrase.Of(value.Type)}. {advice} "
            + "If this is meant, -Coerce gives no warning.";
    }

    private static string? LiteralFor(string text)
    {
        if (bool.TryParse(text, out bool isTrue))
            return isTrue ? "$true" : "$false";
        return Numbers.IsStrict(text) ? $"({Printable.Of(text, 60)})" : null;
    }

    // A plus sign and leading zeros are no JSON, but say the same number.
    private static Node NumberOf(string text)
    {
        string sign = text.StartsWith('-') ? "-" : "";
        ReadOnlySpan<char> digits = text is ['+' or '-', >= '0' and <= '9', ..] ? text.AsSpan(1) : text;
        while (digits is ['0', >= '0' and <= '9', ..])
            digits = digits[1..];
        string number = string.Concat(sign, digits);
        return Numbers.IsStrict(number) ? JsonText.Parse(number) : default;
    }

    // Strictly, since what the reader merely tolerates, such as NaN, must not get into a file this way.
    private static Node Parse(string text, ReadOptions options)
    {
        try
        {
            return JsonText.Parse(text, options with { Strict = true });
        }
        catch (InvalidJsonException)
        {
            return default;
        }
    }
}
