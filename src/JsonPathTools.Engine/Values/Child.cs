namespace JsonPathTools.Values;

/// <summary>A member of an object, with its name as a string node, or an element of an array, with its index.</summary>
internal readonly struct Child
{
    // An element has no name, so its index takes the place of the name's id.
    private readonly Node _key;

    public Child(Node name, Node value)
    {
        _key = name;
        Value = value;
    }

    public Child(long index, Node value)
        : this(new Node(null!, index), value)
    {
    }

    public Node Value { get; }

    public bool IsMember => _key.Exists;

    public Node Name => _key;

    public long Index => _key.Id;
}
