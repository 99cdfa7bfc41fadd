using System.Collections;
using System.Management.Automation;
using JsonPathTools.Hints;
using JsonPathTools.Input;
using JsonPathTools.Parameters;
using JsonPathTools.Queries;
using JsonPathTools.Values;

namespace JsonPathTools.Commands;

/// <summary>The base of the cmdlets that run paths and only read. It also tells the user when a path has probably gone astray.</summary>
public abstract class JsonQueryCommand : JsonReadingCommand
{
    private NearMissWatch? _nearMisses;
    private string? _heldWarning;
    private bool _hasWarnedOfUnrolling;

    private protected JsonQueryCommand()
    {
    }

    [Parameter]
    public IDictionary? Variable { get; set; }

    [Parameter]
    public KeyMatch KeyMatch { get; set; }

    [Parameter]
    public JsonPathDialect Dialect { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Delimiter { get; set; }

    private protected PathOptions PathOptions => field ??= new PathOptions(Variable, KeyMatch, Dialect, Delimiter, Cancellation);

    private protected override void End()
    {
        base.End();
        if (_heldWarning is not null && !_hasWarnedOfUnrolling)
            WriteWarning(_heldWarning);
    }

    /// <summary>Called for each document: warns once if the path expects the array that the pipeline has taken apart.</summary>
    private protected void WarnIfUnrolled(Query query)
    {
        if (PipedObjects < 2 || _hasWarnedOfUnrolling || !UnrolledArray.IsExpectedBy(query.Path))
            return;
        _hasWarnedOfUnrolling = true;
        WriteWarning(UnrolledArray.Warning);
    }

    /// <summary>Warns of a near miss, once.</summary>
    private protected void WarnOfMiss(Query query, Node root)
    {
        if (PipedObjects == 1 && MistakenInput.WarningFor(query.Path, root) is { } mistake)
        {
            _heldWarning = mistake;
            return;
        }

        if ((_nearMisses ??= new NearMissWatch()).Check(query, root) is not { } warning)
            return;

        // If more objects follow, the array was unrolled, and that is the better explanation.
        if (PipedObjects > 0 && UnrolledArray.IsExpectedBy(query.Path))
            _heldWarning = warning;
        else
            WriteWarning(warning);
    }

    /// <summary>Makes a miss an error, or else a verbose message and perhaps a warning.</summary>
    /// <param name="query">The query that missed.</param>
    /// <param name="document">Its root does not exist if the input was empty.</param>
    /// <param name="isRequired">Whether the miss is an error.</param>
    /// <param name="wanted">What matches had to be, as in "of type Number".</param>
    private protected void ReportMiss(Query query, InputDocument document, bool isRequired, string wanted)
    {
        (Node root, string? path) = document;
        if (isRequired)
            Report(Explain(), path);
        else if (IsVerbose)
            WriteVerbose(Explain().Message);
        if (!isRequired && root.Exists)
            WarnOfMiss(query, root);

        JsonPathNotFoundException Explain() => root.Exists ? Miss.Explain(query, root, path, wanted) : Miss.OfEmptyInput(query, path);
    }
}
