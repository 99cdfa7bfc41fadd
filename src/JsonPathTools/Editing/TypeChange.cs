using JsonPathTools.Edits;
using JsonPathTools.Errors;
using JsonPathTools.Values;

namespace JsonPathTools.Editing;

/// <summary>Catches what PowerShell's binding of barewords does to a type: -1 and true arrive as strings, and the version 1.10 as a number.</summary>
internal static class TypeChange
{
    /// <summary>The warning for putting a value in a place, or null if it looks intended.</summary>
    public static string? WarningFor(EditSite site, Node value)
    {
        JsonType oldType = site.Value.Type;
        if (value.Type == JsonType.Number && oldType == JsonType.String)
            return $"The number {value.GetRawText()} replaces a string at {site.ShownPath}. Quote it to keep the type, or use -RawValue if a number is meant.";
        if (value.Type != JsonType.String || oldType is not (JsonType.Number or JsonType.Boolean) || LiteralFor(value.GetString()) is not { } literal)
            return null;

        string text = Printable.Of(value.GetString(), 60);
        return $"The string '{text}' replaces {TypePhrase.Of(oldType)} at {site.ShownPath}. To keep the type, write {literal}. "
            + $"If a string is meant, -RawValue '\"{text}\"' gives it without this warning.";
    }

    private static string? LiteralFor(string text) =>
        bool.TryParse(text, out bool isTrue) ? (isTrue ? "$true" : "$false") : ValueArgument.IsJsonNumber(text) ? $"({Printable.Of(text, 60)})" : null;
}
