using System.Runtime.CompilerServices;
using System.Text;
using JsonPathTools.Functions;
using JsonPathTools.Values;

namespace JsonPathTools.Tables;

/// <summary>
/// Keeps the first so many items in the order of their keys, which is that of <c>sort()</c>. Items whose keys are equal
/// stay in the order in which they came.
/// </summary>
internal sealed class Ranking<T>(SortColumn[] order, long limit, CancellationToken cancellation)
    : IComparer<Ranking<T>.Entry>
{
    private readonly bool[] _descends = Array.ConvertAll(order, key => key.Descends);
    private List<Entry> _entries = [];
    private long _count;

    // Once the limit is reached, the entries are a heap with the last in order on top.
    private PriorityQueue<Entry, Entry>? _heap;

    // The first key of that last entry, or of the last that an earlier part of the list has kept.
    private SortKey? _bound;

    // The same as UTF-8, if it is a string.
    private byte[]? _lastText;

    /// <summary>A ranking for later items, which need not keep what these have already beaten.</summary>
    public Ranking<T> Fork() => new(order, limit, cancellation) { _bound = _bound, _lastText = _lastText };

    /// <summary>Whether an item with this first key may be kept. For most it takes one comparison to say no.</summary>
    [MethodImpl(Hot.Path)]
    public bool MayAdmit(Node firstKey)
    {
        if (_bound is not { } bound)
            return limit > 0;

        int comparison = _lastText is not null && firstKey.Type == JsonType.String && firstKey.TryGetUtf8(out var text)
            ? text.SequenceCompareTo(_lastText)
            : SortKey.Of(firstKey).CompareTo(bound);
        return comparison == 0 ? _descends.Length > 1 : (comparison > 0) == _descends[0];
    }

    public void Add(ReadOnlySpan<Node> keys, T item)
    {
        var sortKeys = new SortKey[keys.Length];
        for (int i = 0; i < keys.Length; i++)
            sortKeys[i] = SortKey.Of(keys[i]);
        Add(new Entry(sortKeys, item));
    }

    /// <summary>Takes in the items of a ranking that came after these. It is used up.</summary>
    public void Merge(Ranking<T> later)
    {
        foreach (Entry entry in later._heap is null ? later._entries : later.SortEntries())
            Add(entry);
    }

    public List<T> Sort() => SortEntries().ConvertAll(entry => entry.Item);

    public int Compare(Entry? x, Entry? y)
    {
        cancellation.ThrowIfCancellationRequested();
        for (int i = 0; i < _descends.Length; i++)
        {
            int comparison = x!.Keys[i].CompareTo(y!.Keys[i]);
            if (comparison != 0)
                return _descends[i] ? -comparison : comparison;
        }

        return x!.Arrival.CompareTo(y!.Arrival);
    }

    private void Add(Entry entry)
    {
        entry.Arrival = _count;
        _count++;
        if (_heap is not null)
        {
            _heap.EnqueueDequeue(entry, entry);
        }
        else
        {
            _entries.Add(entry);
            if (_entries.Count != limit)
                return;
            var lastFirst = Comparer<Entry>.Create((x, y) => Compare(y, x));
            _heap = new PriorityQueue<Entry, Entry>(_entries.Select(held => (held, held)), lastFirst);
            _entries = [];
        }

        // Bytes of UTF-8 are in the order of their code points. Half of a surrogate pair has none.
        _bound = _heap.Peek().Keys[0];
        string? text = _bound.Value.Text;
        bool isEncodable = text is not null && !text.AsSpan().ContainsAnyInRange('\uD800', '\uDFFF');
        _lastText = isEncodable ? Encoding.UTF8.GetBytes(text!) : null;
    }

    private List<Entry> SortEntries()
    {
        List<Entry> entries = _heap is null ? _entries : [.. _heap.UnorderedItems.Select(held => held.Element)];
        try
        {
            entries.Sort(this);
        }
        catch (InvalidOperationException wrapper) when (wrapper.InnerException is OperationCanceledException stop)
        {
            throw stop;
        }

        return entries;
    }

    internal sealed class Entry(SortKey[] keys, T item)
    {
        public SortKey[] Keys => keys;

        public T Item => item;

        public long Arrival { get; set; }
    }
}
