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
