using System.Collections;
using JsonPathTools.Edits;
using JsonPathTools.Errors;
using JsonPathTools.LiveObjects;
using JsonPathTools.Values;

namespace JsonPathTools.Editing;

/// <summary>
/// Makes the result of an edit of a live object. The containers on the way to a change are copied; everything beside
/// that way is shared with the original, unread. The original itself is never changed.
/// </summary>
internal sealed class EditedCopy(CancellationToken cancellation)
{
    // One object may stand in many places of a -Transform's output.
    private readonly Dictionary<NewValue, object> _made = [];

    /// <summary>The root is a copy even if nothing has changed, so that a caller may always assign to it.</summary>
    public object? Of(TreeSite root) =>
        root.Replacement is null && CollectionCopy.IsCollection(LiveValue.Unwrap(ObjectOf(root.Value)))
            ? Copy(root, inHashtable: false)
            : Of(root, inHashtable: false);

    private static object? ObjectOf(Node value) => (value.Source as LiveValue)?.Value;

    private static bool HoldsHashtables(Node model, JsonType type, bool inHashtable) =>
        LiveValue.Unwrap(ObjectOf(model)) is IDictionary
        || (inHashtable && (type == JsonType.Array || model.Source is not LiveValue));

    // The type that Get-JsonValue would give, unless that loses digits.
    private static object NumberOf(Node value)
    {
        if (LiveValue.Unwrap(ObjectOf(value)) is decimal given)
            return given;
        JsonNumber number = value.GetNumber();
        object converted = number.ToObject();
        if (converted is not double nearest || number.Equals(new JsonNumber(nearest)))
            return converted;
        if (number.TryGetDecimal(out decimal exact))
            return exact;
        throw new ConversionFailedException(
            $"No .NET number holds all the digits of {Printable.Of(value.GetRawText(), 60)}, so it cannot go into an "
            + "object. Give it as a string, or edit the JSON text instead.");
    }

    private static Node ChildOf(Node container, string? name, long index)
    {
        if (!container.Exists)
            return default;
        if (name is null)
            return container.TryGetElement(index, out Node element) ? element : default;
        return container.TryGetMember(new EncodedString(name), out Child member) ? member.Value : default;
    }

    private object? Of(TreeSite site, bool inHashtable)
    {
        if (site.Replacement is { } replacement)
            return Make(replacement, site.Value, inHashtable);
        return site.HasChanges ? Copy(site, inHashtable) : Keep(site.Value, inHashtable);
    }

    private object? Keep(Node value, bool inHashtable) =>
        Make(NewValue.Of(Origin.OfRoot(value)), replaced: default, inHashtable);

    private object Copy(TreeSite container, bool inHashtable)
    {
        Limits.EnsureStack();
        bool holdsHashtables = HoldsHashtables(container.Value, container.Value.Type, inHashtable);
        List<string?> names = [];
        List<object?> items = [];
        long ordinal = 0;
        int inserted = 0;
        foreach ((string? name, object? item) in ItemsOf(container.Value, holdsHashtables))
        {
            cancellation.ThrowIfCancellationRequested();
            InsertUpTo(ordinal);
            TreeSite? child = container.Find(name, ordinal);
            ordinal++;
            if (child is { IsRemoved: true })
                continue;
            names.Add(child?.NewName ?? name);
            items.Add(child is { HasChanges: true } or { Replacement: not null } ? Of(child, holdsHashtables) : item);
        }

        InsertUpTo(long.MaxValue);
        return Assemble(container.Value.Type, container.Value, names, items, inHashtable);

        void InsertUpTo(long last)
        {
            for (; inserted < container.Insertions.Count && container.Insertions[inserted].Ordinal <= last; inserted++)
            {
                NewChild child = container.Insertions[inserted].Child;
                names.Add(child.Name);
                items.Add(Make(child.Value, replaced: default, holdsHashtables));
            }
        }
    }

    // The user's own objects, and not nodes: making a node of a JsonElement would read all of it.
    private IEnumerable<(string? Name, object? Item)> ItemsOf(Node container, bool holdsHashtables)
    {
        object? live = ObjectOf(container);
        if (live is not null && container.Type == JsonType.Object)
            return LiveMembers.Of(live).Select(member => ((string?)member.Key, member.Value));
        if (LiveValue.Unwrap(live) is IList list)
            return list.Cast<object?>().Select(element => ((string?)null, element));
        return ValueSnapshot.ChildrenInOrder(container).Select(
            child => (child.IsMember ? child.Name.GetString() : null, Keep(child.Value, holdsHashtables)));
    }

    /// <param name="replaced">The old value in its place, if any. A new container takes its type.</param>
    private object? Make(NewValue value, Node replaced, bool inHashtable)
    {
        cancellation.ThrowIfCancellationRequested();
        Node node = value.Node;
        if (value.Origin is not null && node.Source is LiveValue original)
            return original.Value;
        return node.Type switch
        {
            JsonType.Null => null,
            JsonType.Boolean => node.GetBoolean(),
            JsonType.String => node.GetString(),
            JsonType.Number => NumberOf(node),
            _ => _made.GetValueOrDefault(value) ?? MakeContainer(value, replaced, inHashtable),
        };
    }

    private object MakeContainer(NewValue value, Node replaced, bool inHashtable)
    {
        Limits.EnsureStack();
        JsonType type = value.Node.Type;
        Node model = value.Origin?.Value is { Source: LiveValue } original ? original : replaced;
        if (model.Exists && model.Type != type)
            model = default;

        bool holdsHashtables = HoldsHashtables(model, type, inHashtable);
        List<string?> names = [];
        List<object?> items = [];
        foreach ((string? name, NewValue child) in value.ListDistinctChildren())
        {
            names.Add(name);
            Node old = child.Node.IsContainer ? ChildOf(model, name, items.Count) : default;
            items.Add(Make(child, old, holdsHashtables));
        }

        object made = Assemble(type, model, names, items, inHashtable);
        if (value is { Origin: not null, Children: not null })
            _made[value] = made;
        return made;
    }

    private object Assemble(JsonType type, Node model, List<string?> names, List<object?> items, bool inHashtable) =>
        type == JsonType.Array
            ? CollectionCopy.ListLike(LiveValue.Unwrap(ObjectOf(model)), [.. items])
            : CollectionCopy.ObjectLike(ObjectOf(model), [.. names!], [.. items], inHashtable, cancellation);
}
