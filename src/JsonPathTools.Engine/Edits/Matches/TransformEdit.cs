using JsonPathTools.Queries;
using JsonPathTools.Values;

namespace JsonPathTools.Edits;

/// <summary>
/// Replaces each match with what a function makes of it. The function usually hands back most of what it got,
/// so only the members that differ are changed, and the others keep their layout and comments.
/// </summary>
internal sealed class TransformEdit(Query[] queries, Func<Place, Node> transform) : PathEdit(queries)
{
    protected override bool Change(Place match)
    {
        Revise(match, transform(match));
        return false;
    }

    private static void Revise(Place place, Node value)
    {
        Node old = place.Value;
        if (value.Source == old.Source && OrderedEquality.AreEqual(old, value))
            return;
        bool isRevised = old.Type == value.Type && old.IsContainer && (old.Type == JsonType.Object ? TryReviseMembers(place, value) : TryExtend(place, value));
        if (!isRevised)
            place.Replace(value);
    }

    // False if the members that stay have changed their order.
    private static bool TryReviseMembers(Place place, Node value)
    {
        var members = new Dictionary<string, Node>();
        foreach (Child member in value.Children)
            members[member.Name.GetString()] = member.Value;
        ChildCursor added = value.Children;
        foreach (Child old in place.Value.Children)
        {
            string name = old.Name.GetString();
            if (members.ContainsKey(name) && !(added.MoveNext() && added.Current.Name.GetString() == name))
                return false;
        }

        ContainerPlan plan = place.Open();
        while (plan.MoveNext())
        {
            if (members.TryGetValue(plan.Current.Name.GetString(), out Node kept))
                Revise(plan.CurrentPlace, kept);
            else
                plan.CurrentPlace.Remove();
        }

        Append(plan, added);
        return true;
    }

    // False unless the new array starts with the old one.
    private static bool TryExtend(Place place, Node value)
    {
        ChildCursor added = value.Children;
        foreach (Child old in place.Value.Children)
        {
            if (!added.MoveNext() || !OrderedEquality.AreEqual(old.Value, added.Current.Value))
                return false;
        }

        ContainerPlan plan = place.Open();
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
