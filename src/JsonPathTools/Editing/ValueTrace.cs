using System.Collections;
using System.Management.Automation;
using System.Reflection;
using JsonPathTools.Conversion;
using JsonPathTools.Edits;
using JsonPathTools.Errors;
using JsonPathTools.LiveObjects;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Editing;

/// <summary>
/// Follows the parts of one match through a script. Each part becomes a .NET object of its own, and PowerShell passes
/// objects on as they are. So an object's identity in the output tells which part it was, wherever it has gone.
/// </summary>
internal sealed class ValueTrace(CancellationToken cancellation)
{
    private static readonly ValueSnapshot Output = new("The output of -Transform");

    private readonly Dictionary<object, Part> _partOfItem = new(ReferenceEqualityComparer.Instance);
    private Dictionary<object, Part>? _partOfLiveObject;

    // A typed array boxes its elements anew each time, so those are known only by value.
    private HashSet<object>? _liveStructs;

    /// <summary>What the script gets. It may change that freely: the collections of a live object are copies.</summary>
    public object? Give(NewValue match) => Build(match, inHashtable: false).Item;

    /// <summary>The script's output as a value whose parts know their origins.</summary>
    public NewValue Take(Node output)
    {
        try
        {
            return Read(output, NormalizedPath.Root, expected: null);
        }
        catch (LimitExceededException error)
        {
            throw Output.Endless(error);
        }
    }

    private static bool IsScriptClass(object? bare) => bare?.GetType().Assembly.IsDynamic == true;

    private static object CopyOfInstance(object instance, string[] names, object?[] items)
    {
        const BindingFlags Hidden = BindingFlags.Instance | BindingFlags.NonPublic;
        object copy = typeof(object).GetMethod(nameof(MemberwiseClone), Hidden)!.Invoke(instance, null)!;
        foreach (PropertyInfo property in instance.GetType().GetProperties())
        {
            int index = Array.IndexOf(names, property.Name);
            if (index >= 0 && property.CanWrite && property.PropertyType.IsInstanceOfType(items[index]))
                property.SetValue(copy, items[index]);
        }

        return copy;
    }

    private Part Build(NewValue value, bool inHashtable)
    {
        cancellation.ThrowIfCancellationRequested();
        Node node = value.Node;
        object? original = (node.Source as LiveValue)?.Value, bare = LiveValue.Unwrap(original);
        if (bare is not null && _partOfLiveObject?.GetValueOrDefault(bare) is { } shared)
        {
            shared.IsShared = true;
            return shared;
        }

        var part = new Part(value) { Item = original };
        if (node.IsContainer && (bare is null || CollectionCopy.IsCollection(bare) || IsScriptClass(bare)))
            BuildContainer(part, bare, inHashtable);
        else if (node.Source is not LiveValue)
            part.Item = node.Type == JsonType.Boolean ? node.GetBoolean() : PowerShellValue.From(node);

        if (bare is ValueType)
        {
            _liveStructs ??= [];
            _liveStructs.Add(bare);
        }

        // All empty strings are one object.
        if (LiveValue.Unwrap(part.Item) is { } item and not "")
            _partOfItem[item] = part;
        return part;
    }

    private void BuildContainer(Part part, object? bare, bool inHashtable)
    {
        Limits.EnsureStack();
        if (bare is not null)
        {
            // Until the copy is made, a cycle back to it gets the original.
            _partOfLiveObject ??= new(ReferenceEqualityComparer.Instance);
            _partOfLiveObject[bare] = part;
            _partOfItem[bare] = new Part(part.Value);
        }

        bool isArray = part.Value.Node.Type == JsonType.Array;
        List<NewChild> children = part.Value.ListDistinctChildren();
        if (ValueSnapshot.IsUnordered(bare))
            children.Sort((x, y) => string.CompareOrdinal(x.Name, y.Name));
        part.Names = isArray ? [] : [.. children.Select(member => member.Name!)];
        bool holdsHashtables = bare is IDictionary || (inHashtable && isArray);
        part.Children = children.ConvertAll(child => Build(child.Value, holdsHashtables));
        object?[] items = [.. part.Children.Select(child => child.Item)];
        if (isArray)
            part.Item = CollectionCopy.ListLike(bare, items);
        else if (bare is not IEnumerable && IsScriptClass(bare))
            part.Item = CopyOfInstance(bare!, part.Names, items);
        else
            part.Item = CollectionCopy.ObjectLike(part.Item, part.Names, items, inHashtable, cancellation);
    }

    /// <param name="expected">The part that stood in this place of this container before the script ran.</param>
    private NewValue Read(Node output, NormalizedPath path, Part? expected)
    {
        if (output.Source is not LiveValue live)
            return new NewValue(output);
        object? bare = LiveValue.Unwrap(live.Value);
        bool isExpected = expected is not null && ReferenceEquals(LiveValue.Unwrap(expected.Item), bare);
        Part? part = isExpected ? expected : PartOf(bare);
        if (part is { Children: null })
            return part.Value;
        if (part?.Result is { } known)
            return known;
        if (bare is ValueType && _liveStructs?.Contains(bare) == true)
            return NewValue.Of(Origin.OfRoot(LiveValue.From(bare)));

        Output.EnsureWritable(output, path);
        if (!output.IsContainer)
            return new NewValue(output);
        NewValue result = ReadContainer(output, path, part);
        if (part is { IsShared: true })
            part.Result = result;
        return result;
    }

    private Part? PartOf(object? item) => item is null ? null : _partOfItem.GetValueOrDefault(item);

    private NewValue ReadContainer(Node output, NormalizedPath path, Part? part)
    {
        Limits.EnsureStack();
        List<NewChild> children = [];
        bool isUnchanged = part is not null;
        foreach (Child child in ValueSnapshot.ChildrenInOrder(output))
        {
            string? name = child.IsMember ? child.Name.GetString() : null;
            Part? expected = part?.ChildAt(children.Count, name);
            NewValue value = Read(child.Value, ValueSnapshot.PathOf(child, path), expected);
            isUnchanged &= value == expected?.Value;
            children.Add(new NewChild(name, value));
        }

        isUnchanged &= children.Count == part?.Children!.Count;
        return isUnchanged ? part!.Value : NewValue.Container(output.Type, children, part?.Value);
    }

    private sealed class Part(NewValue value)
    {
        public NewValue Value => value;

        /// <summary>The object that the script gets for it.</summary>
        public object? Item { get; set; }

        /// <summary>Null for a scalar, and for a .NET object that is passed as it is.</summary>
        public List<Part>? Children { get; set; }

        public string[] Names { get; set; } = [];

        /// <summary>Whether a live object holds it in several places. It is then read back only once.</summary>
        public bool IsShared { get; set; }

        public NewValue? Result { get; set; }

        public Part? ChildAt(int index, string? name) =>
            index < Children!.Count && (name is null || Names[index] == name) ? Children[index] : null;
    }
}
