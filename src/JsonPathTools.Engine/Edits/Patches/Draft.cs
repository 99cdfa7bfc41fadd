using JsonPathTools.Errors;
using JsonPathTools.Values;

namespace JsonPathTools.Edits;

/// <summary>
/// A value as a patch has left it so far. Only the containers that the patch enters are opened, and the text is written
/// once, at the end; so any number of operations cost one pass, and a failed one costs nothing.
/// </summary>
internal sealed class Draft(Node value)
{
    private DraftMembers? _members;
    private DraftElements? _elements;

    public JsonType Type => value.Type;

    /// <summary>Whether the patch put this value where it stands.</summary>
    public bool IsNew { get; set; }

    /// <summary>Whether the patch has changed something inside it.</summary>
    public bool IsChanged { get; set; }

    /// <summary>For an element, the index in the document of the one whose place it has; -1 if it was inserted.</summary>
    public long Origin { get; set; } = -1;

    public DraftMembers Members => _members ??= new DraftMembers(value);

    public DraftElements Elements => _elements ??= new DraftElements(value);

    /// <summary>The value as it is now, which later operations do not alter.</summary>
    public Node ToNode()
    {
        Limits.EnsureStack();
        return !IsChanged ? value : Type == JsonType.Object ? Members.ToNode() : Elements.ToNode();
    }

    public void WriteTo(EditSite site)
    {
        if (IsNew)
        {
            site.Replace(ToNode());
        }
        else if (IsChanged && site.Value.Id == value.Id)
        {
            ContainerPlan plan = site.Open();
            _members?.WriteTo(plan);
            _elements?.WriteTo(plan);
            plan.Close();
        }
    }
}
