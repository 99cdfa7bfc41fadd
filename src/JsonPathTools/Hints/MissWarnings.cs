using System.Management.Automation;
using JsonPathTools.Input;
using JsonPathTools.Paths;
using JsonPathTools.Pipeline;
using JsonPathTools.Queries;
using JsonPathTools.Values;

namespace JsonPathTools.Hints;

/// <summary>Tells the user of a reading cmdlet when a path has probably gone astray.</summary>
internal sealed class MissWarnings
{
    private readonly DocumentFeed _feed;
    private readonly TotalPerRecord _totals = new();

    // Held until the input ends: if more objects follow, an unrolled array is the better explanation.
    private string? _mistakenInput;

    public MissWarnings(DocumentFeed feed)
    {
        _feed = feed;
        feed.Ended += () => Watch.Explain(_mistakenInput ?? _totals.Warning);
    }

    private Invocation Call => _feed.Call;

    private QueryWatch Watch => Call.Watch;

    /// <summary>
    /// Called for each document. Warns once if the path expects the array that the pipeline took apart.
    /// </summary>
    public void WarnIfUnrolled(Query query)
    {
        if (_feed.PipedObjects == 2 && UnrolledArray.IsExpectedBy(query.Path))
            Watch.Explain(UnrolledArray.Warning);
    }

    /// <summary>Called for a document in which the path has matched.</summary>
    /// <param name="lastItem">The last item that it gave there, if any.</param>
    public void NoteMatch(Query query, Node root, object? lastItem)
    {
        _totals.Observe(query, root);
        if (GivesResultOfNothing(query.Path) && IsBlank(lastItem))
            WarnOfMiss(query, root);
        else
            query.NoteMatch();
    }

    /// <summary>Warns once of a miss with a known cause.</summary>
    public void WarnOfMiss(Query query, Node root)
    {
        if (_feed.PipedObjects == 1 && MistakenInput.WarningFor(query.Path, root) is { } mistake)
            _mistakenInput = mistake;
        else
            Watch.Missed(query, root, waits: _feed.PipedObjects == 1 && UnrolledArray.IsExpectedBy(query.Path));
    }

    /// <summary>Makes a miss an error, or else a verbose message and perhaps a warning.</summary>
    /// <param name="document">Its root does not exist if the input was empty.</param>
    /// <param name="wanted">What matches had to be, as in "of type Number".</param>
    public void ReportMiss(Query query, InputDocument document, bool isRequired, string wanted)
    {
        if (isRequired)
            Call.Report(Explain(query, document, wanted), document.Path);
        else if (Call.IsVerbose)
            Call.Cmdlet.WriteVerbose(Explain(query, document, wanted).Message);
        if (!isRequired && document.Root.Exists)
            WarnOfMiss(query, document.Root);
    }

    // The total of nothing is 0, and JMESPath's projection of nothing is an empty array. Both hide a misspelled name.
    private static bool GivesResultOfNothing(JsonPath path) => path.Dialect == JsonPathDialect.JmesPath
        || path.Syntax.Segments is [.., CallSegment { Function.IsTotal: true }];

    private static bool IsBlank(object? item) => item is "0" or "[]" || !LanguagePrimitives.IsTrue(item);

    private JsonPathNotFoundException Explain(Query query, InputDocument document, string wanted)
    {
        if (!document.Root.Exists && _feed.HasRejectedAll)
            return Miss.OfNoRecord(query, document.Path);
        if (!document.Root.Exists)
            return Miss.OfEmptyInput(query, document.Path);

        JsonPathNotFoundException miss = Miss.Explain(query, document.Root, document.Path, wanted);
        if (document.SampledRecords is not { } count)
            return miss;
        string note = FormattableString.Invariant($"All records were searched; this describes the first {count:N0}.");
        return new JsonPathNotFoundException($"{miss.Message}\n{note}", miss.Reason, miss.SegmentIndex);
    }
}
