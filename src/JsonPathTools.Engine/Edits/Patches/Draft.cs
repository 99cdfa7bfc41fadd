using JsonPathTools.Errors;
using JsonPathTools.Values;

namespace JsonPathTools.Edits;

/// <summary>
/// A value as a patch has left it so far. Only the containers that the patch enters are opened, and the document is
/// changed once, at the end. So any number of operations cost one pass, and a failed one costs nothing.
/// </summary>
internal sealed class Draft(NewValue value)
{
    private DraftMembers? _members;
    private DraftElements? _elements;

    public JsonType Type => value.Node.Type;

    /// <summary>Whether the patch put this value where it stands.</summary>
    public bool IsNew { get; set; }

    /// <summary>Whether the patch has changed something inside it.</summary>
    public bool IsChanged { get; set; }

    /// <summary>For an element, the index in the document of the one whose place it has; -1 if inserted.</summary>
    public long OldIndex { get; set; } = -1;

    public DraftMembers Members => _members ??= new DraftMembers(value);

    public DraftElements Elements => _elements ??= new DraftElements(value);

    /// <summary>The value as it is now, which later operations do not alter.</summary>
    public NewValue ToValue()
    {
        Limits.EnsureStack();
        if (!IsChanged)
            return value;
        return NewValue.Container(Type, Type == JsonType.Object ? Members.ToList() : Elements.ToList(), value);
    }

    public void WriteTo(EditSite site)
    {
        if (IsNew)
        {
            site.Update(ToValue());
            return;
        }

        // An earlier duplicate of the name is another value, which the patch did not enter.
        if (!IsChanged || site.Value.Id != value.Node.Id)
            return;
        ChildWalk children = site.Open();
        _members?.WriteTo(children);
        _elements?.WriteTo(children);
        children.Close();
    }
}
