using JsonPathTools.Errors;
using JsonPathTools.Values;

namespace JsonPathTools.Edits;

/// <summary>
/// Turns an old value into a new one that was made from it, with as few changes as it can. A child that stays keeps
/// its text. One that changes places takes its comments along, while empty lines and other comments stay put.
/// </summary>
internal sealed class Revision
{
    // These hold the ids of old values.
    private readonly HashSet<long> _used = [];
    private readonly HashSet<long> _usedWhole = [];
    private readonly HashSet<long> _paired = [];
    private readonly HashSet<long> _moved = [];
    private readonly List<Origin> _inserted = [];

    public static Revision WithoutMoves { get; } = new();

    /// <summary>Looks ahead for the children that leave one container and arrive in another.</summary>
    public static Revision Survey(TextSite site, NewValue value)
    {
        var revision = new Revision();
        revision.NoteOrigins(value, site.Cancellation);
        revision._paired.Add(site.Value.Id);
        revision.NotePairs(site.Value, value, site.Cancellation);
        foreach (Origin origin in revision._inserted)
        {
            if (!revision.Stays(origin))
                revision._moved.Add(origin.Value.Id);
        }

        return revision;
    }

    /// <summary>Whether an old child goes to a new place, and is gone from its old one.</summary>
    public bool Moves(Node old) => _moved.Contains(old.Id);

    public void Write(TextSite site, NewValue value)
    {
        if (IsRevisedInPlace(site.Value, value))
            WriteChildren(site, new ChildPairs(site.Value, value.Children!, _used, site.Cancellation));
        else if (!IsUnchanged(site.Value, value))
            site.Replace(value);
    }

    private static bool IsUnchanged(Node old, NewValue value) =>
        value.Origin?.IsOf(old) ?? ChildPairs.IsScriptFormOf(value.Node, old);

    private static void Rewrite(TextSite container, ContainerPlan plan, Origin old, NewValue value)
    {
        Planner planner = container.Planner;
        DocumentText document = planner.Document;
        planner.Log?.CountChange()?.Add($"move {TextSite.At(old, planner).Path} to position {plan.Ordinal}");
        string name = document.Window.GetString(document.StartOf(old.Child), document.StartOf(old.Value));
        var comments = ChildComments.Read(document, container.Value, old.Previous, old.Child);
        plan.RewriteCurrent(name + planner.NewText.Revised(old, value), comments, keepsComments: false);
    }

    // A new container that holds the old one is no changed form of it.
    private bool IsRevisedInPlace(Node old, NewValue value) =>
        value.Children is not null && old.Exists && old.Type == value.Node.Type
        && (value.Origin?.IsOf(old) ?? !_used.Contains(old.Id));

    private void WriteChildren(TextSite container, ChildPairs pairs)
    {
        ContainerPlan plan = container.Open();
        int next = 0;
        while (plan.MoveNext())
        {
            if (!pairs.Survives((int)plan.Ordinal))
            {
                plan.CurrentSite.Remove(Moves(plan.Current.Value));
                continue;
            }

            for (; pairs.InOrder[next].Old < 0; next++)
                plan.Insert(pairs.InOrder[next].New);
            (int old, NewChild child) = pairs.InOrder[next];
            next++;
            if (old == plan.Ordinal)
                Write(plan.CurrentSite, child.Value);
            else
                Rewrite(container, plan, pairs.OriginOf(old, container.Origin), child.Value);
        }

        for (; next < pairs.InOrder.Count; next++)
            plan.Insert(pairs.InOrder[next].New);
        plan.Close();
    }

    private void NoteOrigins(NewValue value, CancellationToken cancellation)
    {
        Limits.EnsureStack();
        cancellation.ThrowIfCancellationRequested();
        if (value.Origin is { } origin)
            _used.Add(origin.Value.Id);
        if (value is { Origin: { } whole, Children: null })
            _usedWhole.Add(whole.Value.Id);
        foreach (NewChild child in value.Children ?? [])
            NoteOrigins(child.Value, cancellation);
    }

    private void NotePairs(Node old, NewValue value, CancellationToken cancellation)
    {
        if (value.Children is null)
            return;
        Limits.EnsureStack();
        Node container = IsRevisedInPlace(old, value) ? old : value.Origin?.Value ?? ComputedValue.Null;
        var pairs = new ChildPairs(container, value.Children, _used, cancellation);
        foreach ((int position, NewChild child) in pairs.InOrder)
        {
            Node partner = position < 0 ? default : pairs.ValueAt(position);
            if (partner.Exists)
                _paired.Add(partner.Id);
            else if (child.Value.Origin is { } origin)
                _inserted.Add(origin);
            NotePairs(partner, child.Value, cancellation);
        }
    }

    private bool Stays(Origin origin)
    {
        for (Origin? outer = origin.Parent; outer is not null; outer = outer.Parent)
        {
            if (_usedWhole.Contains(outer.Value.Id))
                return true;
        }

        return _paired.Contains(origin.Value.Id);
    }
}
