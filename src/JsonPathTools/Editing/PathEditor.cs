using JsonPathTools.Edits;
using JsonPathTools.Errors;
using JsonPathTools.Hints;
using JsonPathTools.Pipeline;
using JsonPathTools.Queries;

namespace JsonPathTools.Editing;

/// <summary>Sets up an edit of what paths match, and tells the user of the paths that match nothing.</summary>
internal sealed class PathEditor(EditParameters editing, PathEditParameters parameters)
{
    private bool _isUnrolled;

    /// <summary>Whether a path that matches nothing is worth a warning, and not just a verbose message.</summary>
    public bool WarnsOfMisses { get; init; } = true;

    /// <summary>Whether most paths will miss, as those of a whole environment do, so no cause is sought.</summary>
    public bool ExpectsMisses { get; init; }

    // The cmdlet gets it from Start, and disposes of it.
    private InputEditor Editor { get; } = new(editing);

    private Invocation Call => Editor.Call;

    public PipelineStage Start(PathEdit edit)
    {
        if (editing.Create && parameters.Where is not null)
            throw new UsageException("-Create and -Where exclude each other: a new file has no records.");
        edit.IsRequired = parameters.Required;
        edit.Coerces = parameters.Coerce;
        edit.ExplainsMisses = WarnsOfMisses || Call.IsVerbose;
        edit.Watch = WarnsOfMisses || ExpectsMisses ? null : Call.Watch;
        edit.OnWarning = Call.Warn;
        Editor.Edited += () => edit.TakeMisses().ForEach(ReportMiss);
        if (parameters.Where is not { } where)
        {
            Editor.SecondObjectArrived += () => WarnIfUnrolled(edit.Queries);
            return Editor.Start(edit);
        }

        var records = new RecordEdit(edit, where.Passes);
        Editor.Edited += () => ReportRejection(records);
        return Editor.Start(records);
    }

    private void WarnIfUnrolled(IEnumerable<Query> queries)
    {
        _isUnrolled = queries.Any(query => UnrolledArray.IsExpectedBy(query.Path));
        if (_isUnrolled)
            Call.Watch.Explain(UnrolledArray.Warning);
    }

    private void ReportRejection(RecordEdit records)
    {
        if (records.TakeRejection() is not { } rejection)
            return;
        if (parameters.Required)
            Call.Report(rejection, null);
        else if (WarnsOfMisses && Call.Watch.TakeExplanation() is { } cause)
            Call.Warn($"Nothing was changed. {cause}");
        else
            ReportMiss(rejection.Message);
    }

    private void ReportMiss(string miss)
    {
        if (WarnsOfMisses && !_isUnrolled)
            Call.Warn(miss);
        else
            Call.Cmdlet.WriteVerbose(miss);
    }
}
