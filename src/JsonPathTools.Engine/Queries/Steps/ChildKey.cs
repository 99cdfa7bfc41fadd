using System.Globalization;
using System.Runtime.CompilerServices;
using JsonPathTools.Paths;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>The name or index of one child, ready to be looked up. A number after a dot has both.</summary>
internal sealed class ChildKey
{
    private readonly KeyMatch _keyMatch;
    private readonly bool _isPlainName;

    public ChildKey(string name, KeyMatch keyMatch)
    {
        Name = new EncodedString(name);
        _keyMatch = keyMatch;
        _isPlainName = keyMatch == KeyMatch.Exact;
    }

    public ChildKey(long index, bool isAlsoName = false)
    {
        Index = index;
        Name = isAlsoName ? new EncodedString(index.ToString(CultureInfo.InvariantCulture)) : null;
    }

    public EncodedString? Name { get; }

    /// <summary>A negative index counts from the end.</summary>
    public long? Index { get; }

    /// <summary>Under -Delimiter: what joins this key to the one before it, perhaps inside one name.</summary>
    public string? Delimiter { get; init; }

    /// <summary>Whether only the very name matches.</summary>
    public bool IsExact => _keyMatch == KeyMatch.Exact;

    /// <summary>Whether two names have the same letters and digits, whatever their case.</summary>
    public static bool AreSimilar(string left, string right)
    {
        int i = 0, j = 0;
        bool hasLetters = false;
        while (true)
        {
            while (i < left.Length && !Counts(left[i]))
                i++;
            while (j < right.Length && !Counts(right[j]))
                j++;
            if (i == left.Length || j == right.Length)
                return hasLetters && i == left.Length && j == right.Length;
            if (char.ToUpperInvariant(left[i++]) != char.ToUpperInvariant(right[j++]))
                return false;
            hasLetters = true;
        }

        static bool Counts(char c) => char.IsLetterOrDigit(c) || char.IsSurrogate(c);
    }

    /// <summary>The value at the end of these keys; the default node if one is missing.</summary>
    [MethodImpl(Hot.Inline)]
    public static Node Follow(ChildKey[] keys, Node start)
    {
        Node node = start;
        foreach (ChildKey key in keys)
        {
            node = key.ValueIn(node);
            if (!node.Exists)
                break;
        }

        return node;
    }

    /// <summary>The child's value; the default node if there is none.</summary>
    [MethodImpl(Hot.Inline)]
    public Node ValueIn(Node parent)
    {
        if (!_isPlainName)
            return TryFind(parent, out Child child) ? child.Value : default;
        return parent.MemberValue(Name!);
    }

    [MethodImpl(Hot.Loop)]
    public bool TryFind(Node parent, out Child child)
    {
        JsonType type = parent.Type;
        if (type == JsonType.Object && Name is not null)
            return parent.TryGetMember(Name, out child) || (!IsExact && TryFindLoosely(parent, Name.Text, out child));

        child = default;
        if (type != JsonType.Array || Index is not { } index)
            return false;
        if (index < 0)
            index += parent.CountChildren();
        if (index < 0 || !parent.TryGetElement(index, out Node element))
            return false;
        child = new Child(index, element);
        return true;
    }

    /// <summary>Whether a member of that name would match.</summary>
    public bool Accepts(string name) => Name is { Text: var own } && _keyMatch switch
    {
        KeyMatch.Exact => name == own,
        KeyMatch.IgnoreCase => name.Equals(own, StringComparison.OrdinalIgnoreCase),
        _ => name.Equals(own, StringComparison.OrdinalIgnoreCase) || AreSimilar(name, own),
    };

    public override string ToString() => Index is null
        ? PathPrinter.Name(Name!.Text)
        : Name is null ? string.Create(CultureInfo.InvariantCulture, $"[{Index}]") : "." + Name.Text;

    // The first name that differs only by case, or else the first that is similar.
    private bool TryFindLoosely(Node parent, string wanted, out Child found)
    {
        found = default;
        foreach (Child member in parent.Children)
        {
            string name = member.Name.GetString();
            if (name.Equals(wanted, StringComparison.OrdinalIgnoreCase))
            {
                found = member;
                break;
            }

            if (_keyMatch == KeyMatch.Similar && !found.IsMember && AreSimilar(name, wanted))
                found = member;
        }

        return found.IsMember;
    }
}
