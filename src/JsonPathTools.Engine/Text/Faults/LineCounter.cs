using System.Numerics;
using System.Runtime.InteropServices;

namespace JsonPathTools.Text;

/// <summary>
/// Turns offsets into lines and columns. The scanner counts no lines, since few calls ask for one; this reads the
/// source again, block by block, and remembers where each block starts. LF, CRLF and CR each end a line.
/// </summary>
internal sealed class LineCounter(ByteSource source)
{
    private const int BlockSize = 64 << 10;

    private readonly List<Counts> _blockStarts = [];
    private byte[] _block = [];
    private long _blockNumber = -1;
    private int _blockLength;
    private int _recentOffset;
    private Counts _recent;

    /// <summary>The offset before which the source has been released.</summary>
    public long Released { get; private set; }

    /// <summary>Where the line starts that <see cref="Released"/> is on.</summary>
    public long StartOfReleasedLine => Released - _blockStarts[(int)(Released / BlockSize)].ByteColumn;

    public TextPosition PositionOf(long offset)
    {
        lock (_blockStarts)
        {
            CountUpTo(offset / BlockSize);
            Counts counts = CountsAt(offset / BlockSize, (int)(offset % BlockSize));
            return new TextPosition(counts.Line + 1, counts.Column + 1);
        }
    }

    /// <summary>Lets a pipe's text go, once its lines are counted.</summary>
    public void ReleaseBefore(long offset)
    {
        if (offset < Released + BlockSize)
            return;
        CountUpTo(offset / BlockSize);
        Released = offset - (offset % BlockSize);
        source.Release(Released);
    }

    private static Counts Advance(Counts counts, ReadOnlySpan<byte> text)
    {
        if (text.IsEmpty)
            return counts;
        int lastBreak = text.LastIndexOfAny((byte)'\n', (byte)'\r');
        if (lastBreak < 0)
            return new Counts(counts.Line, counts.Column + CountChars(text), counts.ByteColumn + text.Length, false);

        int returns = text.Count((byte)'\r');
        int pairs = (returns == 0 ? 0 : text.Count("\r\n"u8)) + (counts.IsAfterReturn && text[0] == '\n' ? 1 : 0);
        long line = counts.Line + text.Count((byte)'\n') + returns - pairs;
        ReadOnlySpan<byte> lastLine = text[(lastBreak + 1)..];
        return new Counts(line, CountChars(lastLine), lastLine.Length, text[^1] == '\r');
    }

    // A continuation byte starts no character, and the first of four bytes starts two. So the text may be cut anywhere.
    private static int CountChars(ReadOnlySpan<byte> text)
    {
        int count = text.Length;
        foreach (ulong bytes in MemoryMarshal.Cast<byte, ulong>(text))
            count += Surplus(bytes);
        foreach (byte b in text[(text.Length & ~7)..])
            count += Surplus(b);
        return count;

        static int Surplus(ulong b) =>
            BitOperations.PopCount(b & (b << 1) & (b << 2) & (b << 3) & 0x8080_8080_8080_8080)
            - BitOperations.PopCount(b & ~(b << 1) & 0x8080_8080_8080_8080);
    }

    private void CountUpTo(long blockNumber)
    {
        while (_blockStarts.Count <= blockNumber)
            _blockStarts.Add(_blockStarts.Count == 0 ? default : CountsAt(_blockStarts.Count - 1, BlockSize));
    }

    private Counts CountsAt(long blockNumber, int offset)
    {
        if (blockNumber != _blockNumber || offset < _recentOffset)
            (_recent, _recentOffset) = (_blockStarts[(int)blockNumber], 0);
        if (blockNumber != _blockNumber)
            (_blockNumber, _blockLength) = (blockNumber, 0);
        if (offset > _blockLength)
        {
            if (_block.Length < offset)
                Array.Resize(ref _block, Math.Min(4 * offset, BlockSize));
            long next = (blockNumber * BlockSize) + _blockLength;
            _blockLength += source.ReadAtLeast(next, _block.AsSpan(_blockLength), offset - _blockLength);
        }

        offset = Math.Min(offset, _blockLength);
        _recent = Advance(_recent, _block.AsSpan(_recentOffset..offset));
        _recentOffset = offset;
        return _recent;
    }

    private readonly record struct Counts(long Line, long Column, long ByteColumn, bool IsAfterReturn);
}
