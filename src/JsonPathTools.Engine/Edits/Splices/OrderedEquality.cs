using JsonPathTools.Errors;
using JsonPathTools.Values;

namespace JsonPathTools.Edits;

/// <summary>JSON equality in which the order of members counts, since putting them in order is an edit too.</summary>
internal static class OrderedEquality
{
    public static bool AreEqual(Node x, Node y)
    {
        if (!x.IsContainer || x.Type != y.Type)
            return NodeEquality.Instance.Equals(x, y);

        Limits.EnsureStack();
        ChildCursor others = y.Children;
        foreach (Child child in x.Children)
        {
            if (!others.MoveNext() || (child.IsMember && !AreEqual(child.Name, others.Current.Name)) || !AreEqual(child.Value, others.Current.Value))
                return false;
        }

        return !others.MoveNext();
    }
}
