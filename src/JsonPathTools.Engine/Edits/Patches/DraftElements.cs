namespace JsonPathTools.Edits;

/// <summary>The elements of an array in a <see cref="Draft"/>. They are read only as far as an index asks.</summary>
internal sealed class DraftElements(NewValue original)
{
    private readonly List<Draft> _elements = [];

    // Those appended while some of the document's are unread.
    private readonly List<Draft> _appended = [];
    private readonly IEnumerator<NewChild> _unread = original.ListChildren().GetEnumerator();
    private long _readCount;
    private bool _isAllRead;

    public IReadOnlyList<Draft> All
    {
        get
        {
            ReadPast(long.MaxValue);
            return _elements;
        }
    }

    public Draft? Find(long index)
    {
        ReadPast(index);
        return index < _elements.Count ? _elements[(int)index] : null;
    }

    /// <summary>Replaces an element that <see cref="Find"/> has found.</summary>
    public void Set(long index, Draft value)
    {
        (value.IsNew, value.OldIndex) = (true, _elements[(int)index].OldIndex);
        _elements[(int)index] = value;
    }

    public void RemoveAt(long index) => _elements.RemoveAt((int)index);

    /// <summary>False if the index is past the end.</summary>
    public bool TryInsert(long index, Draft value)
    {
        ReadPast(index);
        if (index > _elements.Count)
            return false;
        (value.IsNew, value.OldIndex) = (true, -1);
        _elements.Insert((int)index, value);
        return true;
    }

    public void Append(Draft value)
    {
        (value.IsNew, value.OldIndex) = (true, -1);
        (_isAllRead ? _elements : _appended).Add(value);
    }

    public List<NewChild> ToList() => [.. All.Select(ChildOf)];

    public void WriteTo(ChildWalk children)
    {
        int next = 0;
        while (children.MoveNext())
        {
            for (; next < _elements.Count && _elements[next].OldIndex < 0; next++)
                children.Insert(ChildOf(_elements[next]));
            if (next < _elements.Count && _elements[next].OldIndex == children.Ordinal)
            {
                if (_elements[next] is { IsNew: true } or { IsChanged: true })
                    _elements[next].WriteTo(children.CurrentSite);
                next++;
            }
            else if (children.Ordinal < _readCount)
            {
                children.CurrentSite.Remove();
            }
            else if (_appended.Count == 0)
            {
                return;
            }
        }

        foreach (Draft element in _elements.Skip(next).Concat(_appended))
            children.Insert(ChildOf(element));
    }

    private static NewChild ChildOf(Draft element) => new(Name: null, element.ToValue());

    private void ReadPast(long index)
    {
        while (index >= _elements.Count && !_isAllRead)
        {
            _isAllRead = !_unread.MoveNext();
            if (_isAllRead)
            {
                _elements.AddRange(_appended);
                _appended.Clear();
                return;
            }

            _elements.Add(new Draft(_unread.Current.Value) { OldIndex = _readCount });
            _readCount++;
        }
    }
}
