using System.Buffers;
using System.Text;
using JsonPathTools.Text;

namespace JsonPathTools.Edits;

/// <summary>
/// Reads a source at any offset through one buffer, for a reader that mostly moves forward. What a blank or a comment
/// is, it leaves to <see cref="Spacing"/>, as the reader does.
/// </summary>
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

    /// <summary>Some of the bytes of a range; none only if there are none.</summary>
    public ReadOnlySpan<byte> Slice(long start, long end)
    {
        ReadOnlySpan<byte> bytes = start < end ? AtLeast(start, 1) : default;
        return bytes[..(int)Math.Clamp(end - start, 0, bytes.Length)];
    }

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
            if (Spacing.IndexOfLineBreak(bytes) is >= 0 and int index)
                return start + index;
        }

        return start;
    }

    /// <summary>The blanks that begin the line of an offset.</summary>
    public string IndentAt(long offset)
    {
        long start = offset;
        for (; start > 0 && !Spacing.IsLineBreak((byte)this[start - 1]); start--)
        {
            if (offset - start >= LongestIndentedLine)
                return "";
        }

        // What may stand only before a document would not do as an indent inside one.
        while (this[start] is >= 0 and int first && Spacing.IsPadding((byte)first))
            start++;
        long end = start;
        while (BlankLengthAt(end) is > 0 and int length && IsSpace(end))
            end += length;
        return GetString(start, end);
    }

    /// <summary>The piece of trivia at an offset, which moves past it; null at a value, a bracket or the end.</summary>
    public Trivia? ReadTrivia(ref long offset)
    {
        Trivia? common = this[offset] switch
        {
            ',' => Trivia.Comma,
            ':' => Trivia.Colon,
            '\n' => Trivia.Lf,
            '\r' => this[offset + 1] == '\n' ? Trivia.CrLf : Trivia.Cr,
            ' ' when BlankLengthAt(offset + 1) == 0 => Trivia.Space,
            _ => null,
        };
        if (common is not null)
        {
            offset += common.Text.Length;
            return common;
        }

        long start = offset;
        bool isComment = StartsComment(start);
        offset = isComment ? EndOfComment(start) : EndOfBlanks(start);
        if (offset == start)
            return null;
        return new Trivia(isComment ? TriviaKind.Comment : TriviaKind.Blank, GetString(start, offset));
    }

    /// <summary>Whether a comment comes before the next value or bracket. This reads no piece into a string.</summary>
    public bool HasCommentInGap(long offset)
    {
        offset = EndOfBlanks(offset);
        while (this[offset] is ',' or ':' or '\n' or '\r')
            offset = EndOfBlanks(offset + 1);
        return StartsComment(offset);
    }

    /// <summary>Where the blanks end that start at an offset. A line break is not one of them.</summary>
    public long EndOfBlanks(long offset)
    {
        while (BlankLengthAt(offset) is > 0 and int length)
            offset += length;
        return offset;
    }

    public void Dispose() => ArrayPool<byte>.Shared.Return(_buffer);

    private int BlankLengthAt(long offset) => this[offset] switch
    {
        ' ' => 1,
        < 0 or (> ' ' and < 0x80) => 0,
        _ => Spacing.BlankLength(AtLeast(offset, Spacing.LongestBlank)),
    };

    // A blank that takes room on the line, unlike a color code or a byte order mark.
    private bool IsSpace(long offset) => this[offset] is ' ' or '\t' or (>= 0x80 and not 0xEF);

    private bool StartsComment(long offset) => this[offset] == '/' && Spacing.StartsComment(AtLeast(offset, 2));

    private long EndOfComment(long start)
    {
        bool isBlock = this[start + 1] == '*';
        long at = start + 2;
        while (true)
        {
            ReadOnlySpan<byte> text = AtLeast(at, 2);
            int rest = Spacing.RestOfComment(text, isBlock);
            if (rest != Spacing.Unfinished || text.Length < 2)
                return at + (rest == Spacing.Unfinished ? text.Length : rest);

            // The last byte may be the first of the comment's end.
            at += text.Length - 1;
        }
    }

    // The bytes at hand from an offset on: fewer than asked for only at the end of the text.
    private ReadOnlySpan<byte> AtLeast(long offset, int count)
    {
        if (!(Holds(offset) && Holds(offset + count - 1)))
            Load(offset, count);
        return Holds(offset) ? _buffer.AsSpan((int)(offset - _start).._length) : default;
    }

    private bool Holds(long offset) => (ulong)(offset - _start) < (ulong)_length;

    private bool Load(long offset, int count = 1)
    {
        // Reads grow while they follow one another; a jump costs only a small one.
        bool follows = offset > _start && offset - _start < 2L * _length;
        int wanted = follows ? Math.Clamp(4 * _length, FirstRead, size) : FirstRead;
        _start = Math.Max(0, offset - LookBehind);
        _length = 0;
        _length = source.ReadAtLeast(_start, _buffer.AsSpan(0, wanted), (int)(offset - _start) + count);
        return Holds(offset);
    }
}
