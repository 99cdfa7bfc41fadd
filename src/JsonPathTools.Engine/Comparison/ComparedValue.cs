using JsonPathTools.Errors;
using JsonPathTools.Values;

namespace JsonPathTools.Comparison;

/// <summary>
/// A value read once for comparing. Matching elements visits values many times and in no order,
/// which a tree with a hash at each level answers in constant time, and streamed text does not.
/// </summary>
internal sealed class ComparedValue
{
    private const int FewMembers = 8;

    private Dictionary<string, ComparedValue>? _membersByName;

    public ComparedValue(Node node, CancellationToken cancellation)
        : this(node, [], [], cancellation)
    {
    }

    private ComparedValue(Node node, List<ComparedValue> pending, Dictionary<string, string> names, CancellationToken cancellation)
    {
        Node = node;
        Type = node.Type;
        Scalar = Type switch
        {
            JsonType.Boolean => node.GetBoolean(),
            JsonType.Number => node.GetNumber(),
            JsonType.String => node.GetString(),
            _ => null,
        };
        if (!IsContainer)
            return;

        Limits.EnsureStack();
        int first = pending.Count;
        foreach (Child child in node.Children)
        {
            cancellation.ThrowIfCancellationRequested();
            string? name = child.IsMember ? child.Name.GetString() : null;
            if (name is not null && !names.TryAdd(name, name))
                name = names[name];
            var value = new ComparedValue(child.Value, pending, names, cancellation) { Name = name, Index = pending.Count - first };
            pending.Add(value);
        }

        Children = new ComparedValue[pending.Count - first];
        pending.CopyTo(first, Children, 0, Children.Length);
        pending.RemoveRange(first, Children.Length);
    }

    public Node Node { get; }

    public JsonType Type { get; }

    public bool IsContainer => Type >= JsonType.Array;

    /// <summary>A bool, a <see cref="JsonNumber"/> or a string; null for the other types.</summary>
    public object? Scalar { get; }

    /// <summary>The name of a member; null for an element or the root.</summary>
    public string? Name { get; private init; }

    /// <summary>The place among the parent's children in the document.</summary>
    public int Index { get; private init; }

    public ComparedValue[] Children { get; private set; } = [];

    /// <summary>An excluded element leaves its array. An excluded member stays, since it also hides its namesake on the other side.</summary>
    public bool IsExcluded { get; set; }

    public Placeholder? Placeholder { get; private set; }

    /// <summary>Whether it is no difference if the other side lacks this member.</summary>
    public bool IsOptional { get; private set; }

    /// <summary>Whether neither this value nor one inside is a placeholder or an excluded member.</summary>
    public bool IsLiteral { get; private set; }

    /// <summary>The same for values that are equal but for what the options overlook on both sides alike.</summary>
    public int Hash { get; private set; }

    /// <summary>Looks up a member, first at <paramref name="likelyIndex"/>: the other side mostly has the same order.</summary>
    public ComparedValue? Member(string name, int likelyIndex = 0)
    {
        if (likelyIndex < Children.Length && Children[likelyIndex].Name == name)
            return Children[likelyIndex];
        if (Children.Length > FewMembers)
            return (_membersByName ??= Children.ToDictionary(member => member.Name!)).GetValueOrDefault(name);
        foreach (ComparedValue member in Children)
        {
            if (member.Name == name)
                return member;
        }

        return null;
    }

    /// <summary>Applies the options and computes the hashes, once the exclusions are marked.</summary>
    public void Prepare(CompareOptions options, bool isReference)
    {
        if (isReference && options.Placeholders && !IsExcluded && Scalar is string text)
            Placeholder = Placeholder.Parse(text, options.Cancellation);
        IsOptional = IsExcluded || Placeholder is { MayBeMissing: true } || (options.NullAsMissing && Type == JsonType.Null);
        IsLiteral = !IsExcluded && Placeholder is null;
        int? scalarHash = Scalar is string spelled ? TypedString.HashOf(spelled) : Scalar?.GetHashCode();
        Hash = HashCode.Combine(Type, options.IgnoreValue ? null : scalarHash);
        if (!IsContainer || IsExcluded)
            return;

        Limits.EnsureStack();
        options.Cancellation.ThrowIfCancellationRequested();
        if (Type == JsonType.Array && Array.Exists(Children, element => element.IsExcluded))
            Children = Array.FindAll(Children, element => !element.IsExcluded);
        for (int i = 0; i < Children.Length; i++)
        {
            ComparedValue child = Children[i];
            child.Prepare(options, isReference);
            IsLiteral &= child.IsLiteral;

            // A sum has no order, so an element brings its place into its term where order counts.
            if (Type == JsonType.Array)
                Hash += HashCode.Combine(options.IgnoreArrayOrder ? 0 : i, child.Hash);
            else if (!child.IsOptional)
                Hash += HashCode.Combine(child.Name, child.Hash);
        }
    }
}
