using JsonPathTools.Queries;

namespace JsonPathTools.Edits;

/// <summary>Removes the members and elements that the paths match.</summary>
internal sealed class RemoveEdit(Query[] queries) : PathEdit(queries)
{
    /// <summary>Whether a whole document may go, as a record does.</summary>
    public bool RemovesRecords { get; init; }

    protected override bool Change(EditSite match, EditPath path)
    {
        if (match.Parent is null && (!RemovesRecords || path.FirstLeg.Next is not null))
        {
            throw match.Failure(
                $"Cannot remove {match.ShownPath}, the document itself. To empty it, remove '$.*'; "
                + "to remove some records of a log or an array, use -Where.",
                JsonPathMissReason.WrongType,
                path.LastSegment);
        }

        match.Remove();
        return false;
    }
}
