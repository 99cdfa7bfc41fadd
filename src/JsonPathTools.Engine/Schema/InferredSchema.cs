using JsonPathTools.Errors;
using JsonPathTools.Values;

namespace JsonPathTools.Schema;

/// <summary>What all the values seen at one place have in common, as JSON Schema 2020-12: types, required names and array items.</summary>
internal sealed class InferredSchema(CancellationToken cancellation)
{
    private const string Dialect = "https://json-schema.org/draft/2020-12/schema";

    private readonly List<InferredSchema> _properties = [];
    private NameIndex? _names;
    private InferredSchema? _items;
    private int _typeBits;
    private bool _hasFraction;
    private long _objects;

    /// <summary>How many values were seen.</summary>
    public long Count { get; private set; }

    public void Add(Node value)
    {
        cancellation.ThrowIfCancellationRequested();
        JsonType type = value.Type;
        _typeBits |= 1 << (int)type;
        Count++;
        if (type == JsonType.Number)
            _hasFraction = _hasFraction || !IsSpelledAsInteger(value.GetNumber());
        else if (type == JsonType.Array)
            AddElements(value);
        else if (type == JsonType.Object)
            AddMembers(value);
    }

    public Node ToDocument() => Describe([Keyword("$schema", ComputedValue.Of(Dialect))]);

    // 5.0 is an integer to a validator, but its writer meant a field that can hold 5.5. Past decimal's range, Test-Json fails on "integer".
    private static bool IsSpelledAsInteger(JsonNumber number) =>
        number.IsInt64 || (Math.Abs(number.ToDouble()) is > 1e18 and < 1e28 && !number.ToString().AsSpan().ContainsAny(".eE"));

    private static Child Keyword(string name, Node value) => new(ComputedValue.Of(name), value);

    private void AddElements(Node array)
    {
        Limits.EnsureStack();
        foreach (Child element in array.Children)
            (_items ??= new InferredSchema(cancellation)).Add(element.Value);
    }

    private void AddMembers(Node value)
    {
        Limits.EnsureStack();
        _objects++;
        _names ??= new NameIndex();
        int number = NameIndex.Start;
        foreach (Child member in value.Children)
        {
            number = _names.NumberOf(member.Name, number);
            if (number == _properties.Count)
                _properties.Add(new InferredSchema(cancellation));
            _properties[number].Add(member.Value);
        }
    }

    private Node Describe(List<Child> keywords)
    {
        Limits.EnsureStack();
        keywords.Add(Keyword("type", DescribeTypes()));
        List<Child> properties = [];
        List<Node> required = [];
        for (int i = 0; i < _properties.Count; i++)
        {
            properties.Add(Keyword(_names![i], _properties[i].Describe([])));
            if (_properties[i].Count == _objects)
                required.Add(properties[i].Name);
        }

        if (properties.Count > 0)
            keywords.Add(Keyword("properties", ComputedValue.ObjectOf(properties)));
        if (required.Count > 0)
            keywords.Add(Keyword("required", ComputedValue.ArrayOf(required)));
        if (_items is not null)
            keywords.Add(Keyword("items", _items.Describe([])));
        return ComputedValue.ObjectOf(keywords);
    }

    private Node DescribeTypes()
    {
        List<Node> names = [];
        for (JsonType type = JsonType.Object; type >= JsonType.Null; type--)
        {
            if ((_typeBits & (1 << (int)type)) != 0)
                names.Add(ComputedValue.Of(type == JsonType.Number && !_hasFraction ? "integer" : type.ToString().ToLowerInvariant()));
        }

        return names is [Node only] ? only : ComputedValue.ArrayOf(names);
    }
}
