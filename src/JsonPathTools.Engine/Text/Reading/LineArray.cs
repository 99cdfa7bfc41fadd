using JsonPathTools.Values;

namespace JsonPathTools.Text;

/// <summary>
/// A file of JSON Lines as the text of one array, without a copy: it stands between brackets, and its line feeds read
/// as commas. That holds only if each line is one sound document and nothing else, which a first pass makes sure of.
/// </summary>
internal sealed class LineArray : ByteSource
{
    private readonly ByteSource _lines;

    // Where the last document ends in the file.
    private readonly long _end;

    private LineArray(ByteSource lines, long end) => (_lines, _end) = (lines, end);

    public override bool AllowsParallelReads => true;

    /// <summary>Null if the text is anything else, or cannot be read twice. It stays the caller's to dispose.</summary>
    public static LineArray? Of(ByteSource lines, ReadOptions options)
    {
        if (!lines.AllowsParallelReads || options.Extract)
            return null;
        try
        {
            return FindEnd(lines, options) is > 0 and long end ? new LineArray(lines, end) : null;
        }
        catch (JsonPathToolsException)
        {
            // The fault is reported where the text is read in the ordinary way.
            return null;
        }
    }

    public override double? ShareBefore(long offset) => _lines.ShareBefore(offset);

    public override void Dispose()
    {
    }

    protected override int ReadStored(long offset, Span<byte> buffer)
    {
        if (offset > _end + 1 || buffer.IsEmpty)
            return 0;
        if (offset == 0 || offset == _end + 1)
        {
            buffer[0] = (byte)(offset == 0 ? '[' : ']');
            return 1;
        }

        int count = _lines.Read(offset - 1, buffer[..(int)Math.Min(buffer.Length, _end + 1 - offset)]);
        buffer[..count].Replace((byte)'\n', (byte)',');
        return count > 0 ? count : throw _lines.Changed();
    }

    // Negative unless each document fills its line.
    private static long FindEnd(ByteSource lines, ReadOptions options)
    {
        using var reader = new DocumentReader(lines, options with { SkipValidation = false, Warn = null });
        var ends = new LineEnds(lines);
        long start = 0, end = -1;
        while (reader.TryRead(out Node root))
        {
            var text = (JsonText)root.Source;
            if (text.StartOf(root) != start)
                return -1;
            end = text.EndOf(root);
            if (ends.MoveNext() != end)
                return -1;
            start = ends.NextStart;
        }

        return end;
    }

    /// <summary>Finds the ends of lines in turn.</summary>
    private sealed class LineEnds(ByteSource text)
    {
        private readonly byte[] _buffer = new byte[Sizes.Page];
        private int _next;
        private int _count;

        public long NextStart { get; private set; }

        /// <summary>The offset of the next LF or CRLF, or of the end of the text.</summary>
        public long MoveNext()
        {
            byte last = 0;
            while (_next < _count || TryRefill())
            {
                ReadOnlySpan<byte> rest = _buffer.AsSpan(_next.._count);
                int feed = rest.IndexOf((byte)'\n'), length = feed < 0 ? rest.Length : feed;
                int passed = feed < 0 ? length : length + 1;
                last = length > 0 ? rest[length - 1] : last;
                _next += passed;
                NextStart += passed;
                if (feed >= 0)
                    return NextStart - (last == '\r' ? 2 : 1);
            }

            return NextStart;
        }

        private bool TryRefill()
        {
            (_next, _count) = (0, text.Read(NextStart, _buffer));
            return _count > 0;
        }
    }
}
