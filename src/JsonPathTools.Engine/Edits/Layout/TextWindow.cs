using System.Buffers;
using System.Text;
using JsonPathTools.Text;

namespace JsonPathTools.Edits;

/// <summary>Reads a source at any offset through one buffer, for a reader that mostly moves forward.</summary>
internal sealed class TextWindow(ByteSource source, int size) : IDisposable
{
    private const int LookBehind = 1024;
    private const int FirstRead = 4096;
    private const int LongestIndentedLine = 64 << 10;

    private readonly byte[] _buffer = ArrayPool<byte>.Shared.Rent(size);
    private long _start;
    private int _length;

    /// <summary>The byte at an offset, or -1 past the end.</summary>
    public int this[long offset] => Holds(offset) || Load(offset) ? _buffer[offset - _start] : -1;

    /// <summary>Some of the bytes from <paramref name="start"/> up to <paramref name="end"/>; none only if there are none.</summary>
    public ReadOnlySpan<byte> Slice(long start, long end) =>
        start < end && (Holds(start) || Load(start)) ? _buffer.AsSpan((int)(start - _start), (int)(Math.Min(end, _start + _length) - start)) : default;

    public string GetString(long start, long end)
    {
        ReadOnlySpan<byte> bytes = Slice(start, end);
        if (bytes.Length == end - start)
            return Encoding.UTF8.GetString(bytes);

        byte[] whole = new byte[end - start];
        for (int filled = 0; !bytes.IsEmpty; bytes = Slice(start + filled, end))
        {
            bytes.CopyTo(whole.AsSpan(filled));
            filled += bytes.Length;
        }

        return Encoding.UTF8.GetString(whole);
    }

    public bool HasAt(long offset, ReadOnlySpan<byte> expected)
    {
        while (!expected.IsEmpty)
        {
            ReadOnlySpan<byte> bytes = Slice(offset, offset + expected.Length);
            if (bytes.IsEmpty || !expected.StartsWith(bytes))
                return false;
            offset += bytes.Length;
            expected = expected[bytes.Length..];
        }

        return true;
    }

    /// <summary>The offset of the first line break in a range, or where the range or the text ends.</summary>
    public long EndOfLine(long start, long end = long.MaxValue)
    {
        for (ReadOnlySpan<byte> bytes; !(bytes = Slice(start, end)).IsEmpty; start += bytes.Length)
        {
            if (bytes.IndexOfAny((byte)'\n', (byte)'\r') is >= 0 and int index)
                return start + index;
        }

        return start;
    }

    /// <summary>The blanks that begin the line of an offset.</summary>
    public string IndentAt(long offset)
    {
        long start = offset;
        while (start > 0 && this[start - 1] is not ('\n' or '\r'))
        {
            if (offset - --start > LongestIndentedLine)
                return "";
        }

        long end = start;
        while (this[end] is ' ' or '\t')
            end++;
        return GetString(start, end);
    }

    /// <summary>The piece of trivia that starts at <paramref name="offset"/>, which moves past it; null at a value, a bracket or the end.</summary>
    public Trivia? ReadTrivia(ref long offset)
    {
        Trivia? common = this[offset] switch
        {
            ',' => Trivia.Comma,
            ':' => Trivia.Colon,
            '\n' => Trivia.Lf,
            '\r' => this[offset + 1] == '\n' ? Trivia.CrLf : Trivia.Cr,
            ' ' when this[offset + 1] is not (' ' or '\t') => Trivia.Space,
            _ => null,
        };
        long start = offset;
        bool isComment = this[start] == '/';
        offset = common is not null ? start + common.Text.Length : isComment ? EndOfComment(start) : EndOfBlanks(start);
        return common ?? (offset == start ? null : new Trivia(isComment ? TriviaKind.Comment : TriviaKind.Blank, GetString(start, offset)));
    }

    public void Dispose() => ArrayPool<byte>.Shared.Return(_buffer);

    private long EndOfComment(long start)
    {
        if (this[start + 1] == '/')
            return EndOfLine(start);
        long end = start + 2;
        while (this[end] >= 0 && !(this[end] == '*' && this[end + 1] == '/'))
            end++;
        return end + 2;
    }

    // A byte order mark between two documents counts as a blank.
    private long EndOfBlanks(long offset)
    {
        while (true)
        {
            if (this[offset] is ' ' or '\t')
                offset++;
            else if (this[offset] == 0xEF && HasAt(offset, "\uFEFF"u8))
                offset += 3;
            else
                return offset;
        }
    }

    private bool Holds(long offset) => (ulong)(offset - _start) < (ulong)_length;

    private bool Load(long offset)
    {
        // Reads grow while they follow one another; a jump costs only a small one.
        bool follows = offset > _start && offset - _start < 2L * _length;
        int wanted = follows ? Math.Clamp(4 * _length, FirstRead, size) : FirstRead;
        _start = Math.Max(0, offset - LookBehind);
        _length = 0;
        while (!Holds(offset))
        {
            int count = source.Read(_start + _length, _buffer.AsSpan(_length..wanted));
            if (count == 0)
                return false;
            _length += count;
        }

        return true;
    }
}
