using System.Management.Automation;
using JsonPathTools.Edits;
using JsonPathTools.Errors;
using JsonPathTools.Input;
using JsonPathTools.Paths;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Editing;

/// <summary>Turns what a script gives as a new value into a node that is known to be JSON, before any document is changed.</summary>
internal static class ValueArgument
{
    /// <summary>-RawValue if it was given, otherwise -Value.</summary>
    public static NewValue Read(object? value, string[]? rawValue, ReadOptions options)
    {
        if (rawValue is not null)
            return new NewValue(JsonText.Parse(string.Join('\n', rawValue), options), isRaw: true);
        return new NewValue(AsTyped(value) ?? Snapshot(LiveValue.From(value, options.MaxDepth), "-Value", options.Cancellation));
    }

    /// <summary>Reads a live value through once, so that its properties are not run again for each match.</summary>
    public static Node Snapshot(Node value, string origin, CancellationToken cancellation)
    {
        try
        {
            return Copy(value, NormalizedPath.Root, origin, cancellation);
        }
        catch (LimitExceededException error)
        {
            throw new ConversionFailedException($"{origin} cannot become JSON. {error.Message}", error);
        }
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

    private static Node Copy(Node value, NormalizedPath path, string origin, CancellationToken cancellation)
    {
        if (value.Source is not LiveValue live)
            return value;
        if (LiveValue.Unwrap(live.Value) is ScriptBlock)
            throw Unfit("a ScriptBlock", "To compute a value from each match, use Set-JsonValue -Transform.");
        if (value.Type == JsonType.Number && !value.GetNumber().IsFinite)
            throw Unfit($"the {LiveValue.Unwrap(live.Value)!.GetType().Name} {value.GetRawText()}", "Write a string or $null instead.");
        if (!value.IsContainer)
            return value;

        Limits.EnsureStack();
        var children = new List<Child>();
        foreach (Child child in value.Children)
        {
            cancellation.ThrowIfCancellationRequested();
            Node copy = Copy(child.Value, child.IsMember ? path.Append(child.Name.GetString()) : path.Append(child.Index), origin, cancellation);
            children.Add(child.IsMember ? new Child(child.Name, copy) : new Child(child.Index, copy));
        }

        return value.Type == JsonType.Object ? ComputedValue.ObjectOf(children) : ComputedValue.ArrayOf(children.ConvertAll(child => child.Value));

        ConversionFailedException Unfit(string what, string advice) =>
            new($"{origin} {(path == NormalizedPath.Root ? "is" : $"holds, at {Printable.Of(path.ToString(), 200)},")} {what}, which JSON has no way to write. {advice}");
    }
}
