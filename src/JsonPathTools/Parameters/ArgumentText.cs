using System.Management.Automation;
using JsonPathTools.Errors;

namespace JsonPathTools.Parameters;

/// <summary>Turns an argument into text as PowerShell does, which runs the user's own ToString.</summary>
internal static class ArgumentText
{
    /// <param name="role">What the argument is, as the start of a sentence.</param>
    public static string Of(object? argument, string role) =>
        LanguagePrimitives.TryConvertTo(argument, out string text)
            ? text
            : throw new UsageException($"{role} is text, and this {argument?.GetType().Name} fails to give any.");
}
