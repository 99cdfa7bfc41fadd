using JsonPathTools.Input;
using JsonPathTools.Pipeline;
using JsonPathTools.Queries;
using JsonPathTools.Values;

namespace JsonPathTools.Hints;

/// <summary>Tells the user of a reading cmdlet when a path has probably gone astray.</summary>
internal sealed class MissWarnings
{
    private readonly DocumentFeed _feed;
    private NearMissWatch? _nearMisses;

    // Waits for the end of the input. If more objects follow, the array was unrolled, which explains the miss better.
    private string? _heldWarning;
    private bool _hasWarnedOfUnrolling;

    public MissWarnings(DocumentFeed feed)
    {
        _feed = feed;
        feed.Ended += WriteHeldWarning;
    }

    private Invocation Call => _feed.Call;

    /// <summary>Called for each document. Warns once if the path expects the array that the pipeline took apart.</summary>
    public void WarnIfUnrolled(Query query)
    {
        if (_feed.PipedObjects < 2 || _hasWarnedOfUnrolling || !UnrolledArray.IsExpectedBy(query.Path))
            return;
        _hasWarnedOfUnrolling = true;
        Call.Warn(UnrolledArray.Warning);
    }

    /// <summary>Warns of a near miss, once.</summary>
    public void WarnOfMiss(Query query, Node root)
    {
        if (_feed.PipedObjects == 1 && MistakenInput.WarningFor(query.Path, root) is { } mistake)
        {
            _heldWarning = mistake;
            return;
        }

        _nearMisses ??= new NearMissWatch();
        if (_nearMisses.Check(query, root) is not { } warning)
            return;

        if (_feed.PipedObjects > 0 && UnrolledArray.IsExpectedBy(query.Path))
            _heldWarning = warning;
        else
            Call.Warn(warning);
    }

    /// <summary>Makes a miss an error, or else a verbose message and perhaps a warning.</summary>
    /// <param name="document">Its root does not exist if the input was empty.</param>
    /// <param name="wanted">What matches had to be, as in "of type Number".</param>
    public void ReportMiss(Query query, InputDocument document, bool isRequired, string wanted)
    {
        (Node root, string? path) = document;
        if (isRequired)
            Call.Report(Explain(), path);
        else if (Call.IsVerbose)
            Call.Cmdlet.WriteVerbose(Explain().Message);
        if (!isRequired && root.Exists)
            WarnOfMiss(query, root);

        JsonPathNotFoundException Explain() =>
            root.Exists ? Miss.Explain(query, root, path, wanted) : Miss.OfEmptyInput(query, path);
    }

    private void WriteHeldWarning()
    {
        if (_heldWarning is not null && !_hasWarnedOfUnrolling)
            Call.Warn(_heldWarning);
    }
}
