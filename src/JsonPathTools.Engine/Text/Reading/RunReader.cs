using System.Runtime.CompilerServices;
using JsonPathTools.Values;

namespace JsonPathTools.Text;

/// <summary>
/// Reads the plain records between two lines of a text, on any thread. That the first line starts a document is a
/// guess, which holds if the reader of the text before arrives at <see cref="First"/>. At anything but a whole object
/// or array of modest size it just stops: <see cref="DocumentReader"/> alone knows what faults and scalars mean.
/// </summary>
internal sealed class RunReader : IDisposable
{
    private readonly JsonText _text;
    private readonly Tape _tape;
    private readonly long _end;
    private readonly int _largestRecord;
    private readonly bool _isStrict;
    private long _next;

    /// <summary>
    /// Takes the records from the first line after <paramref name="from"/> to that after <paramref name="to"/>.
    /// </summary>
    public RunReader(ByteSource source, ReadOptions options, long from, long to)
    {
        _text = new JsonText(source, options);
        _tape = _text.Tape;
        _end = FindLine(source, to);
        _largestRecord = Math.Min(options.RunSize, options.CheckedBytes);
        _isStrict = options.Strict;
        _tape.Pages.RestartAt(FindLine(source, from));
        _next = _tape.FindFirstFrom(0);
        First = Next = _next < 0 ? -1 : _tape.OffsetOf(_next);
    }

    /// <summary>The offset of the run's first document; -1 if it has none.</summary>
    public long First { get; }

    /// <summary>The offset of the first document not yet read; -1 if the text ends or breaks before one.</summary>
    public long Next { get; private set; }

    /// <summary>Where the last record that was read starts and ends.</summary>
    public (long Start, long End) Last { get; private set; } = (-1, -1);

    /// <summary>The record is valid until the next call.</summary>
    [MethodImpl(Hot.Inline)]
    public bool TryRead(out Node record)
    {
        record = new Node(_text, _next);
        if (_next < 0 || Next >= _end)
            return false;

        Page page = _tape.PageOf(_next);
        int opener = Tape.TokenOf(_next), closer = page.Links[opener];
        if (_isStrict || !Symbols.IsOpener(page.FirstByteOf(opener)) || closer < 0 || closer + 1 >= page.TokenCount)
            return TryReadWithCare();

        Last = (Next, page.Origin + page.Offsets[closer] + 1);
        Next = page.Origin + page.Offsets[closer + 1];
        _next += closer + 1 - opener;
        return true;
    }

    public void Dispose() => _tape.Pages.Dispose();

    // A line that starts with a brace is the better guess, since it also finds indented documents.
    private static long FindLine(ByteSource source, long offset)
    {
        Span<byte> bytes = stackalloc byte[Sizes.LineSearch];
        bytes = bytes[..source.ReadAtLeast(offset - 1, bytes, bytes.Length)];
        int found = bytes.IndexOf("\n{"u8);
        return offset + Math.Max(found < 0 ? bytes.IndexOf((byte)'\n') : found, 0);
    }

    [MethodImpl(Hot.Loop)]
    private bool TryReadWithCare()
    {
        _tape.Pages.DropBefore(Tape.PageNumberOf(_next));
        if (!Symbols.IsOpener(_tape.FirstByteOf(_next)) || (_isStrict && !StartsLine()))
            return false;
        long closer = _tape.FindLast(_next, Next + _largestRecord);
        if (closer < 0)
            return false;

        Last = (Next, _tape.OffsetOf(closer) + 1);
        _next = _tape.FindNext(closer);
        Next = _next < 0 ? -1 : _tape.OffsetOf(_next);
        return true;
    }

    // Under -Strict, two documents on one line are a fault.
    private bool StartsLine()
    {
        Page page = _tape.PageOf(_next);
        int at = page.Offsets[Tape.TokenOf(_next)];
        if (at > 0)
            return page.Bytes[at - 1] == '\n';
        Span<byte> before = stackalloc byte[1];
        return _text.Bytes.Read(Next - 1, before) == 1 && before[0] == '\n';
    }
}
