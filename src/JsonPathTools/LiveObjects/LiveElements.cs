using System.Collections;

namespace JsonPathTools.LiveObjects;

/// <summary>The items of any enumerable, by index. One that is no list is read a block at a time, since it may be endless.</summary>
internal sealed class LiveElements
{
    // Enough to finish, and so to let go of, all but the longest at once.
    private const int Block = 1 << 16;

    private readonly IList _items;
    private IEnumerator? _rest;

    public LiveElements(IEnumerable items)
    {
        if (items is IList list and not Array { Rank: > 1 })
            _items = list;
        else
            (_items, _rest) = (new List<object?>(), items.GetEnumerator());
    }

    public object? this[long index] => _items[(int)index];

    public long Count()
    {
        _ = Has(long.MaxValue);
        return _items.Count;
    }

    public bool Has(long index)
    {
        while (_rest is not null && (index >= _items.Count || _items.Count % Block != 0))
        {
            if (_rest.MoveNext())
            {
                _items.Add(_rest.Current);
                continue;
            }

            (_rest as IDisposable)?.Dispose();
            _rest = null;
        }

        return index < _items.Count;
    }
}
