namespace JsonPathTools.Values;

/// <summary>
/// A thread-safe cache that starts afresh when its keys pass a total size, so that it never grows without bound.
/// </summary>
internal sealed class BoundedCache<T>
    where T : class
{
    private const int Capacity = 256 << 10;
    private const int CostOfEntry = 256;

    private readonly Dictionary<string, T> _entries = [];
    private long _size;

    public T? Find(string key)
    {
        lock (_entries)
            return _entries.TryGetValue(key, out T? value) ? value : null;
    }

    public T Keep(string key, T value)
    {
        lock (_entries)
        {
            _size += key.Length + CostOfEntry;
            if (_size <= Capacity)
                return _entries[key] = value;

            _entries.Clear();
            _size = 0;
            return value;
        }
    }
}
