using JsonPathTools.Queries;

namespace JsonPathTools.Edits;

/// <summary>
/// Replaces each match with what a function makes of it. The function usually hands back most of what it got, and says
/// where each part came from, so only what differs is changed.
/// </summary>
internal sealed class TransformEdit(Query[] queries, Func<EditSite, NewValue> transform) : PathEdit(queries)
{
    protected override bool Change(EditSite match, EditPath path)
    {
        try
        {
            match.Revise(transform(match));
            return false;
        }
        catch (EditFailedException error)
        {
            error.SegmentIndex ??= path.LastSegment;
            throw;
        }
    }
}
