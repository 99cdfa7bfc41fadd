using JsonPathTools.Edits;
using JsonPathTools.Errors;
using JsonPathTools.Queries;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Editing;

/// <summary>
/// Watches what a new value does to the type of the old one. PowerShell binds the barewords -1 and true as strings and
/// the version 1.10 as a number, and the environment holds nothing but strings.
/// </summary>
internal static class TypeChange
{
    private const int LongestShown = 40;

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

    /// <summary>The warning for a value that -KeepType could not give the type of the match, or null.</summary>
    public static string? WarningForUnconverted(EditSite match, Node value)
    {
        JsonType old = match.Value.Type;
        if (old == JsonType.Null || old == value.Type)
            return null;
        string cause = value.Type == JsonType.Null ? " A variable that is not set gives $null." : "";
        return $"-KeepType converts only text, so {TypePhrase.Of(value.Type)} replaces {TypePhrase.Of(old)} "
            + $"at {match.ShownPath}.{cause}";
    }

    /// <summary>The warning for an object in a -Map that lacks a member of the one that it replaces, or null.</summary>
    public static string? WarningForLostMember(EditSite match, Node value)
    {
        if (match.Value.Type != JsonType.Object || value.Type != JsonType.Object)
            return null;
        HashSet<string> kept = [.. NearestName.NamesOf(value)];
        if (NearestName.NamesOf(match.Value).FirstOrDefault(name => !kept.Contains(name)) is not { } lost)
            return null;
        return $"The object at {match.ShownPath} is replaced whole, so it loses '{Printable.Of(lost, 200)}'. To change "
            + "only some members, use keys such as 'a.b', or Merge-Json. If this is meant, -Coerce gives no warning.";
    }

    /// <summary>The value in the type of the match, as -KeepType asks.</summary>
    /// <exception cref="ConversionFailedException">The text is no value of that type.</exception>
    public static NewValue ToTypeOf(EditSite match, NewValue value, ReadOptions options)
    {
        JsonType old = match.Value.Type, type = value.Node.Type;
        if (type == old || old == JsonType.Null || type == JsonType.Null || value.Node.IsContainer)
            return value;

        string text = type == JsonType.String ? value.Node.GetString().Trim() : value.Node.GetRawText();
        Node converted = old switch
        {
            JsonType.String => ComputedValue.Of(text),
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

        // A pipeline masks a secret in its log only if it sees all of it, so a long text is not shown in part.
        string shown = text.Length <= LongestShown ? $"'{Printable.Of(text)}'" : $"A text of {text.Length} characters";
        throw new ConversionFailedException(match.Locate(
            $"{shown} cannot replace {TypePhrase.Of(old)} at {match.ShownPath} under -KeepType, "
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
