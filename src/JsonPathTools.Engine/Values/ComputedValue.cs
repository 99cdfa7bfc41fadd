using System.Runtime.CompilerServices;

namespace JsonPathTools.Values;

/// <summary>A value that stands in no document: a literal, or the result of a function.</summary>
internal sealed class ComputedValue : NodeSource
{
    private readonly JsonType _type;
    private readonly object? _content;
    private readonly string? _spelling;

    private ComputedValue(JsonType type, object? content, string? spelling = null)
    {
        _type = type;
        _content = content;
        _spelling = spelling;
    }

    public static Node Null { get; } = Create(JsonType.Null, null);

    private static NodeSource Booleans { get; } = new ComputedValue(JsonType.Boolean, null);

    // These two hold their value in the node's id, so they cost no allocation.
    private static NodeSource Integers { get; } = new ComputedValue(JsonType.Number, null);

    public static Node Of(bool value) => new(Booleans, value ? 1 : 0);

    public static Node Of(long value) => new(Integers, value);

    public static Node Of(JsonNumber value) => Create(JsonType.Number, value);

    public static Node Of(string value) => Create(JsonType.String, value);

    /// <summary>A number with the JSON text that it was read from, such as 1.50.</summary>
    public static Node Of(JsonNumber value, string spelling) =>
        new(new ComputedValue(JsonType.Number, value, spelling), 0);

    /// <summary>A string with the JSON text that it was read from, quotes and escapes included.</summary>
    public static Node Of(string value, string spelling) => new(new ComputedValue(JsonType.String, value, spelling), 0);

    public static Node ArrayOf(IReadOnlyList<Node> elements) => Create(JsonType.Array, elements);

    /// <summary>An object of members whose names are distinct.</summary>
    public static Node ObjectOf(IReadOnlyList<Child> members) => Create(JsonType.Object, members);

    [MethodImpl(Hot.Path)]
    public override JsonType TypeOf(long id) => _type;

    [MethodImpl(Hot.Path)]
    public override bool GetBoolean(long id) => id != 0;

    [MethodImpl(Hot.Path)]
    public override JsonNumber GetNumber(long id) => _content is JsonNumber number ? number : new JsonNumber(id);

    [MethodImpl(Hot.Path)]
    public override string GetString(long id) => (string)_content!;

    public override string? GetRawText(long id) => _spelling ?? base.GetRawText(id);

    public override Node Detach(long id) => _content switch
    {
        IReadOnlyList<Node> elements => ArrayOf([.. elements.Select(element => element.Detach())]),
        IReadOnlyList<Child> members =>
            ObjectOf([.. members.Select(member => new Child(member.Name.Detach(), member.Value.Detach()))]),
        _ => new Node(this, id),
    };

    public override bool TryGetElement(long id, long index, out Node element)
    {
        element = _content is IReadOnlyList<Node> elements && index < elements.Count ? elements[(int)index] : default;
        return element.Exists;
    }

    public override bool MoveNext(ref ChildCursor cursor)
    {
        if (TryGetElement(0, cursor.Ordinal, out Node element))
            cursor.Current = new Child(cursor.Ordinal, element);
        else if (_content is IReadOnlyList<Child> members && cursor.Ordinal < members.Count)
            cursor.Current = members[(int)cursor.Ordinal];
        else
            return false;
        return true;
    }

    private static Node Create(JsonType type, object? content) => new(new ComputedValue(type, content), 0);
}
