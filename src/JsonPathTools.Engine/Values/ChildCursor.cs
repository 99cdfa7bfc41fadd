namespace JsonPathTools.Values;

internal enum ChildMode : byte
{
    /// <summary>One member a name: the last, in its own place, as in ConvertFrom-Json.</summary>
    Distinct,

    /// <summary>As <see cref="Distinct"/>, but the source may leave out scalars.</summary>
    Containers,

    /// <summary>Every member as written.</summary>
    Written,
}

/// <summary>Walks a container's children without allocating. A scalar has none.</summary>
internal struct ChildCursor(Node parent, ChildMode mode)
{
    public readonly Node Parent = parent;
    public readonly ChildMode Mode = mode;

    /// <summary>How many children came before the one that the source is asked for.</summary>
    public long Ordinal = -1;

    /// <summary>Noted by a source that would otherwise have to go back to the parent to know.</summary>
    public bool IsInObject;

    /// <summary>Anything more that the source needs between steps.</summary>
    public object? State;

    public Child Current { get; set; }

    public readonly ChildCursor GetEnumerator() => this;

    public bool MoveNext()
    {
        Ordinal++;
        return Parent.Source.MoveNext(ref this);
    }

    /// <summary>For a source whose <see cref="State"/> is an enumerator of the children.</summary>
    public bool MoveNextListed()
    {
        var children = (IEnumerator<Child>)State!;
        bool hasNext = children.MoveNext();
        if (hasNext)
            Current = children.Current;
        return hasNext;
    }
}
