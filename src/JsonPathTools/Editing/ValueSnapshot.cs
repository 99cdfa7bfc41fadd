using System.Collections;
using System.Management.Automation;
using System.Security;
using JsonPathTools.Errors;
using JsonPathTools.LiveObjects;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Editing;

/// <summary>
/// Reads a live value through once: to prove that it is JSON, and so that its getters do not run again for each match.
/// </summary>
/// <param name="parameter">Where the value came from, for an error.</param>
internal sealed class ValueSnapshot(string parameter)
{
    /// <summary>A hashtable's order differs between processes, and a script should always write one text.</summary>
    public static bool IsUnordered(object? bare) => bare?.GetType() == typeof(Hashtable);

    public static List<Child> ChildrenInOrder(Node container)
    {
        var children = new List<Child>();
        foreach (Child child in container.Children)
            children.Add(child);
        if (container.Source is LiveValue live && IsUnordered(LiveValue.Unwrap(live.Value)))
            children.Sort((x, y) => string.CompareOrdinal(x.Name.GetString(), y.Name.GetString()));
        return children;
    }

    public static NormalizedPath PathOf(Child child, NormalizedPath container) =>
        child.IsMember ? container.Append(child.Name.GetString()) : container.Append(child.Index);

    public Node Of(Node value)
    {
        try
        {
            return Copy(value, NormalizedPath.Root);
        }
        catch (LimitExceededException error)
        {
            throw Endless(error);
        }
    }

    public ConversionFailedException Endless(LimitExceededException error) =>
        new($"{parameter} cannot become JSON. {error.Message}", error);

    /// <summary>Checks one value, but not its children.</summary>
    public void EnsureWritable(Node value, NormalizedPath path)
    {
        object? bare = LiveValue.Unwrap((value.Source as LiveValue)?.Value);
        if (bare is ScriptBlock)
            throw Unfit(path, "a ScriptBlock", "To compute a value from each match, use Set-JsonValue -Transform.");
        if (bare is SecureString)
            throw Unfit(path, "a SecureString", "Convert it with ConvertFrom-SecureString.");
        if (bare is FileSystemInfo)
            throw Unfit(path, "a file or folder", "Give its FullName, or what Import-JsonDocument reads from it.");
        if (bare is not null && value.Type == JsonType.Number && !value.GetNumber().IsFinite)
            throw Unfit(path, $"the {bare.GetType().Name} {value.GetRawText()}", "Write a string or $null instead.");
    }

    private Node Copy(Node value, NormalizedPath path)
    {
        EnsureWritable(value, path);
        if (value.Source is not LiveValue || !value.IsContainer)
            return value;

        Limits.EnsureStack();
        List<Child> children = ChildrenInOrder(value);
        if (value.Type == JsonType.Array)
            return ComputedValue.ArrayOf(children.ConvertAll(element => Copy(element.Value, PathOf(element, path))));
        return ComputedValue.ObjectOf(
            children.ConvertAll(member => new Child(member.Name, Copy(member.Value, PathOf(member, path)))));
    }

    private ConversionFailedException Unfit(NormalizedPath path, string what, string advice)
    {
        bool isWhole = ReferenceEquals(path, NormalizedPath.Root);
        string verb = isWhole ? "is" : $"holds, at {Printable.Of(path.ToString(), 200)},";
        return new($"{parameter} {verb} {what}, which JSON has no way to write. {advice}");
    }
}
