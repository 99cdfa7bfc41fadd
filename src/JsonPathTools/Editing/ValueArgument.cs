using System.Management.Automation;
using JsonPathTools.Edits;
using JsonPathTools.Input;
using JsonPathTools.LiveObjects;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Editing;

/// <summary>Turns what a script gives as a new value into a node that is known to be JSON, before any document is changed.</summary>
internal static class ValueArgument
{
    public const string RawValueAdvice = "Put JSON text in single quotes, or give the object to -Value.";

    /// <summary>-RawValue if it was given, otherwise -Value.</summary>
    public static NewValue Read(object? value, string[]? rawValue, ReadOptions options)
    {
        if (rawValue is not null)
            return new NewValue(DocumentArgument.Read(rawValue, DocumentArgument.RawValue, options), isRaw: true);
        return new NewValue(AsTyped(value) ?? new ValueSnapshot("-Value", options.Cancellation).Of(LiveValue.From(value, options.MaxDepth)));
    }

    /// <summary>Whether a text is a number as RFC 8259 spells it.</summary>
    public static bool IsJsonNumber(string text)
    {
        ReadOnlySpan<char> rest = text.StartsWith('-') ? text.AsSpan(1) : text;
        if (rest is ['0', >= '0' and <= '9', ..] || !SkipDigits(ref rest))
            return false;
        if (rest is ['.', ..])
        {
            rest = rest[1..];
            if (!SkipDigits(ref rest))
                return false;
        }

        if (rest is not ['e' or 'E', ..])
            return rest.IsEmpty;
        rest = rest[(rest is [_, '+' or '-', ..] ? 2 : 1)..];
        return SkipDigits(ref rest) && rest.IsEmpty;
    }

    private static bool SkipDigits(ref ReadOnlySpan<char> text)
    {
        int length = text.Length;
        text = text.TrimStart("0123456789");
        return text.Length < length;
    }

    // PowerShell wraps a number on the command line in a PSObject that remembers how it was typed: 1.10, not 1.1.
    private static Node? AsTyped(object? value) =>
        value is PSObject { BaseObject: int or long or double or decimal } number && number.ToString() is var typed && IsJsonNumber(typed)
        && LanguagePrimitives.TryConvertTo(typed, number.BaseObject.GetType(), out object? same) && same.Equals(number.BaseObject)
            ? JsonText.Parse(typed)
            : null;
}
