using JsonPathTools.Queries;
using JsonPathTools.Values;

namespace JsonPathTools.Edits;

/// <summary>Replaces each match with what a function makes of it; where that gives no node, the match stays.</summary>
internal sealed class TransformEdit(Query[] queries, Func<Place, Node> transform) : PathEdit(queries)
{
    protected override bool Change(Place match)
    {
        if (transform(match) is { Exists: true } value)
            match.Replace(value);
        return false;
    }
}
