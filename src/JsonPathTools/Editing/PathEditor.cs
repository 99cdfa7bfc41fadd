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

        ScriptWhere? script = parameters.WhereBlock is { } block ? new(block, where, Call.Watch) : null;
        var records = new RecordEdit(edit, script is null ? where.Passes : script.Passes)
        {
            Level = script?.Level ?? WhereLevel.Of(where.Filter!),
            Watch = Call.Watch,
            Coerces = parameters.Coerce,
        };
        Editor.Edited += () => ReportOn(records);
        return Editor.Start(records);
    }

    private void WarnIfUnrolled(IEnumerable<Query> queries)
    {
        _isUnrolled = queries.Any(query => UnrolledArray.IsExpectedBy(query.Path));
        if (_isUnrolled)
            Call.Watch.Explain(UnrolledArray.Warning);
    }

    private void ReportOn(RecordEdit records)
    {
        string? wrongLevel = records.TakeWrongLevel();
        if (records.TakeRejection() is { } rejection)
        {
            ReportRejection(rejection, wrongLevel);
            return;
        }

        // Objects that arrive one by one have left before the input could be judged, so the edit was not refused.
        if (wrongLevel is not null && !parameters.Coerce)
            Call.Watch.Explain(wrongLevel);
    }

    private void ReportRejection(JsonPathNotFoundException rejection, string? wrongLevel)
    {
        if (parameters.Required)
            Call.Report(rejection, null);
        else if (wrongLevel is not null)
            Call.Watch.Explain($"Nothing was changed. {wrongLevel}");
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
