using System.Collections;
using System.Management.Automation;
using JsonPathTools.LiveObjects;
using JsonPathTools.Values;

namespace JsonPathTools.Completion;

/// <summary>
/// A live container as completion may see it: only what is stored, since a getter or an enumerator can be the user's
/// code. A computed property shows its name, and null.
/// </summary>
internal sealed class StoredValue(object value, JsonType type) : NodeSource
{
    public static Node From(object? value) => LiveValue.Unwrap(value) switch
    {
        IDocumentHolder holder => holder.Root,
        IDictionary dictionary when IsBuiltIn(dictionary) => new Node(new StoredValue(dictionary, JsonType.Object), 0),
        IList list when IsBuiltIn(list) => new Node(new StoredValue(list, JsonType.Array), 0),
        var bare when LiveScalars.TypeOf(bare) is not null => LiveValue.From(bare),
        _ => new Node(new StoredValue(value!, JsonType.Object), 0),
    };

    public static bool IsBuiltIn(object collection) => collection is Array
        || collection.GetType().Namespace is "System.Collections" or "System.Collections.Generic"
            or "System.Collections.Specialized" or "System.Management.Automation";

    /// <summary>What <c>$owner.name</c> gives, if that is stored.</summary>
    public static object? StoredIn(object? owner, string name) => LiveValue.Unwrap(owner) switch
    {
        IDictionary dictionary when IsBuiltIn(dictionary) => dictionary[name],
        PSObject custom when name is not "" => (custom.Properties[name] as PSNoteProperty)?.Value,
        _ => null,
    };

    public override JsonType TypeOf(long id) => type;

    public override bool GetBoolean(long id) => throw new InvalidOperationException();

    public override JsonNumber GetNumber(long id) => throw new InvalidOperationException();

    public override string GetString(long id) => throw new InvalidOperationException();

    public override bool MoveNext(ref ChildCursor cursor)
    {
        cursor.State ??= Children().GetEnumerator();
        return cursor.MoveNextListed();
    }

    private IEnumerable<Child> Children() => value switch
    {
        IList list when type == JsonType.Array =>
            list.Cast<object?>().Select((item, index) => new Child(index, From(item))),
        IDictionary dictionary when IsBuiltIn(dictionary) =>
            dictionary.Keys.OfType<string>().Select(name => Member(name, dictionary[name])),
        _ => PSObject.AsPSObject(value).Properties
            .Select(property => Member(property.Name, (property as PSNoteProperty)?.Value)),
    };

    private static Child Member(string name, object? stored) => new(ComputedValue.Of(name), From(stored));
}
