using System.Collections;

namespace JsonPathTools.LiveObjects;

/// <summary>The items of any enumerable, by index. What is no list may be endless, and is read in blocks.</summary>
internal sealed class LiveElements
{
    // Nearly every enumerable ends within one block, and so is disposed at once.
    private const int Block = 1 << 16;

    private readonly IList _items;
    private IEnumerator? _rest;

    public LiveElements(IEnumerable items)
    {
        if (items is IList list and not Array { Rank: > 1 })
        {
            _items = list;
            return;
        }

        _items = new List<object?>();
        _rest = items.GetEnumerator();
    }

    public long Count(CancellationToken cancellation)
    {
        ReadThrough(long.MaxValue, cancellation);
        return _items.Count;
    }

    public bool TryGet(long index, out object? item, CancellationToken cancellation)
    {
        ReadThrough(index, cancellation);
        bool exists = index < _items.Count;
        item = exists ? _items[(int)index] : null;
        return exists;
    }

    private void ReadThrough(long index, CancellationToken cancellation)
    {
        while (_rest is not null && (index >= _items.Count || _items.Count % Block != 0))
        {
            cancellation.ThrowIfCancellationRequested();
            if (_rest.MoveNext())
            {
                _items.Add(_rest.Current);
                continue;
            }

            (_rest as IDisposable)?.Dispose();
            _rest = null;
        }
    }
}
