using JsonPathTools.Errors;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Edits;

/// <summary>Where a path led: to a match, to a string that it enters, or to a value that lacks a step.</summary>
/// <param name="Offset">Where that value starts, if it is text.</param>
/// <param name="Path">Which of the edit's paths it was.</param>
/// <param name="Step">Which of that path's trailing keys is missing, or one of the two constants.</param>
internal readonly record struct Target(long Offset, int Path = 0, int Step = Target.Match) : IComparable<Target>
{
    public const int Match = -1;
    public const int Embedded = -2;

    public static readonly Target End = new(long.MaxValue);

    public int CompareTo(Target other)
    {
        if (Offset != other.Offset)
            return Offset.CompareTo(other.Offset);
        return Path != other.Path ? Path - other.Path : Step - other.Step;
    }
}

/// <summary>The targets in one document. They are added in any order, and taken as a walk reaches them.</summary>
internal abstract class Targets : IDisposable
{
    /// <summary>Forgets the document before. The root is that of the locations to come.</summary>
    public abstract void Start(EditSite root);

    /// <param name="reachesDuplicates">Whether the earlier members of the same name are targets too.</param>
    public abstract void Add(Location location, int path, int step, bool reachesDuplicates);

    /// <summary>Ends the adding.</summary>
    public virtual void Seal()
    {
    }

    /// <summary>Whether any target is left at a site or inside it.</summary>
    public abstract bool AreLeftIn(EditSite site);

    /// <summary>The same for a child of a site.</summary>
    public abstract bool AreLeftIn(EditSite container, Child child);

    public abstract bool TryTakeAt(EditSite site, out Target target);

    /// <summary>Drops the targets that are left inside a site, and shows each to the caller.</summary>
    public abstract void DropInside(EditSite site, Action<Target>? onEach);

    public virtual void Dispose()
    {
    }
}

/// <summary>Targets in text are offsets, so any number of them take bounded memory.</summary>
internal sealed class TextTargets : Targets
{
    private readonly TargetQueue _queue = new();
    private readonly ShadowedMembers _shadowed = new();
    private DocumentText _document = null!;

    private bool AreLeft => _queue.Head.Offset != Target.End.Offset;

    public override void Start(EditSite root)
    {
        _document = ((TextSite)root).Planner.Document;
        _queue.Clear();
        _shadowed.Clear();
    }

    public override void Add(Location location, int path, int step, bool reachesDuplicates)
    {
        if (reachesDuplicates && location is { Parent: { } parent, Child.IsMember: true }
            && _shadowed.Behind(parent.Node, location.Child) is { } duplicates)
        {
            foreach (Node duplicate in duplicates)
                _queue.Add(new Target(_document.StartOf(duplicate), path, step));
        }

        _queue.Add(new Target(_document.StartOf(location.Node), path, step));
    }

    public override void Seal() => _queue.Seal();

    public override bool AreLeftIn(EditSite site) => AreLeft && _queue.Head.Offset < ((TextSite)site).End;

    public override bool AreLeftIn(EditSite container, Child child) =>
        AreLeft && _queue.Head.Offset < _document.EndOf(child.Value);

    public override bool TryTakeAt(EditSite site, out Target target)
    {
        bool isThere = _queue.Head.Offset == _document.StartOf(site.Value);
        target = isThere ? _queue.Take() : default;
        return isThere;
    }

    public override void DropInside(EditSite site, Action<Target>? onEach)
    {
        while (AreLeftIn(site))
        {
            Target dropped = _queue.Take();
            onEach?.Invoke(dropped);
        }
    }

    public override void Dispose()
    {
        _queue.Dispose();
        base.Dispose();
    }
}

/// <summary>Targets in a live object hang on the sites that lead to them.</summary>
internal sealed class TreeTargets : Targets
{
    private readonly Dictionary<EditSite, Branch> _branches = [];
    private TreeSite _root = null!;

    public override void Start(EditSite root)
    {
        _root = (TreeSite)root;
        _branches.Clear();
    }

    public override void Add(Location location, int path, int step, bool reachesDuplicates)
    {
        Branch branch = BranchOf(location);
        var target = new Target(0, path, step);
        branch.Own ??= [];
        if (branch.Own.Count > 0 && branch.Own[^1] == target)
            return;
        branch.Own.Add(target);
        branch.Count(+1);
    }

    public override bool AreLeftIn(EditSite site) => _branches.GetValueOrDefault(site)?.Left > 0;

    public override bool AreLeftIn(EditSite container, Child child) =>
        ((TreeSite)container).Find(child) is { } site && AreLeftIn(site);

    public override bool TryTakeAt(EditSite site, out Target target)
    {
        target = default;
        if (_branches.GetValueOrDefault(site) is not { Own: { } own } branch || branch.Taken == own.Count)
            return false;
        target = own[branch.Taken];
        branch.Taken++;
        branch.Count(-1);
        return true;
    }

    public override void DropInside(EditSite site, Action<Target>? onEach)
    {
        if (!AreLeftIn(site))
            return;
        Limits.EnsureStack();
        while (TryTakeAt(site, out Target dropped))
            onEach?.Invoke(dropped);
        foreach (TreeSite child in ((TreeSite)site).Entered)
            DropInside(child, onEach);
    }

    private Branch BranchOf(Location location)
    {
        Limits.EnsureStack();
        Branch? parent = location.Parent is null ? null : BranchOf(location.Parent);
        TreeSite site = parent?.Site.Enter(location.Child) ?? _root;
        if (!_branches.TryGetValue(site, out Branch? branch))
        {
            branch = new Branch(site, parent);
            _branches.Add(site, branch);
        }

        return branch;
    }

    private sealed class Branch(TreeSite site, Branch? parent)
    {
        public TreeSite Site => site;

        public List<Target>? Own { get; set; }

        public int Taken { get; set; }

        /// <summary>How many targets are not yet taken, here and below.</summary>
        public long Left { get; private set; }

        private Branch? Parent => parent;

        public void Count(int change)
        {
            for (Branch? branch = this; branch is not null; branch = branch.Parent)
                branch.Left += change;
        }
    }
}
