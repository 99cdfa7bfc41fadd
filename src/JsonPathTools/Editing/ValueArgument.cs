using System.Management.Automation;
using JsonPathTools.Edits;
using JsonPathTools.Input;
using JsonPathTools.LiveObjects;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Editing;

/// <summary>Checks that what a script gives as a new value is JSON, before any document is changed.</summary>
internal static class ValueArgument
{
    public const string RawValueAdvice = "Put JSON text in single quotes, or give the object to -Value.";

    /// <summary>-RawValue if it was given, otherwise -Value.</summary>
    public static NewValue Read(object? value, string[]? rawValue, ReadOptions options) => rawValue is null
        ? Read(value, "-Value", options)
        : new NewValue(DocumentArgument.Read(rawValue, DocumentArgument.RawValue, options), isRaw: true);

    /// <param name="parameter">Where the value came from, for an error.</param>
    public static NewValue Read(object? value, string parameter, ReadOptions options)
    {
        Node live = AsTyped(value) ?? LiveValue.From(value, options.MaxDepth, options.Cancellation);
        return new NewValue(new ValueSnapshot(parameter).Of(live));
    }

    /// <summary>How an argument was typed, if PowerShell has made a number of something like 007 or 30s.</summary>
    public static string? TextReadAsNumber(object? value)
    {
        if (value is not PSObject wrapper || LiveScalars.TypeOf(wrapper.BaseObject) != JsonType.Number)
            return null;
        string typed = wrapper.ToString();
        return typed is ['0', >= '0' and <= '9' or 'x' or 'X', ..] or [>= '0' and <= '9', .., >= 'A'] ? typed : null;
    }

    /// <summary>The warning for such an argument, unless it is plainly meant as a number.</summary>
    public static string? NumberWarning(object? value)
    {
        if (TextReadAsNumber(value) is not { } typed || IsPlainlyNumber(typed.ToUpperInvariant()))
            return null;
        return $"PowerShell has read {typed} as the number {LiveScalars.TextOf(LiveValue.Unwrap(value)!)}. "
            + $"For the text, write '{typed}'.";
    }

    // 0x1F, 10MB, or a decimal such as 19.99d.
    private static bool IsPlainlyNumber(string typed) =>
        typed is ['0', 'X', ..] or [.., 'B'] || (typed[^1] == 'D' && typed.Contains('.'));

    // PowerShell wraps a number on the command line in a PSObject that remembers how it was typed: 1.10, not 1.1.
    private static Node? AsTyped(object? value)
    {
        if (value is not PSObject { BaseObject: int or long or double or decimal } number)
            return null;
        string typed = number.ToString();
        bool isSame = Numbers.IsStrict(typed)
            && LanguagePrimitives.TryConvertTo(typed, number.BaseObject.GetType(), out object? same)
            && same.Equals(number.BaseObject);
        return isSame ? JsonText.Parse(typed) : null;
    }
}
