using JsonPathTools.Errors;
using JsonPathTools.Values;

namespace JsonPathTools.Edits;

/// <summary>
/// Decides which old child of a container each new child is. Members pair by name. Elements pair by their origin; those
/// that have none by equal value, and what is left by position.
/// </summary>
internal sealed class ChildPairs
{
    private const int None = -1;

    private readonly Node _container;
    private readonly IReadOnlyList<NewChild> _new;
    private readonly List<Child> _old = [];
    private readonly HashSet<long> _used;
    private readonly CancellationToken _cancellation;
    private readonly int[] _oldOf;
    private readonly bool[] _survives;

    /// <param name="used">The ids of the old values that are written somewhere.</param>
    public ChildPairs(
        Node container, IReadOnlyList<NewChild> children, HashSet<long> used, CancellationToken cancellation)
    {
        (_container, _new, _used, _cancellation) = (container, children, used, cancellation);
        foreach (Child child in container.WrittenChildren)
            _old.Add(child);
        _survives = new bool[_old.Count];
        _oldOf = new int[children.Count];
        Array.Fill(_oldOf, None);
        if (container.Type == JsonType.Object)
            PairMembers();
        else
            PairElements();
    }

    /// <summary>The children to write, each with the position of its old self; -1 for one that is new.</summary>
    public List<(int Old, NewChild New)> InOrder { get; } = [];

    /// <summary>Whether a new number is just the old one as a script sees it, perhaps rounded to a double.</summary>
    public static bool IsScriptFormOf(Node value, Node old)
    {
        if (value.Type != JsonType.Number || old.Type != JsonType.Number)
            return false;
        JsonNumber number = value.GetNumber();
        return old.GetNumber().ToObject() switch
        {
            long integer => number.IsInt64 && number.Equals(new JsonNumber(integer)),
            double nearest => !number.IsInt64 && value.GetRawText() == new JsonNumber(nearest).ToString(),
            _ => false,
        };
    }

    public bool Survives(int position) => _survives[position];

    public Node ValueAt(int position) => _old[position].Value;

    public Origin OriginOf(int position, Origin? container) =>
        new(container, _old[position], position == 0 ? default(Node) : ValueAt(position - 1));

    private static Origin? FirstOriginIn(NewValue value)
    {
        Limits.EnsureStack();
        Origin? origin = value.Origin;
        for (int i = 0; origin is null && i < value.Children?.Count; i++)
            origin = FirstOriginIn(value.Children[i].Value);
        return origin;
    }

    private bool IsFree(int position) => position >= 0 && position < _old.Count && !_survives[position];

    private bool IsUnknown(int index) => _oldOf[index] == None && _new[index].Value.Origin is null;

    private void Pair(int index, int position) => (_oldOf[index], _survives[position]) = (position, true);

    private void PairMembers()
    {
        var winners = new Dictionary<string, int>();
        int[] shadowed = new int[_old.Count];
        for (int position = 0; position < _old.Count; position++)
        {
            string name = _old[position].Name.GetString();
            shadowed[position] = winners.GetValueOrDefault(name, None);
            winners[name] = position;
        }

        for (int index = 0; index < _new.Count; index++)
        {
            _oldOf[index] = winners.GetValueOrDefault(_new[index].Name!, None);
            for (int position = _oldOf[index]; position != None; position = shadowed[position])
                _survives[position] = true;
        }

        ListMembers(shadowed);
    }

    // An earlier duplicate keeps its place, unless the member that hides it moves ahead: that one must stay the last.
    private void ListMembers(int[] shadowed)
    {
        bool[] isHidden = new bool[_old.Count], isListed = new bool[_old.Count];
        foreach (int position in shadowed.Where(position => position != None))
            isHidden[position] = true;

        int place = 0;
        for (int index = 0; index < _new.Count; index++)
        {
            if (_oldOf[index] != None)
            {
                for (; !_survives[place] || isHidden[place]; place++)
                    ListHidden(place);
                place++;
                ListHidden(shadowed[_oldOf[index]]);
            }

            InOrder.Add((_oldOf[index], _new[index]));
        }

        void ListHidden(int last)
        {
            int at = InOrder.Count;
            for (; last != None && _survives[last] && !isListed[last]; last = shadowed[last])
            {
                isListed[last] = true;
                InOrder.Add((last, new NewChild(null, NewValue.Of(OriginOf(last, container: null)))));
            }

            InOrder.Reverse(at, InOrder.Count - at);
        }
    }

