using JsonPathTools.Edits;
using JsonPathTools.Hints;
using JsonPathTools.Pipeline;
using JsonPathTools.Queries;

namespace JsonPathTools.Editing;

/// <summary>Sets up an edit of what paths match, and tells the user of the paths that match nothing.</summary>
internal sealed class PathEditor
{
    private readonly PathEditParameters _parameters;
    private bool _isUnrolled;

    public PathEditor(EditParameters editing, PathEditParameters parameters)
    {
        _parameters = parameters;
        Editor = new InputEditor(editing);
        Queries = parameters.Paths.CompileAll(parameters.JsonPath);
    }

    public InputEditor Editor { get; }

    public Query[] Queries { get; }

    /// <summary>Whether a path that matches nothing is worth a warning, and not just a verbose message.</summary>
    public bool WarnsOfMisses { get; init; } = true;

    private Invocation Call => Editor.Call;

    public PipelineStage Start(PathEdit edit)
    {
        edit.IsRequired = _parameters.Required;
        edit.Coerces = _parameters.Coerce;
        edit.ExplainsMisses = WarnsOfMisses || Call.IsVerbose;
        Editor.SecondObjectArrived += WarnIfUnrolled;
        Editor.Edited += () => ReportMisses(edit);
        return Editor.Start(edit);
    }

    private void WarnIfUnrolled()
    {
        _isUnrolled = Array.Exists(Queries, query => UnrolledArray.IsExpectedBy(query.Path));
        if (_isUnrolled)
            Call.Warn(UnrolledArray.Warning);
    }

    private void ReportMisses(PathEdit edit)
    {
        foreach (string miss in edit.TakeMisses())
        {
            if (WarnsOfMisses && !_isUnrolled)
                Call.Warn(miss);
            else
                Call.Cmdlet.WriteVerbose(miss);
        }
    }
}
