using JsonPathTools.Queries;
using JsonPathTools.Values;

namespace JsonPathTools.Edits;

/// <summary>Adds elements to the arrays that the paths match, and creates those that are missing.</summary>
internal sealed class AddEdit : PathEdit
{
    private readonly NewValue _value;
    private readonly List<Node> _items = [];
    private readonly long? _index;
    private readonly bool _isUnique;

    /// <param name="queries">The paths.</param>
    /// <param name="value">One element; or, if it is an array that is not raw text, one for each of its items.</param>
    /// <param name="index">The element to insert in front of, from the end if negative; null to append.</param>
    /// <param name="isUnique">Whether an item is left out if the array has its equal.</param>
    public AddEdit(Query[] queries, NewValue value, long? index = null, bool isUnique = false)
        : base(queries)
    {
        (_value, _index, _isUnique) = (value, index, isUnique);
        HashSet<Node>? seen = isUnique ? new(NodeEquality.Instance) : null;
        foreach (Child item in (value.Node.Type == JsonType.Array && !value.IsRaw ? value.Node : ComputedValue.ArrayOf([value.Node])).Children)
        {
            if (seen?.Add(item.Value) ?? true)
                _items.Add(item.Value);
        }
    }

    protected override bool Creates => true;

    protected override bool ReachesDuplicates => false;

    public override void Apply(Planner planner)
    {
        planner.Verbatim = _value.VerbatimIn(planner.Document);
        base.Apply(planner);
    }

    protected override Node Create(EditSite site) => ComputedValue.ArrayOf(Additions(site, _items, length: 0, out _).ConvertAll(element => element.Value));

    protected override bool Change(EditSite match)
    {
        JsonType type = match.Value.Type;
        if (type == JsonType.Object)
            throw match.Failure($"Cannot add an element to {match.ShownPath}: it is an object. Use Set-JsonValue or Merge-Json to add a member.");
        if (type is not (JsonType.Array or JsonType.Null) && !Coerces)
            throw match.Failure($"Cannot add an element to {match.ShownPath}: it is {match.ShownValue}, not an array. Use -Coerce to replace it.");
        if (type != JsonType.Array)
        {
            match.Replace(Create(match));
            return false;
        }

        List<Node> items = _isUnique ? ItemsNotIn(match.Value) : _items;
        if (items.Count == 0)
            return true;
        List<Child> additions = Additions(match, items, _index is null or 0 ? 0 : match.Value.CountChildren(), out long index);
        VisitChildren(match, additions, _index is null ? -1 : index);
        return false;
    }

    private List<Child> Additions(EditSite site, List<Node> items, long length, out long index)
    {
        index = _index < 0 ? length + _index.Value : _index ?? length;
        if (index < 0)
            throw OutOfRange(site, length, "A negative index counts from the end.");
        if (index > length && !Coerces)
            throw OutOfRange(site, length, "Leave out -Index to append, or use -Coerce to pad it with null.");

        var additions = new List<Child>();
        MissingParents.Pad(additions, length, index);
        foreach (Node item in items)
            additions.Add(new Child(index, item));
        return additions;
    }

    private EditFailedException OutOfRange(EditSite site, long length, string advice) =>
        site.Failure($"Cannot add at index {_index} of the array at {site.ShownPath}: it has {TypePhrase.OfElements(length)}. {advice}");

    private List<Node> ItemsNotIn(Node array)
    {
        var missing = new HashSet<Node>(_items, NodeEquality.Instance);
        for (ChildCursor elements = array.Children; missing.Count > 0 && elements.MoveNext();)
            missing.Remove(elements.Current.Value);
        return _items.FindAll(missing.Contains);
    }
}