    private void PairElements()
    {
        PairByOrigin(value => value.Origin is { Parent: { } parent } && parent.IsOf(_container) ? value.Origin : null);
        PairByOrigin(ElementThatMade);
        if (Array.IndexOf(_survives, false) >= 0 && Array.IndexOf(_oldOf, None) >= 0)
        {
            PairByValue();
            PairByPosition();
        }

        for (int index = 0; index < _new.Count; index++)
            InOrder.Add((_oldOf[index], _new[index]));
    }

    // Select-Object makes a new object of an element's parts, and ForEach-Object may give just one member. An element
    // of an inner array stands for no outer one: it has comments of its own.
    private Origin? ElementThatMade(NewValue value)
    {
        if (value.Origin is { Child.IsMember: false })
            return null;
        Origin? origin = FirstOriginIn(value);
        while (origin is not null && origin.Parent?.IsOf(_container) != true)
            origin = origin.Parent;
        bool isStillWritten = value.Origin is not null && origin is not null && _used.Contains(origin.Value.Id);
        return isStillWritten ? null : origin;
    }

    private void PairByOrigin(Func<NewValue, Origin?> elementOf)
    {
        for (int index = 0; index < _new.Count; index++)
        {
            _cancellation.ThrowIfCancellationRequested();
            if (_oldOf[index] == None && elementOf(_new[index].Value) is { } old && IsFree((int)old.Child.Index))
                Pair(index, (int)old.Child.Index);
        }
    }

    // Of equal elements, such as two nulls, the one beside a known neighbour is the likeliest.
    private void PairByValue()
    {
        Dictionary<Node, Queue<int>?> candidates = FreeElementsByValue();
        foreach (int direction in (int[])[+1, -1])
        {
            for (int index = 1; index < _new.Count; index++)
                PairIfEqual(index, _oldOf[index - 1] == None ? None : _oldOf[index - 1] + direction);
            for (int index = _new.Count - 2; index >= 0; index--)
                PairIfEqual(index, _oldOf[index + 1] == None ? None : _oldOf[index + 1] - direction);
        }

        for (int index = 0; index < _new.Count; index++)
        {
            Queue<int>? equals = IsUnknown(index) ? candidates.GetValueOrDefault(KeyOf(_new[index].Value.Node)) : null;
            while (_oldOf[index] == None && equals is { Count: > 0 })
                PairIfEqual(index, equals.Dequeue());
        }

        void PairIfEqual(int index, int position)
        {
            _cancellation.ThrowIfCancellationRequested();
            if (!IsUnknown(index) || !IsFree(position))
                return;
            Node key = KeyOf(ValueAt(position));
            if (candidates[key] is not null && NodeEquality.Instance.Equals(key, KeyOf(_new[index].Value.Node)))
                Pair(index, position);
        }
    }

    // Null stands for different numbers that round to one double. Nothing tells which of them a new one was.
    private Dictionary<Node, Queue<int>?> FreeElementsByValue()
    {
        var candidates = new Dictionary<Node, Queue<int>?>(NodeEquality.Instance);
        for (int position = 0; position < _old.Count; position++)
        {
            _cancellation.ThrowIfCancellationRequested();
            if (!IsFree(position))
                continue;
            Node value = ValueAt(position), key = KeyOf(value);
            if (!candidates.TryGetValue(key, out Queue<int>? equals))
                candidates[key] = new Queue<int>([position]);
            else if (equals is not null && NodeEquality.Instance.Equals(ValueAt(equals.Peek()), value))
                equals.Enqueue(position);
            else
                candidates[key] = null;
        }

        return candidates;
    }

    // A number counts as what a script sees of it.
    private static Node KeyOf(Node value) =>
        value.Type == JsonType.Number && value.GetNumber().ToObject() is double nearest
            ? ComputedValue.Of(new JsonNumber(nearest))
            : value;

    // A run of new elements that fills the gap between two known ones exactly is those elements, changed.
    private void PairByPosition()
    {
        for (int start = 0, end = 0; start < _new.Count; start = Math.Max(end, start + 1))
        {
            for (end = start; end < _new.Count && IsUnknown(end);)
                end++;
            if (end == start || (start > 0 && _oldOf[start - 1] == None))
                continue;

            int first = start == 0 ? 0 : _oldOf[start - 1] + 1, free = 0;
            while (free <= end - start && IsFree(first + free))
                free++;
            for (int i = 0; free == end - start && i < free; i++)
                Pair(start + i, first + i);
        }
    }
}
