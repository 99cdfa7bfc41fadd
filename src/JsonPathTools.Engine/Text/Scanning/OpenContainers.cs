using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using JsonPathTools.Values;

namespace JsonPathTools.Text;

/// <summary>
/// The stack of containers that are open while a page is scanned. It links each opener on the tape to its closer.
/// </summary>
internal sealed class OpenContainers
{
    // Entry n is the container at depth n: its token, shifted, over a bit that is set for an object. Entry 0 stands for
    // the top level.
    private int[] _entries = new int[32];
    private Page _page = null!;
    private ScanState _start;
    private int _maxDepth;
    private int _minDepth;

    public int Depth { get; private set; }

    /// <summary>1 inside an object, otherwise 0.</summary>
    public int ObjectBit => _entries[Depth] & 1;

    public void Begin(Page page, ScanState state, int maxDepth)
    {
        _page = page;
        _start = state;
        _maxDepth = maxDepth;
        _minDepth = Depth = state.Depth;
        page.OuterClosers.Clear();
        if (_entries.Length <= Depth)
            _entries = new int[Depth * 2];
        for (int level = 0; level < Depth; level++)
            _entries[level + 1] = state.IsObjectAt(level) ? 1 : 0;
    }

    /// <summary>Fails if the depth limit is reached.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryOpen(int token, byte opener)
    {
        int depth = Depth + 1;
        if (depth > _maxDepth)
            return false;
        if (depth == _entries.Length)
            Array.Resize(ref _entries, depth * 2);
        _entries[depth] = (token << 1) | ObjectBitOf(opener);
        Depth = depth;
        return true;
    }

    /// <summary>Fails if the closer matches no opener.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryClose(int token, byte closer)
    {
        int depth = Depth;
        int entry = _entries[depth];
        if (depth == 0 || (entry & 1) != ObjectBitOf(closer))
            return false;
        Depth = depth - 1;
        if (depth > _minDepth)
            _page.Links[entry >> 1] = (short)token;
        else
            CloseOuter(token);
        return true;
    }

    /// <summary>
    /// Does what <see cref="TryOpen"/> and <see cref="TryClose"/> do for a batch's brackets, with the stack's state in
    /// registers. Gives how many it took: it stops at a fault, at a full stack, and at a container of an earlier page.
    /// </summary>
    /// <remarks>Bounds: the depth stays within the stack, whose tokens are on the page, as the brackets are.</remarks>
    [MethodImpl(Hot.Loop)]
    public int FollowPlain(ReadOnlySpan<int> brackets, Batch batch, int length)
    {
        byte[] bytes = _page.Bytes;
        ref short links = ref MemoryMarshal.GetArrayDataReference(_page.Links);
        ref int stack = ref MemoryMarshal.GetArrayDataReference(_entries);
        nint depth = Depth, least = _minDepth, most = Math.Min(_maxDepth, _entries.Length - 1);
        int taken = 0;
        for (; taken < brackets.Length; taken++)
        {
            int at = brackets[taken], token = batch.TokenAt(at), top = Unsafe.Add(ref stack, depth);
            byte bracket = Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(bytes), (uint)at);
            int objectBit = ObjectBitOf(bracket);
            if (Symbols.IsOpener(bracket))
            {
                if (depth >= most)
                    break;
                depth++;
                Unsafe.Add(ref stack, depth) = (token << 1) | objectBit;
                batch.MarkBracket(at, (top & 1) ^ objectBit);
                continue;
            }

            if (depth <= least || (top & 1) != objectBit)
                break;
            depth--;
            Unsafe.Add(ref links, (uint)top >> 1) = (short)token;
            batch.MarkBracket(at, (Unsafe.Add(ref stack, depth) & 1) ^ objectBit);
            if (depth == 0)
                batch.EndDocument(at, bytes, length);
        }

        Depth = (int)depth;
        return taken;
    }

    /// <summary>Whether the open document has had a line break before this index of the page.</summary>
    public bool HasLineBreakBefore(int end)
    {
        if (Depth == 0)
            return false;
        if (_minDepth > 0 && _start.HasLineBreak)
            return true;
        int start = _minDepth > 0 ? 0 : _page.Offsets[_entries[1] >> 1];
        return Spacing.IndexOfLineBreak(_page.Bytes.AsSpan(start..end)) >= 0;
    }

    /// <param name="mayHaveLineBreak">False spares the search for one.</param>
    public void End(PageEnd end, bool mayHaveLineBreak)
    {
        for (int depth = _minDepth + 1; depth <= Depth; depth++)
            _page.Links[_entries[depth] >> 1] = (short)(_minDepth - depth);
        _page.End = end.Length;
        _page.TokenCount = end.TokenCount;
        _page.MinDepth = _minDepth;
        ScanState carried = _minDepth > 0 ? _start : default;
        bool hasLineBreak = carried.HasLineBreak || (mayHaveLineBreak && HasLineBreakBefore(end.Length));
        _page.EndState = new ScanState(Depth, end.After, SnapshotObjects(), hasLineBreak, carried.MultilineString);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ObjectBitOf(byte bracket) => (bracket >> 5) & 1;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void CloseOuter(int token)
    {
        _minDepth = Depth;
        _page.OuterClosers.Add(token);
    }

    // Most pages of a long array end inside the same kinds of container, and share one snapshot.
    private ulong[]? SnapshotObjects()
    {
        bool isShared = Depth <= (_start.Objects?.Length ?? 0) * 64;
        for (int level = _minDepth; isShared && level < Depth; level++)
            isShared = _start.IsObjectAt(level) == ((_entries[level + 1] & 1) != 0);
        if (isShared)
            return _start.Objects;

        ulong[] objects = new ulong[(Depth + 63) / 64];
        for (int level = 0; level < Depth; level++)
            objects[level / 64] |= (ulong)(uint)(_entries[level + 1] & 1) << level;
        return objects;
    }
}
