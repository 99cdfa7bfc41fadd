using JsonPathTools.Queries;
using JsonPathTools.Values;

namespace JsonPathTools.Edits;

/// <summary>
/// An edit of what paths match. All matches are found first; then one walk in the order of the document visits each
/// once, and passes over those inside a value that has been replaced or removed.
/// </summary>
internal abstract class PathEdit : JsonEdit
{
    private readonly PathLeg?[] _firstLegs;
    private readonly PartialNames[] _partialNames;
    private readonly TextTargets _textTargets = new();
    private readonly KeyIndex? _index;
    private string? _partialNameWarning;

    // The walk in progress: over the document, or over a string in it that holds JSON.
    private Targets _targets = null!;
    private PathLeg?[] _legs = [];

    // The path of the match that the walk is inside, if any.
    private EditPath? _enclosing;

    // What $ means in a filter.
    private Node _root;

    protected PathEdit(Query[] queries)
    {
        Paths = new EditPath[queries.Length];
        _firstLegs = new PathLeg[queries.Length];
        List<PartialNames> partialNames = [];
        for (int i = 0; i < queries.Length; i++)
        {
            Paths[i] = new EditPath(queries[i], i);
            _firstLegs[i] = Paths[i].FirstLeg;
            partialNames.AddRange(PartialNames.In(queries[i]));
        }

        _partialNames = [.. partialNames];
        _index = KeyIndex.For(Paths);
    }

    /// <summary>Whether a path that matches nothing in a document fails the edit.</summary>
    public bool IsRequired { get; set; }

    /// <summary>
    /// Whether what stands in the way is replaced, an array padded, and a near twin of a name allowed.
    /// </summary>
    public bool Coerces { get; set; }

    /// <summary>Whether <see cref="TakeMisses"/> is to have anything to tell.</summary>
    public bool ExplainsMisses { get; set; }

    /// <summary>For a removal, which warns only of a miss with a known cause, and must not match too much.</summary>
    public QueryWatch? Watch { get; set; }

    public override bool StartsWithArray => Paths is [{ FirstLeg: var leg }, ..]
        && leg.Keys is [var first, ..] && MissingParents.StartsArray(first, leg.Appends(0));

    public IEnumerable<Query> Queries => Paths.Select(path => path.Query);

    protected EditPath[] Paths { get; }

    /// <summary>Whether <see cref="OnOverlap"/> is to be called.</summary>
    protected virtual bool WatchesOverlaps => false;

    public override void Apply(EditSite root)
    {
        _targets = root is TreeSite ? new TreeTargets() : _textTargets;
        (_legs, _root, _enclosing) = (_firstLegs, root.Value, null);
        _index?.Start(root);
        _targets.Start(root);
        var finder = new TargetFinder(root, _root, _targets, _index);
        foreach (EditPath path in Paths)
        {
            PathRules rules = RulesOf(path);
            if (rules == PathRules.Skip)
                continue;
            bool hasMatch = finder.Find(path.FirstLeg, rules);
            if (path.FirstLeg.Next is not null)
                hasMatch = hasMatch && path.Query.TryFindFirst(root.Value, out _);
            NoteOutcome(path, root, hasMatch);
        }

        foreach (PartialNames names in _partialNames)
            _partialNameWarning ??= names.FindWarning(root.Value);
        Walk(root);
    }

    public override void ApplyToEmptyInput(string? file)
    {
        foreach (EditPath path in Paths)
        {
            JsonPathNotFoundException miss = Miss.OfEmptyInput(path.Query, file);
            if (IsRequired)
                throw miss;
            if (ExplainsMisses)
                path.Miss ??= CanStartFile(path) ? $"{miss.Message} To start a document, use -Create." : miss.Message;
        }

        bool CanStartFile(EditPath path) => file is not null && RulesOf(path).HasFlag(PathRules.Create);
    }

    /// <summary>Ends an input. Tells, for each path that has led nowhere in it, why.</summary>
    public List<string> TakeMisses()
    {
        var misses = new List<string>();
        foreach (EditPath path in Paths)
        {
            if (!path.HasTargets && path.Miss is not null)
                misses.Add(path.Miss);
        }

        // A path that matched nothing at all has its own explanation.
        if (Array.Exists(Paths, path => path.HasTargets))
            Warn(nameof(PartialNames), _partialNameWarning);
        ForgetInput();
        return misses;
    }

    // With a misspelled name, levl != "error" holds for every record.
    public override void EndInput()
    {
        if (Array.Exists(Paths, path => path.HasTargets))
            Watch?.RefuseDeadPaths();
    }

    public override void ForgetInput()
    {
        _partialNameWarning = null;
        foreach (EditPath path in Paths)
            (path.HasTargets, path.Miss) = (false, null);
    }

    public override void Dispose()
    {
        _textTargets.Dispose();
        base.Dispose();
    }

    protected virtual PathRules RulesOf(EditPath path) => PathRules.ReachDuplicates;

    protected virtual bool IsRequiredOf(EditPath path) => IsRequired;

