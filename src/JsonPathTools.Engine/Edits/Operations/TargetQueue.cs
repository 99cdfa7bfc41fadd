namespace JsonPathTools.Edits;

/// <summary>
/// Takes a document's targets in any order and gives them back in the order of the text, each once.
/// Memory is bounded: when the buffer is full it is sorted and set aside on disk, and the runs are merged at the end.
/// </summary>
internal sealed class TargetQueue(int capacity = 1 << 19) : IDisposable
{
    private Target[] _buffer = new Target[Math.Min(capacity, 16)];
    private int _count;
    private int _next;
    private bool _isSorted = true;
    private SpilledTargets? _spilled;

    /// <summary>The first target not yet taken, or <see cref="Target.End"/>.</summary>
    public Target Head { get; private set; }

    public void Clear()
    {
        Dispose();
        (_count, _next, _isSorted, _spilled) = (0, 0, true, null);
    }

    public void Add(Target target)
    {
        if (_count == capacity)
            Spill();
        else if (_count == _buffer.Length)
            Array.Resize(ref _buffer, Math.Min(capacity, 8 * _count));
        _isSorted &= _count == 0 || _buffer[_count - 1].CompareTo(target) <= 0;
        _buffer[_count++] = target;
    }

    /// <summary>Ends the adding and starts the taking.</summary>
    public void Seal()
    {
        if (_spilled is not null)
            Spill();
        else
            Sort();
        Head = Read();
    }

    public Target Take()
    {
        Target taken = Head;
        do
            Head = Read();
        while (Head.CompareTo(taken) == 0);
        return taken;
    }

    public void Dispose() => _spilled?.Dispose();

    private Target Read()
    {
        if (_spilled is not null)
            return _spilled.Take();
        if (_next == _count)
            return Target.End;
        _next++;
        return _buffer[_next - 1];
    }

    private void Sort()
    {
        if (!_isSorted)
            Array.Sort(_buffer, 0, _count);
        _isSorted = true;
    }

    private void Spill()
    {
        Sort();
        _spilled ??= new SpilledTargets();
        _spilled.AddRun(_buffer.AsSpan(0, _count));
        _count = 0;
    }
}
