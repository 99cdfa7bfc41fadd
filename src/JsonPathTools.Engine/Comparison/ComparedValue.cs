using JsonPathTools.Values;

namespace JsonPathTools.Comparison;

/// <summary>
/// A value read for comparing. Matching elements visits values many times and in no order, which a tree with a hash at
/// each level answers in constant time. Only small values become trees, and only the latest of those are held; the
/// others are read again when they are needed. The children of a large value come from a <see cref="ChildStream"/>.
/// </summary>
internal sealed class ComparedValue(Side side, Node node, string? name, long index, ulong place)
{
    private const int FewMembers = 8;

    private ComparedValue[]? _children = [];
    private Dictionary<string, ComparedValue>? _membersByName;
    private Digest? _digest;

    public Side Side => side;

    public Node Node => node;

    public JsonType Type { get; } = node.Type;

    public bool IsContainer => Type >= JsonType.Array;

    /// <summary>The name of a member; null for an element or the root.</summary>
    public string? Name => name;

    /// <summary>The position among the parent's children in the document.</summary>
    public long Index => index;

    /// <summary>A hash of the path from the root, by which <see cref="Exclusions"/> knows a value.</summary>
    public ulong Place => place;

    /// <summary>A bool, a <see cref="JsonNumber"/> or a string; null for the other types.</summary>
    public object? Scalar { get; init; }

    /// <summary>An excluded element leaves its array. A member stays, to hide its namesake on the other side.</summary>
    public bool IsExcluded { get; init; }

    public Placeholder? Placeholder { get; init; }

    /// <summary>Whether it is no difference if the other side lacks this member.</summary>
    public bool IsOptional =>
        IsExcluded || Placeholder is { MayBeMissing: true } || (side.Options.NullAsMissing && Type == JsonType.Null);

    /// <summary>Whether the value is too large for a tree. It then has no <see cref="Children"/>.</summary>
    public bool IsLarge { get; set; }

    public bool IsHeld => _children is not null;

    public ComparedValue[] Children => _children ?? side.ReadAgain(this);

    /// <summary>For a large value, this takes a pass over it.</summary>
    public Digest Digest => _digest ??= Digest.Of(this);

    public int Hash => Digest.Hash;

    /// <summary>The children of a value of any size.</summary>
    public IEnumerable<ComparedValue> ReadChildren() => IsLarge ? new ChildStream(this).ReadRest() : Children;

    public void Hold(ComparedValue[] children)
    {
        _children = children;
        _digest ??= Digest.Of(this);
    }

    public void LetGo() => (_children, _membersByName) = (null, null);

    /// <summary>Looks up a member, first at <paramref name="likelyIndex"/>: most sides have one order.</summary>
    public ComparedValue? Member(string wanted, long likelyIndex = 0)
    {
        ComparedValue[] members = Children;
        if (likelyIndex < members.Length && members[likelyIndex].Name == wanted)
            return members[likelyIndex];
        if (members.Length > FewMembers)
        {
            _membersByName ??= members.ToDictionary(member => member.Name!);
            return _membersByName.GetValueOrDefault(wanted);
        }

        foreach (ComparedValue member in members)
        {
            if (member.Name == wanted)
                return member;
        }

        return null;
    }
}
