using JsonPathTools.Queries;

namespace JsonPathTools.Edits;

/// <summary>Puts a value where each path leads.</summary>
internal sealed class SetEdit : PathEdit
{
    // Each search for a twin may read the whole object, and a -Map may add thousands of names to it.
    private const int NamesCheckedForTwins = 16;

    private readonly NewValue[] _values;
    private readonly bool _isMap;

    /// <summary>One value for all the paths.</summary>
    public SetEdit(Query[] queries, NewValue value)
        : base(queries) => _values = Array.ConvertAll(queries, _ => value);

    /// <summary>A value for each path. No two of the paths may then overlap.</summary>
    public SetEdit(Query[] queries, NewValue[] values)
        : base(queries) => (_values, _isMap) = (values, true);

    /// <summary>Whether only what is missing is set.</summary>
    public bool IfMissing { get; set; }

    /// <summary>Whether only what exists is set.</summary>
    public bool IfExists { get; set; }

    /// <summary>Sees each match with its new value, and gives the value to write there.</summary>
    public Func<EditSite, NewValue, NewValue>? OnReplacing { get; set; }

    protected override bool WatchesOverlaps => _isMap;

    protected override PathRules RulesOf(EditPath path) =>
        PathRules.ReachDuplicates | (IfExists ? PathRules.None : PathRules.Create);

    protected override NewValue Create(EditSite site, EditPath path) => _values[path.Index];

    protected override void CreateAt(EditSite site, List<MissingSteps> missing)
    {
        for (int i = 0; i < Math.Min(missing.Count, NamesCheckedForTwins); i++)
        {
            if (!Coerces && WarnsOf(nameof(NestedTwin)) && missing[i].Key.Name is { } name)
                Warn(nameof(NestedTwin), NestedTwin.WarningFor(site.Value, name.Text));
        }

        base.CreateAt(site, missing);
    }

    protected override bool Change(EditSite match, EditPath path)
    {
        if (IfMissing)
            return true;
        NewValue value = _values[path.Index];
        match.Update(OnReplacing?.Invoke(match, value) ?? value);
        return false;
    }

    protected override void OnOverlap(EditSite site, EditPath outer, EditPath inner) => throw site.Failure(
        $"The keys '{outer}' and '{inner}' of -Map reach the same place, or one inside the other. Give only one.",
        JsonPathMissReason.Conflict,
        inner.LastSegment);
}
