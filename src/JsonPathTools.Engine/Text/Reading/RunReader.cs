using System.Runtime.CompilerServices;
using JsonPathTools.Values;

namespace JsonPathTools.Text;

/// <summary>
/// Reads the plain records in one stretch of a text, on any thread: documents, or the objects of a document that is an
/// array. Where the first one starts is a guess, which holds if the reader of the text before arrives just there.
/// At anything but a whole record of modest size it stops: that reader alone knows what faults and scalars mean.
/// </summary>
internal sealed class RunReader : IDisposable
{
    private readonly JsonText _text;
    private readonly Tape _tape;
    private readonly long _first;
    private readonly long _end;
    private readonly int _largestRecord;
    private readonly bool _isInArray;
    private readonly bool _needsOwnLine;
    private long _nextToken;
    private long _nextStart;
    private long _lastStart;
    private long _lastEnd;
    private long _count;

    /// <summary>Takes the records between the first boundaries that follow two offsets.</summary>
    /// <param name="boundary">The text between an array's elements, or null if line breaks part documents.</param>
    public RunReader(ByteSource source, ReadOptions options, RecordBoundary? boundary, long from, long to)
    {
        _text = new JsonText(source, options);
        _tape = _text.Tape;
        _largestRecord = Math.Min(options.RunSize, options.CheckedBytes);
        _isInArray = boundary is not null;
        _needsOwnLine = options.Strict && !_isInArray;
        _end = Math.Max(FindStart(to), to);
        _tape.Pages.RestartAt(Math.Max(FindStart(from), from), boundary?.State ?? default);
        MoveTo(_tape.FindFirstFrom(0));
        _first = _nextStart;

        long FindStart(long offset) => boundary?.Find(source, offset, options.PageSize) ?? FindLine(source, offset);
    }

    /// <summary>What has been read; null if that is no record.</summary>
    public RunExtent? Extent => _count == 0
        ? null
        : new RunExtent(_first, _lastStart, _lastEnd, _nextStart, _count, _tape.Pages.FrontierState.HasLineBreak);

    /// <summary>The record is valid until the next call.</summary>
    [MethodImpl(Hot.Inline)]
    public bool TryRead(out Node record)
    {
        record = new Node(_text, _nextToken);
        if (_nextToken < 0 || _nextStart >= _end)
            return false;

        Page page = _tape.PageOf(_nextToken);
        int opener = Tape.TokenOf(_nextToken), closer = page.Links[opener];
        bool isPlain = page.FirstByteOf(opener) == '{' && closer >= 0 && closer + 1 < page.TokenCount;
        if (!isPlain || _needsOwnLine)
            return TryReadWithCare();

        (_lastStart, _lastEnd) = (_nextStart, page.Origin + page.Offsets[closer] + 1);
        _nextStart = page.Origin + page.Offsets[closer + 1];
        _nextToken += closer + 1 - opener;
        _count++;
        return true;
    }

    public void Dispose() => _tape.Pages.Dispose();

    // A line that starts with a brace is the better guess, since it also finds indented documents.
    private static long FindLine(ByteSource source, long offset)
    {
        Span<byte> bytes = stackalloc byte[Sizes.LineSearch];
        bytes = bytes[..source.ReadAtLeast(offset - 1, bytes, bytes.Length)];
        int found = bytes.IndexOf("\n{"u8);
        return offset + (found < 0 ? bytes.IndexOf((byte)'\n') : found);
    }

    [MethodImpl(Hot.Loop)]
    private bool TryReadWithCare()
    {
        _tape.Pages.DropBefore(Tape.PageNumberOf(_nextToken));

        // A batch takes a document that is an array for a list of records, which an element is not.
        byte first = _tape.FirstByteOf(_nextToken);
        bool isRecord = first == '{' || (first == '[' && !_isInArray);
        if (!isRecord || (_needsOwnLine && !StartsLine()))
            return false;
        long closer = _tape.FindLast(_nextToken, _nextStart + _largestRecord);
        if (closer < 0)
            return false;

        (_lastStart, _lastEnd) = (_nextStart, _tape.OffsetOf(closer) + 1);
        MoveTo(_tape.FindNext(closer));
        _count++;
        return true;
    }

    private void MoveTo(long token) => (_nextToken, _nextStart) = (token, token < 0 ? -1 : _tape.OffsetOf(token));

    // Under -Strict, two documents on one line are a fault.
    private bool StartsLine()
    {
        Page page = _tape.PageOf(_nextToken);
        int at = page.Offsets[Tape.TokenOf(_nextToken)];
        if (at > 0)
            return page.Bytes[at - 1] == '\n';
        Span<byte> before = stackalloc byte[1];
        return _text.Bytes.Read(_nextStart - 1, before) == 1 && before[0] == '\n';
    }
}
