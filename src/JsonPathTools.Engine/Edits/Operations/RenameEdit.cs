using JsonPathTools.Errors;
using JsonPathTools.Queries;
using JsonPathTools.Values;

namespace JsonPathTools.Edits;

/// <summary>Gives the members that the paths match a new name. A name does not overlap its value, so nested matches are renamed too.</summary>
internal sealed class RenameEdit(Query[] queries, string newName) : PathEdit(queries)
{
    private readonly EncodedString _newName = new(newName);

    // For each depth, the latest member renamed there: the walk finishes one object before it starts the next.
    private readonly Dictionary<int, EditSite> _renamed = [];

    public override void Apply(Planner planner)
    {
        _renamed.Clear();
        base.Apply(planner);
    }

    protected override bool Change(EditSite match)
    {
        if (!match.Child.IsMember)
            throw Failure(match, match.Parent is null ? "the document itself has no name." : "an element of an array has no name.");
        string oldName = match.Child.Name.GetString();
        if (oldName == newName)
            return true;

        if (!_renamed.TryGetValue(match.Depth, out EditSite? sibling) || sibling.Parent != match.Parent)
            RefuseClash(match, oldName);
        else if (sibling.Child.Name.GetString() != oldName)
            throw Failure(match, $"{sibling.ShownPath} gets that name too, and one would hide the other.");
        _renamed[match.Depth] = match;
        match.Rename(newName);
        return true;
    }

    private void RefuseClash(EditSite match, string oldName)
    {
        if (match.Parent!.Value.TryGetMember(_newName, out _))
            throw Failure(match, "the object already has a member of that name. Remove that one first.");
        if (Coerces)
            return;
        foreach (Child member in match.Parent.Value.WrittenChildren)
        {
            string name = member.Name.GetString();
            if (name != oldName && name.Equals(newName, StringComparison.OrdinalIgnoreCase))
                throw Failure(match, $"it would be a twin of '{Printable.Of(name, 200)}', which differs only by letter case. To rename it anyway, use -Coerce.");
        }
    }

    private EditFailedException Failure(EditSite match, string reason) =>
        match.Failure($"Cannot rename {match.ShownPath} to '{Printable.Of(newName, 200)}': {reason}");
}
