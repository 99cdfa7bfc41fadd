using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>
/// Looks into the misses of one command, to warn of a near miss once. A miss is often meant, in millions of records or in
/// gigabytes of one document, so it looks at the start of a document only, and at ever fewer documents.
/// </summary>
internal sealed class NearMissWatch
{
    private const long ChildrenLookedAt = 100_000;
    private const int AlwaysChecked = 64;

    private long _misses;
    private long _nextChecked = 1;

    /// <summary>The warning for a query that matched nothing in a document, if one is due.</summary>
    public string? Check(Query query, Node root)
    {
        if (++_misses < _nextChecked || root.IsPassed)
            return null;

        _nextChecked += 1 + (_misses / AlwaysChecked);
        if (NearMiss.AdviceFor(new Trace(query, root, ChildrenLookedAt)) is not { } advice)
            return null;
        _nextChecked = long.MaxValue;
        return $"{Miss.Heading(query, file: null)}. {advice}";
    }
}
