using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>
/// Looks into the misses of one path. A miss is often meant, in millions of records or in gigabytes of one document.
/// So it looks only at the start of a document, at fewer documents as time goes on, and stops after a fixed amount of
/// work or its first finding.
/// </summary>
internal sealed class NearMissWatch(JsonPath path, QueryOptions options)
{
    private const int AlwaysChecked = 64;
    private const long MostWork = 1_000_000;

    private Tracer? _tracer;
    private long _misses;
    private long _nextChecked = 1;

    public JsonPath Path => path;

    /// <summary>Whether the path has matched in any document. Any thread may set it.</summary>
    public bool HasMatched { get; set; }

    /// <summary>The cause that was found, unless it was tentative and the path has matched elsewhere.</summary>
    public NearMiss? Finding
    {
        get => field is { IsTentative: true } && HasMatched ? null : field;
        private set;
    }

    public string? Warning => Finding is null ? null : $"{Wording.MissHeading(path)}. {Finding.Advice}";

    /// <summary>
    /// Called for a document in which the path matched nothing. True if this one has shown the cause.
    /// </summary>
    public bool Check(Node root)
    {
        _misses++;
        if (_misses < _nextChecked || root.IsPassed)
            return false;

        _tracer ??= new Tracer(path, options);
        Finding = FindCause(_tracer, root);
        bool isDone = Finding is not null || _tracer.Work > MostWork;
        _nextChecked = isDone ? long.MaxValue : _misses + 1 + (_misses / AlwaysChecked);
        return Finding is not null;
    }

    // A trace reads values that the query did not, so an error in one of those must not fail the query.
    private static NearMiss? FindCause(Tracer tracer, Node root)
    {
        try
        {
            return NearMiss.Find(tracer.Trace(root, Tracer.SampleBudget));
        }
        catch (JsonPathToolsException error) when (error is LimitExceededException or ConversionFailedException)
        {
            return null;
        }
    }
}
