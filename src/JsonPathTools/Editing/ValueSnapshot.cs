using System.Collections;
using System.Management.Automation;
using System.Security;
using JsonPathTools.Errors;
using JsonPathTools.LiveObjects;
using JsonPathTools.Paths;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Editing;

/// <summary>Reads a live value through once: to prove that it is JSON, and so that its properties are not run again for each match.</summary>
/// <param name="origin">Where the value came from, for an error.</param>
/// <param name="cancellation">Stops the reading.</param>
internal sealed class ValueSnapshot(string origin, CancellationToken cancellation)
{
    private Dictionary<double, Node>? _spellings;

    /// <summary>Text that the value was made from. A double that came from one of its numbers gets that number's digits back.</summary>
    public Node MadeFrom { get; init; }

    public Node Of(Node value)
    {
        try
        {
            return Copy(value, NormalizedPath.Root);
        }
        catch (LimitExceededException error)
        {
            throw new ConversionFailedException($"{origin} cannot become JSON. {error.Message}", error);
        }
    }

    private static Dictionary<double, Node> AddSpellings(Dictionary<double, Node> spellings, Node value)
    {
        Limits.EnsureStack();
        if (value.Type == JsonType.Number && value.GetNumber().ToObject() is double nearest)
            spellings.TryAdd(nearest, value);
        foreach (Child child in value.Children)
            AddSpellings(spellings, child.Value);
        return spellings;
    }

    private Node Copy(Node value, NormalizedPath path)
    {
        if (value.Source is not LiveValue live)
            return value;
        object? bare = LiveValue.Unwrap(live.Value);
        if (bare is double number && MadeFrom.Exists && (_spellings ??= AddSpellings([], MadeFrom)).TryGetValue(number, out Node spelled))
            return spelled;
        if (bare is ScriptBlock)
            throw Unfit(path, "a ScriptBlock", "To compute a value from each match, use Set-JsonValue -Transform.");
        if (bare is SecureString)
            throw Unfit(path, "a SecureString", "Convert it with ConvertFrom-SecureString.");
        if (bare is FileSystemInfo)
            throw Unfit(path, "a file or folder", "Give its FullName, or what Import-JsonDocument reads from it.");
        if (value.Type == JsonType.Number && !value.GetNumber().IsFinite)
            throw Unfit(path, $"the {bare!.GetType().Name} {value.GetRawText()}", "Write a string or $null instead.");
        if (!value.IsContainer)
            return value;

        Limits.EnsureStack();
        var children = new List<Child>();
        foreach (Child child in value.Children)
        {
            cancellation.ThrowIfCancellationRequested();
            children.Add(child.IsMember
                ? new Child(child.Name, Copy(child.Value, path.Append(child.Name.GetString())))
                : new Child(child.Index, Copy(child.Value, path.Append(child.Index))));
        }

        // A hashtable's order differs from one process to the next, and the same script should write the same file.
        if (bare!.GetType() == typeof(Hashtable))
            children.Sort((x, y) => string.CompareOrdinal(x.Name.GetString(), y.Name.GetString()));
        return value.Type == JsonType.Object ? ComputedValue.ObjectOf(children) : ComputedValue.ArrayOf(children.ConvertAll(child => child.Value));
    }

    private ConversionFailedException Unfit(NormalizedPath path, string what, string advice)
    {
        string verb = ReferenceEquals(path, NormalizedPath.Root) ? "is" : $"holds, at {Printable.Of(path.ToString(), 200)},";
        return new($"{origin} {verb} {what}, which JSON has no way to write. {advice}");
    }
}
