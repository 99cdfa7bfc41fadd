using JsonPathTools.Errors;
using JsonPathTools.Queries;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Edits;

/// <summary>
/// An edit of what paths match. All matches are found first; then one walk in the order of the text visits each once,
/// and passes over those inside a value that has been replaced or removed.
/// </summary>
internal abstract class PathEdit(Query[] queries) : JsonEdit
{
    private readonly EditPath[] _paths = Array.ConvertAll(queries, query => new EditPath(query));
    private readonly TargetQueue _targets = new();
    private readonly ShadowedMembers _shadowed = new();

    /// <summary>Whether a path that matches nothing in a document fails the edit.</summary>
    public bool IsRequired { get; set; }

    /// <summary>Whether what stands in the way is replaced, an array padded, and a near twin of a name allowed.</summary>
    public bool Coerces { get; set; }

    /// <summary>Whether <see cref="TakeMisses"/> is to have anything to tell.</summary>
    public bool ExplainsMisses { get; set; }

    /// <summary>Whether the missing steps at the end of a path are created, around the value from <see cref="Create"/>.</summary>
    protected virtual bool Creates => false;

    /// <summary>Whether a match also stands for the earlier members of its name.</summary>
    protected virtual bool ReachesDuplicates => true;

    public override void Apply(Planner planner)
    {
        _targets.Clear();
        _shadowed.Clear();
        for (int i = 0; i < _paths.Length; i++)
            Find(planner, i);
        _targets.Seal();
        if (_targets.Head != Target.End)
            Visit(planner.Root);
    }

    public override void ApplyToEmptyInput(string? file)
    {
        foreach (EditPath path in _paths)
        {
            JsonPathNotFoundException miss = Miss.OfEmptyInput(path.Query, file);
            path.Miss ??= IsRequired ? throw miss : ExplainsMisses ? miss.Message : null;
        }
    }

    /// <summary>Tells, for each path that has led nowhere since the last call, why.</summary>
    public List<string> TakeMisses()
    {
        var misses = new List<string>();
        foreach (EditPath path in _paths)
        {
            if (!path.HasTargets && path.Miss is not null)
                misses.Add(path.Miss);
            (path.HasTargets, path.Miss) = (false, null);
        }

        return misses;
    }

    public override void ForgetInput() => TakeMisses();

    public override void Dispose()
    {
        _targets.Dispose();
        base.Dispose();
    }

    /// <summary>The value for the end of a path that found a step missing at a place.</summary>
    protected virtual Node Create(EditSite site) => default;

    /// <summary>Changes a match, and tells whether the matches inside it are still to be visited.</summary>
    protected abstract bool Change(EditSite match);

    /// <summary>Visits the targets inside a container, and inserts new children at an index or at the end.</summary>
    protected void VisitChildren(EditSite container, List<Child>? additions = null, long index = -1)
    {
        DocumentText document = container.Planner.Document;
        long end = document.EndOf(container.Value);
        if (additions is null && _targets.Head.Offset >= end)
            return;

        ContainerPlan plan = container.Open();
        while ((additions is not null || _targets.Head.Offset < end) && plan.MoveNext())
        {
            if (plan.Ordinal == index)
                Insert(plan, ref additions);
            if (_targets.Head.Offset < end && _targets.Head.Offset < document.EndOf(plan.Current.Value))
                Visit(plan.CurrentSite);
        }

        Insert(plan, ref additions);
        plan.Close();
    }

    private static void Insert(ContainerPlan plan, ref List<Child>? additions)
    {
        additions?.ForEach(plan.Insert);
        additions = null;
    }

    private void Find(Planner planner, int pathIndex)
    {
        EditPath path = _paths[pathIndex];
        DocumentText document = planner.Document;
        bool hasMatch = false;
        path.Prefix.Run(document.Root, (in Match match) =>
        {
            if (match.Location is not { IsInDocument: true } location)
            {
                throw planner.Failure(document.Root, $"The path {Printable.Of(path.Query.Path.ToString(), 200)} gives a name or a computed value, "
                    + "which has no place in the document to edit. To change a name, use Rename-JsonProperty.");
            }

            hasMatch |= FollowKeys(document, location, pathIndex);
            return true;
        }, withLocations: true);

        path.HasTargets |= hasMatch;
        if (!hasMatch && IsRequired)
            throw Miss.Explain(path.Query, document.Root, planner.File);
        if (!path.HasTargets && ExplainsMisses)
            path.Miss ??= Miss.Explain(path.Query, document.Root, planner.File).Message;
    }

    // Tells whether the keys led to a match.
    private bool FollowKeys(DocumentText document, Location start, int pathIndex)
    {
        EditPath path = _paths[pathIndex];
        (Node parent, Child child, Node node) = (start.Parent?.Node ?? default, start.Child, start.Node);
        for (int step = 0; step < path.Keys.Length; step++)
        {
            if (!path.Keys[step].TryFind(node, out child))
            {
                if (Creates)
                    _targets.Add(new Target(document.StartOf(node), pathIndex, step));
                path.HasTargets |= Creates;
                return false;
            }

            (parent, node) = (node, child.Value);
        }

        if (ReachesDuplicates && parent.Exists && child.IsMember && _shadowed.Behind(parent, child) is { } duplicates)
        {
            foreach (Node duplicate in duplicates)
                _targets.Add(new Target(document.StartOf(duplicate)));
        }

        _targets.Add(new Target(document.StartOf(node)));
        return true;
    }

    private void Visit(EditSite site)
    {
        DocumentText document = site.Planner.Document;
        bool isMatch = false;
        List<MissingSteps>? routes = null;
        for (long start = document.StartOf(site.Value); _targets.Head.Offset == start;)
        {
            Target target = _targets.Take();
            if (target.IsMatch)
                isMatch = true;
            else
                (routes ??= []).Add(new MissingSteps(_paths[target.Path], target.MissingStep));
        }

        if (!isMatch || Change(site))
        {
            if (routes is null)
                VisitChildren(site);
            else if (site.Value.IsContainer)
                VisitChildren(site, new MissingParents(site, Create(site), Coerces).NewChildren(routes));
            else
                site.Replace(new MissingParents(site, Create(site), Coerces).Replacement(routes));
        }

        for (long end = document.EndOf(site.Value); _targets.Head.Offset < end;)
            _targets.Take();
    }
}
