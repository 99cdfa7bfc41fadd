using JsonPathTools.Values;

namespace JsonPathTools.Edits;

/// <summary>The elements of an array in a <see cref="Draft"/>, read only as far as an index asks: appending reads none.</summary>
internal sealed class DraftElements(Node original)
{
    private readonly List<Draft> _elements = [];

    // Those appended while some of the document's are unread.
    private readonly List<Draft> _appended = [];
    private ChildCursor _unread = original.Children;
    private long _readCount;
    private bool _isAllRead;

    public int Count
    {
        get
        {
            ReadPast(long.MaxValue);
            return _elements.Count;
        }
    }

    public Draft? Find(long index) => ReadPast(index) ? _elements[(int)index] : null;

    /// <summary>Replaces an element that <see cref="Find"/> has found.</summary>
    public void Set(long index, Draft value)
    {
        (value.IsNew, value.Origin) = (true, _elements[(int)index].Origin);
        _elements[(int)index] = value;
    }

    public void RemoveAt(long index) => _elements.RemoveAt((int)index);

    /// <summary>False if the index is past the end.</summary>
    public bool TryInsert(long index, Draft value)
    {
        if (!ReadPast(index) && index > _elements.Count)
            return false;
        (value.IsNew, value.Origin) = (true, -1);
        _elements.Insert((int)index, value);
        return true;
    }

    public void Append(Draft value)
    {
        (value.IsNew, value.Origin) = (true, -1);
        (_isAllRead ? _elements : _appended).Add(value);
    }

    public Node ToNode()
    {
        ReadPast(long.MaxValue);
        return ComputedValue.ArrayOf(_elements.ConvertAll(element => element.ToNode()));
    }

    public void WriteTo(ContainerPlan plan)
    {
        int next = 0;
        while (plan.MoveNext())
        {
            for (; next < _elements.Count && _elements[next].Origin < 0; next++)
                plan.Insert(name: null, _elements[next].ToNode());
            if (next < _elements.Count && _elements[next].Origin == plan.Ordinal)
                _elements[next++].WriteTo(plan.CurrentSite);
            else if (plan.Ordinal < _readCount)
                plan.CurrentSite.Remove();
            else if (_appended.Count == 0)
                return;
        }

        for (; next < _elements.Count; next++)
            plan.Insert(name: null, _elements[next].ToNode());
        foreach (Draft element in _appended)
            plan.Insert(name: null, element.ToNode());
    }

    // Tells whether there is an element at the index.
    private bool ReadPast(long index)
    {
        while (index >= _elements.Count && !_isAllRead)
        {
            _isAllRead = !_unread.MoveNext();
            if (_isAllRead)
            {
                _elements.AddRange(_appended);
                _appended.Clear();
            }
            else
            {
                _elements.Add(new Draft(_unread.Current.Value) { Origin = _readCount++ });
            }
        }

        return index < _elements.Count;
    }
}
