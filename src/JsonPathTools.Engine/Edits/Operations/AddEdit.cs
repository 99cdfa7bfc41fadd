using JsonPathTools.Queries;
using JsonPathTools.Values;

namespace JsonPathTools.Edits;

/// <summary>Adds elements to the arrays that the paths match, and creates those that are missing.</summary>
internal sealed class AddEdit : PathEdit
{
    private readonly List<NewChild> _items = [];
    private readonly long? _index;
    private readonly bool _isUnique;

    /// <param name="queries">The paths.</param>
    /// <param name="value">One element; or, if it is an array that is not raw text, one for each of its items.</param>
    /// <param name="index">The element to insert in front of, from the end if negative; null to append.</param>
    /// <param name="isUnique">Whether an item is left out if the array has its equal.</param>
    public AddEdit(Query[] queries, NewValue value, long? index = null, bool isUnique = false)
        : base(queries)
    {
        (_index, _isUnique) = (index, isUnique);
        HashSet<Node>? seen = isUnique ? new(NodeEquality.Instance) : null;
        bool isList = value.Node.Type == JsonType.Array && !value.IsRaw;
        foreach (NewChild item in isList ? value.ListChildren() : [new NewChild(null, value)])
        {
            bool isFirst = seen?.Add(item.Value.Node) ?? true;
            if (isFirst)
                _items.Add(item);
        }
    }

    public override bool StartsWithArray => base.StartsWithArray || Paths[0].Query.Path.Syntax.Segments.Length == 0;

    protected override PathRules RulesOf(EditPath path) => PathRules.Create;

    protected override NewValue Create(EditSite site, EditPath path) =>
        NewValue.Container(JsonType.Array, Additions(site, path, _items, length: 0, out _));

    protected override bool Change(EditSite match, EditPath path)
    {
        JsonType type = match.Value.Type;
        if (type == JsonType.Object)
            throw NoArray(match, path, $"an object. {AdviceForObject(match)}");
        if (type is not (JsonType.Array or JsonType.Null) && !Coerces)
            throw NoArray(match, path, $"{match.ShownValue}, not an array. {AdviceForScalar(match)}");
        if (type != JsonType.Array)
        {
            match.Replace(Create(match, path));
            return false;
        }

        List<NewChild> items = _isUnique ? ItemsNotIn(match) : _items;
        if (items.Count == 0)
            return true;
        long length = _index is null or 0 ? 0 : match.Value.CountChildren();
        List<NewChild> additions = Additions(match, path, items, length, out long index);
        VisitChildren(match, additions, _index is null ? -1 : index);
        return false;
    }

    private static string AdviceForObject(EditSite match)
    {
        const string ToAddMember = "Use Set-JsonValue or Merge-Json to add a member.";
        return match.Parent is null
            ? $"{ToAddMember} To append a record to JSON Lines, use $record | Format-Json -Compress | Add-Content."
            : ToAddMember;
    }

    private static string AdviceForScalar(EditSite match)
    {
        if (EmbeddedJson.IsLikelyIn(match.Value))
            return "To add to the JSON in that string, end the path with .json().";
        return match.Parent?.Value.Type == JsonType.Array
            ? "To add to the array that it is in, leave out the last step of the path. Use -Coerce to replace it."
            : "Use -Coerce to replace it.";
    }

    private static EditFailedException NoArray(EditSite match, EditPath path, string what) => match.Failure(
        $"Cannot add an element to {match.ShownPath}: it is {what}", JsonPathMissReason.WrongType, path.LastSegment);

    private List<NewChild> Additions(EditSite site, EditPath path, List<NewChild> items, long length, out long index)
    {
        index = _index < 0 ? length + _index.Value : _index ?? length;
        if (index < 0)
            throw OutOfRange("A negative index counts from the end.");
        if (index > length && !Coerces)
            throw OutOfRange("Leave out -Index to append, or use -Coerce to pad it with null.");

        var additions = new List<NewChild>();
        MissingParents.Pad(additions, length, index);
        additions.AddRange(items);
        return additions;

        EditFailedException OutOfRange(string advice) => site.Failure(
            $"Cannot add at index {_index} of the array at {site.ShownPath}: "
            + $"it has {TypePhrase.OfElements(length)}. {advice}",
            JsonPathMissReason.IndexOutOfRange,
            path.LastSegment);
    }

    private List<NewChild> ItemsNotIn(EditSite array)
    {
        var missing = new HashSet<Node>(_items.ConvertAll(item => item.Value.Node), NodeEquality.Instance);
        bool hasContainers = _items.Exists(item => item.Value.Node.IsContainer);
        for (ChildCursor elements = array.Value.Children; missing.Count > 0 && elements.MoveNext();)
        {
            array.Cancellation.ThrowIfCancellationRequested();
            if (hasContainers || !elements.Current.Value.IsContainer)
                missing.Remove(elements.Current.Value);
        }

        return _items.FindAll(item => missing.Contains(item.Value.Node));
    }
}
