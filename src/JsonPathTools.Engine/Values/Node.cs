namespace JsonPathTools.Values;

/// <summary>
/// A handle on one JSON value, wherever it lives: in text, in a live object, or in a function's result.
/// Everything that reads values reads nodes, so every kind of input gives the same answers.
/// The default node stands for "no value". A node of text is valid until its reader moves to the next document, and on
/// that reader's thread alone; to keep one for longer, <see cref="Detach"/> it.
/// </summary>
internal readonly struct Node(NodeSource source, long id)
{
    public NodeSource Source { get; } = source;

    public long Id { get; } = id;

    public bool Exists => Source is not null;

    public JsonType Type => Source.TypeOf(Id);

    public bool IsContainer => Type >= JsonType.Array;

    /// <summary>The elements of an array, or the members of an object; of duplicate names, the one that wins.</summary>
    public ChildCursor Children => new(this, ChildMode.Distinct);

    /// <summary>The children as they are written, duplicates included.</summary>
    public ChildCursor WrittenChildren => new(this, ChildMode.Written);

    /// <summary>Counts <see cref="Children"/>, which takes a pass over them.</summary>
    public long CountChildren() => Source.CountChildren(Id);

    /// <summary>The values of <see cref="Children"/>, as a list.</summary>
    public List<Node> ToElements()
    {
        List<Node> elements = [];
        foreach (Child element in Children)
            elements.Add(element.Value);
        return elements;
    }

    public bool GetBoolean() => Source.GetBoolean(Id);

    public JsonNumber GetNumber() => Source.GetNumber(Id);

    public string GetString() => Source.GetString(Id);

    /// <summary>Whether a string stands for a date or version object.</summary>
    public StringKind StringKind => Source.StringKindOf(Id);

    /// <summary>
    /// Whether this string is <paramref name="text"/>, without decoding it where the source can tell.
    /// </summary>
    public bool StringEquals(EncodedString text) => Source.StringEquals(Id, text);

    /// <summary>
    /// The value's JSON bytes as written, if it is text and lies on one page. They last until another node is read.
    /// </summary>
    public bool TryGetText(out ReadOnlySpan<byte> text) => Source.TryGetText(Id, out text);

    /// <summary>
    /// A string's characters as UTF-8, if it is text without escapes. They last until another node is read.
    /// </summary>
    public bool TryGetUtf8(out ReadOnlySpan<byte> content) => Source.TryGetUtf8(Id, out content);

    /// <summary>The same value and spelling, copied out of its page: it stays valid, and on any thread.</summary>
    public Node Detach() => Exists ? Source.Detach(Id) : this;

    /// <summary>
    /// Promises that this array's elements are read once, in order, and nothing before the current one afterwards.
    /// True if the source will let their text go as it is passed, as a pipe's or an archive's does.
    /// </summary>
    public bool PassOnce() => Source.PassOnce(Id);

    /// <summary>Whether part of this document has been let go, after <see cref="PassOnce"/>.</summary>
    public bool IsPassed => Source.IsPassed(Id);

    /// <summary>Whether the value stands in a text, with a spelling and comments of its own.</summary>
    public bool IsText => Source is { IsText: true };

    /// <summary>The line on which the value starts, if it is text.</summary>
    public long? FindLine() => Source.LineOf(Id);

    /// <summary>As <see cref="TryGetText"/>, but only for text that is known to be RFC 8259 without blanks.</summary>
    public bool TryGetCompactText(out ReadOnlySpan<byte> text) => Source.TryGetCompactText(Id, out text);

    /// <summary>The value of a member; the default node if there is none, or if this is no object.</summary>
    public Node MemberValue(EncodedString name) => Source.MemberValue(Id, name);

    /// <summary>Looks up a member of an object.</summary>
    public bool TryGetMember(EncodedString name, out Child member) => Source.TryGetMember(Id, name, out member);

    /// <summary>Looks up an element of an array; <paramref name="index"/> is not negative.</summary>
    public bool TryGetElement(long index, out Node element) => Source.TryGetElement(Id, index, out element);
}
