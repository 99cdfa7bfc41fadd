using JsonPathTools.Queries;

namespace JsonPathTools.Edits;

/// <summary>Removes the members and elements that the paths match.</summary>
internal sealed class RemoveEdit(Query[] queries) : PathEdit(queries)
{
    protected override bool Change(EditSite match)
    {
        if (match.Parent is null)
            throw match.Failure("Cannot remove $, the document itself. To empty it, remove '$.*'.");
        match.Remove();
        return false;
    }
}
