using System.Runtime.InteropServices;
using JsonPathTools.Text;

namespace JsonPathTools.Edits;

/// <summary>Sorted runs of targets in a temporary file, merged as they are taken.</summary>
internal sealed class SpilledTargets : IDisposable
{
    private const int BlockLength = 512;

    private readonly SpillFile _file = new(start: 0);
    private readonly PriorityQueue<IEnumerator<Target>, Target> _runs = new();
    private long _length;

    public void AddRun(ReadOnlySpan<Target> sorted)
    {
        ReadOnlySpan<byte> bytes = MemoryMarshal.AsBytes(sorted);
        _file.Write(_length, bytes);
        Advance(ReadRun(_length, sorted.Length));
        _length += bytes.Length;
    }

    public Target Take()
    {
        if (!_runs.TryDequeue(out IEnumerator<Target>? run, out Target first))
            return Target.End;
        Advance(run);
        return first;
    }

    public void Dispose() => _file.Dispose();

    private void Advance(IEnumerator<Target> run)
    {
        if (run.MoveNext())
            _runs.Enqueue(run, run.Current);
    }

    private IEnumerator<Target> ReadRun(long offset, int count)
    {
        var block = new Target[BlockLength];
        for (int i = 0; i < count; i++)
        {
            if (i % BlockLength == 0)
                offset += _file.Read(offset, MemoryMarshal.AsBytes(block.AsSpan()));
            yield return block[i % BlockLength];
        }
    }
}
