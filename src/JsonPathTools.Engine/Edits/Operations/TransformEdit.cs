using JsonPathTools.Queries;
using JsonPathTools.Values;

namespace JsonPathTools.Edits;

/// <summary>
/// Replaces each match with what a function makes of it. The function usually hands back most of what it got,
/// so only the members that differ are changed, and the others keep their layout and comments.
/// </summary>
internal sealed class TransformEdit(Query[] queries, Func<EditSite, Node> transform) : PathEdit(queries)
{
    protected override bool Change(EditSite match)
    {
        Revise(match, transform(match));
        return false;
    }

    private static void Revise(EditSite site, Node value)
    {
        Node old = site.Value;
        if (value.Source == old.Source && NodeEquality.Ordered.Equals(old, value))
            return;
        bool isRevised = old.Type == value.Type && old.IsContainer && (old.Type == JsonType.Object ? TryReviseMembers(site, value) : TryExtend(site, value));
        if (!isRevised)
            site.Replace(value);
    }

    // False if the members that stay have changed their order.
    private static bool TryReviseMembers(EditSite site, Node value)
    {
        var members = new Dictionary<string, Node>();
        foreach (Child member in value.Children)
            members[member.Name.GetString()] = member.Value;
        ChildCursor added = value.Children;
        foreach (Child old in site.Value.Children)
        {
            string name = old.Name.GetString();
            if (members.ContainsKey(name) && !(added.MoveNext() && added.Current.Name.GetString() == name))
                return false;
        }

        ContainerPlan plan = site.Open();
        while (plan.MoveNext())
        {
            if (members.TryGetValue(plan.Current.Name.GetString(), out Node kept))
                Revise(plan.CurrentSite, kept);
            else
                plan.CurrentSite.Remove();
        }

        Append(plan, added);
        return true;
    }

    // False unless the new array starts with the old one.
    private static bool TryExtend(EditSite site, Node value)
    {
        ChildCursor added = value.Children;
        foreach (Child old in site.Value.Children)
        {
            if (!added.MoveNext() || !NodeEquality.Ordered.Equals(old.Value, added.Current.Value))
                return false;
        }

        ContainerPlan plan = site.Open();
        while (plan.MoveNext())
        {
        }

        Append(plan, added);
        return true;
    }

    private static void Append(ContainerPlan plan, ChildCursor added)
    {
        while (added.MoveNext())
            plan.Insert(added.Current);
        plan.Close();
    }
}
