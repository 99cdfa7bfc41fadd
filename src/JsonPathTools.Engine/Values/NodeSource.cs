using System.Runtime.CompilerServices;

namespace JsonPathTools.Values;

/// <summary>
/// Where nodes live. A source answers for the ids that it hands out; <see cref="Node"/> describes each question.
/// The virtual members work for any source, and are overridden where a source knows a faster way.
/// </summary>
internal abstract class NodeSource
{
    public abstract JsonType TypeOf(long id);

    public abstract bool GetBoolean(long id);

    public abstract JsonNumber GetNumber(long id);

    public abstract string GetString(long id);

    /// <summary>Sets the cursor's next child, if there is one.</summary>
    public abstract bool MoveNext(ref ChildCursor cursor);

    [MethodImpl(Hot.Path)]
    public virtual StringKind StringKindOf(long id) => StringKind.Text;

    public virtual bool StringEquals(long id, EncodedString text) => GetString(id) == text.Text;

    /// <summary>The value's own JSON text, which a number always has; otherwise null.</summary>
    public virtual string? GetRawText(long id) => TypeOf(id) == JsonType.Number ? GetNumber(id).ToString() : null;

    public virtual bool TryGetText(long id, out ReadOnlySpan<byte> text)
    {
        text = default;
        return false;
    }

    public virtual bool TryGetCompactText(long id, out ReadOnlySpan<byte> text)
    {
        text = default;
        return false;
    }

    public virtual Node MemberValue(long id, EncodedString name) =>
        TypeOf(id) == JsonType.Object && TryGetMember(id, name, out Child member) ? member.Value : default;

    public virtual bool TryGetUtf8(long id, out ReadOnlySpan<byte> content)
    {
        content = default;
        return false;
    }

    public virtual Node Detach(long id) => new(this, id);

    public virtual bool PassOnce(long id) => false;

    public virtual bool IsPassed(long id) => false;

    public virtual bool IsText => false;

    public virtual long? LineOf(long id) => null;

    public virtual long CountChildren(long id)
    {
        ChildCursor children = new Node(this, id).Children;
        while (children.MoveNext())
        {
        }

        return children.Ordinal;
    }

    public virtual bool TryGetMember(long id, EncodedString name, out Child member)
    {
        foreach (Child child in new Node(this, id).Children)
        {
            if (child.IsMember && child.Name.StringEquals(name))
            {
                member = child;
                return true;
            }
        }

        member = default;
        return false;
    }

    public virtual bool TryGetElement(long id, long index, out Node element)
    {
        foreach (Child child in new Node(this, id).Children)
        {
            if (!child.IsMember && child.Index == index)
            {
                element = child.Value;
                return true;
            }
        }

        element = default;
        return false;
    }
}