    /// <summary>The value for the end of a path that found a step missing at a site.</summary>
    protected virtual NewValue Create(EditSite site, EditPath path) => throw new NotSupportedException();

    /// <summary>Changes a match, and tells whether the matches inside it are still to be visited.</summary>
    protected abstract bool Change(EditSite match, EditPath path);

    /// <summary>Called when a path leads to the match of another, or into it.</summary>
    protected virtual void OnOverlap(EditSite site, EditPath outer, EditPath inner)
    {
    }

    /// <summary>Called when all the targets inside a container have been visited.</summary>
    protected virtual void Leave(EditSite container)
    {
    }

    /// <summary>Makes the steps that paths found missing at a site.</summary>
    protected virtual void CreateAt(EditSite site, List<MissingSteps> missing)
    {
        var parents = new MissingParents(site, path => Create(site, path), Coerces)
        {
            Index = _legs == _firstLegs ? _index : null,
            OnOverlap = WatchesOverlaps ? (outer, inner) => OnOverlap(site, outer, inner) : null,
        };
        if (site.Value.IsContainer)
            VisitChildren(site, parents.NewChildren(missing));
        else
            site.Replace(parents.Replacement(missing));
    }

    protected void NoteOutcome(EditPath path, EditSite root, bool hasMatch)
    {
        path.HasTargets |= hasMatch;
        if (!hasMatch && IsRequiredOf(path))
            throw Miss.Explain(path.Query, root.Value, root.File);
        if (!path.HasTargets && ExplainsMisses)
            path.Miss ??= Miss.Explain(path.Query, root.Value, root.File).Message;
        if (Watch is null)
            return;
        if (hasMatch)
            path.Query.NoteMatch();
        else
            Watch.Missed(path.Query, root.Value);
    }

    /// <summary>Visits the targets inside a container, and inserts new children at an index or at the end.</summary>
    protected void VisitChildren(EditSite container, List<NewChild>? additions = null, long index = -1)
    {
        if (additions is null && !_targets.AreLeftIn(container))
            return;

        ChildWalk children = container.Open();
        bool hasTargets = _targets.AreLeftIn(container);
        while ((additions is not null || hasTargets) && children.MoveNext())
        {
            if (children.Ordinal == index)
            {
                additions?.ForEach(children.Insert);
                additions = null;
            }

            if (hasTargets && _targets.AreLeftIn(container, children.Current))
            {
                Visit(children.CurrentSite);
                hasTargets = _targets.AreLeftIn(container);
            }
        }

        additions?.ForEach(children.Insert);
        children.Close();
        Leave(container);
    }

    private void Walk(EditSite root)
    {
        _targets.Seal();
        if (_targets.AreLeftIn(root))
            Visit(root);
    }

    private void Visit(EditSite site)
    {
        EditPath? match = null, other = null, enclosing = _enclosing;
        List<MissingSteps>? missing = null;
        PathLeg?[]? embedded = null;
        while (_targets.TryTakeAt(site, out Target target))
        {
            PathLeg leg = _legs[target.Path]!;
            if (target.Step == Target.Match && match is null)
                match = leg.Path;
            else
                other = leg.Path;
            if (target.Step >= 0)
            {
                missing ??= [];
                missing.Add(new MissingSteps(leg, target.Step));
            }
            else if (target.Step == Target.Embedded)
            {
                embedded ??= new PathLeg[Paths.Length];
                embedded[target.Path] = leg.Next;
            }

            CheckOverlap(site, enclosing, leg.Path);
        }

        CheckOverlap(site, match, other);
        _enclosing = match ?? enclosing;
        if (match is null || Change(site, match))
            GoInside(site, missing, embedded);
        _targets.DropInside(site, WatchesOverlaps ? OverlapCheck(site, _enclosing) : null);
        _enclosing = enclosing;
    }

    private void GoInside(EditSite site, List<MissingSteps>? missing, PathLeg?[]? embedded)
    {
        if (missing is not null)
            CreateAt(site, missing);
        else if (embedded is not null && !site.Value.IsContainer)
            VisitEmbedded(site, embedded);
        else
            VisitChildren(site);
    }

    private void VisitEmbedded(EditSite host, PathLeg?[] legs) => EmbeddedJson.Edit(host, root =>
    {
        (Targets outerTargets, PathLeg?[] outerLegs) = (_targets, _legs);
        using var targets = new TextTargets();
        try
        {
            (_targets, _legs) = (targets, legs);
            targets.Start(root);
            var finder = new TargetFinder(root, _root, targets, index: null);
            foreach (PathLeg leg in legs.OfType<PathLeg>())
                finder.Find(leg, RulesOf(leg.Path));
            Walk(root);
        }
        finally
        {
            (_targets, _legs) = (outerTargets, outerLegs);
        }
    });

    private Action<Target> OverlapCheck(EditSite site, EditPath? outer) =>
        target => CheckOverlap(site, outer, Paths[target.Path]);

    private void CheckOverlap(EditSite site, EditPath? outer, EditPath? inner)
    {
        if (outer is not null && inner is not null && outer != inner && WatchesOverlaps)
            OnOverlap(site, outer, inner);
    }
}
