using JsonPathTools.Queries;
using JsonPathTools.Values;

namespace JsonPathTools.Edits;

/// <summary>Puts a value where the paths lead.</summary>
internal sealed class SetEdit(Query[] queries, NewValue value) : PathEdit(queries)
{
    /// <summary>Whether only what is missing is set.</summary>
    public bool IfMissing { get; init; }

    /// <summary>Whether only what exists is set.</summary>
    public bool IfExists { get; init; }

    /// <summary>Sees each match before it is replaced.</summary>
    public Action<EditSite>? OnReplacing { get; init; }

    protected override bool Creates => !IfExists;

    public override void Apply(Planner planner)
    {
        planner.Verbatim = value.VerbatimIn(planner.Document);
        base.Apply(planner);
    }

    protected override Node Create(EditSite site) => value.Node;

    protected override bool Change(EditSite match)
    {
        if (IfMissing)
            return true;
        OnReplacing?.Invoke(match);
        match.Replace(value.Node);
        return false;
    }
}
