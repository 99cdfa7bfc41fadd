using JsonPathTools.Errors;
using JsonPathTools.Queries;
using JsonPathTools.Values;

namespace JsonPathTools.Comparison;

/// <summary>
/// One of the two documents. It reads values into trees, and keeps the memory of those within bounds. Only values of
/// text count against the bounds: live objects are in memory already, and may not give the same when read twice.
/// </summary>
internal sealed class Side
{
    // A string weighs one more for each so many bytes.
    private const int BytesPerWeight = 64;
    private const int HeldTrees = 2;

    private readonly Exclusions _exclusions;
    private readonly bool _hasPlaceholders;
    private readonly List<ComparedValue> _pending = [];
    private readonly Queue<(ComparedValue Tree, int Weight)> _held = [];
    private long _heldWeight;
    private int _weight;

    public Side(Node document, CompareOptions options, Query[] exclusions, bool isReference)
    {
        Options = options;
        _exclusions = new Exclusions(document, exclusions);
        _hasPlaceholders = isReference && options.Placeholders;
        Root = WithTree(Create(document, name: null, index: 0, Exclusions.RootPlace));
    }

    public CompareOptions Options { get; }

    public ComparedValue Root { get; }

    public bool Excludes(ComparedValue array, long index) =>
        _exclusions.Contains(Exclusions.PlaceOf(array.Place, name: null, index));

    public ComparedValue Read(ComparedValue parent, in Child child, long index) =>
        WithTree(Create(parent, child, index));

    /// <summary>Gives back the children of a small value that had let them go.</summary>
    public ComparedValue[] ReadAgain(ComparedValue value) => WithTree(value).Children;

    private ComparedValue Create(ComparedValue parent, in Child child, long index)
    {
        string? name = child.IsMember ? child.Name.GetString() : null;
        return Create(child.Value, name, index, Exclusions.PlaceOf(parent.Place, name, index));
    }

    private ComparedValue Create(Node node, string? name, long index, ulong place)
    {
        Options.Cancellation.ThrowIfCancellationRequested();
        object? scalar = node.Type switch
        {
            JsonType.Boolean => node.GetBoolean(),
            JsonType.Number => node.GetNumber(),
            JsonType.String => node.GetString(),
            _ => null,
        };
        bool isExcluded = _exclusions.Contains(place);
        return new ComparedValue(this, node, name, index, place)
        {
            Scalar = scalar,
            IsExcluded = isExcluded,
            Placeholder = _hasPlaceholders && !isExcluded && scalar is string text
                ? Placeholder.Parse(text, Options.Cancellation)
                : null,
        };
    }

    private ComparedValue WithTree(ComparedValue value)
    {
        _weight = 0;
        _pending.Clear();
        value.IsLarge = !TryReadTree(value);
        if (value.IsLarge || _weight == 0)
            return value;

        _held.Enqueue((value, _weight));
        _heldWeight += _weight;
        while (_heldWeight > (long)HeldTrees * Options.TreeWeight)
        {
            (ComparedValue oldest, int weight) = _held.Dequeue();
            oldest.LetGo();
            _heldWeight -= weight;
        }

        return value;
    }

    private bool TryReadTree(ComparedValue value)
    {
        if (!value.IsContainer || value.IsExcluded)
            return true;

        Limits.EnsureStack();
        int first = _pending.Count;
        long index = 0;
        foreach (Child child in value.Node.Children)
        {
            ComparedValue read = Create(value, child, index);
            index++;
            if (child.Value.TryGetText(out ReadOnlySpan<byte> text))
                _weight += 1 + (read.IsContainer ? 0 : text.Length / BytesPerWeight);
            if (_weight > Options.TreeWeight || !TryReadTree(read))
                return false;
            if (child.IsMember || !read.IsExcluded)
                _pending.Add(read);
        }

        var children = new ComparedValue[_pending.Count - first];
        _pending.CopyTo(first, children, 0, children.Length);
        _pending.RemoveRange(first, children.Length);
        value.Hold(children);
        return true;
    }
}
