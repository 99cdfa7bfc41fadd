namespace JsonPathTools.Text;

/// <summary>
/// Follows a document that arrives in lines until it ends or breaks. Each line is scanned once, and a token that is
/// unfinished is not scanned again until a line arrives that could finish it.
/// </summary>
internal sealed class CompletionWatch(Spool source, ReadOptions options, long frontier, ScanState state)
{
    // The first scan that gets no further may be about to find a fault, such as a line break where none may be.
    private const int StallsBeforeWaiting = 2;

    private const byte InBlanks = (byte)' ', InComment = (byte)'*';

    private readonly PageScanner _scanner = new(source, options);
    private long _seenLength;
    private int _stalls;

    // What the text so far ends in: blanks, a block comment, or else the quote of a string.
    private byte _ending;

    public bool HasEnded()
    {
        bool mayMoveOn = _stalls < StallsBeforeWaiting || MayFinishToken();
        _seenLength = source.Length;
        while (mayMoveOn)
        {
            Page page = _scanner.ScanFrom(frontier, state);
            (int length, int minDepth, Fault? fault) = (page.End, page.MinDepth, page.Fault);
            state = page.EndState;
            PagePool.Return(page);
            frontier += length;
            if ((length > 0 && minDepth == 0) || fault?.IsEarlyEnd == false)
                return true;
            _stalls = length == 0 && fault is not null ? _stalls + 1 : 0;
            if (_stalls >= StallsBeforeWaiting)
                _ending = EndingOf(fault!);
            mayMoveOn = length > 0 && fault is null;
        }

        return false;
    }

    private byte EndingOf(Fault fault)
    {
        if (fault.Kind != FaultKind.UnclosedString)
            return fault.Kind == FaultKind.UnclosedComment ? InComment : InBlanks;
        Span<byte> quote = stackalloc byte[1];
        source.Read(fault.Offset, quote);
        return quote[0];
    }

    private bool MayFinishToken()
    {
        // Scanning again each time that the text has doubled is linear too.
        long arrived = source.Length - _seenLength;
        if (arrived >= _seenLength - frontier)
            return true;
        byte[] bytes = new byte[arrived];
        ReadOnlySpan<byte> text = bytes.AsSpan(0, source.ReadAtLeast(_seenLength, bytes, bytes.Length));
        if (Symbols.IsQuote(_ending))
            return Strings.IndexOfClosingQuote(text, _ending) >= 0;

        while (!text.IsEmpty)
        {
            int length = PassTrivia(text);
            if (length == 0)
                return true;
            text = length == Spacing.Unfinished ? [] : text[length..];
        }

        return false;
    }

    // The length of the blank or comment at the start of the text; 0 at a token.
    private int PassTrivia(ReadOnlySpan<byte> text)
    {
        if (_ending == InComment)
        {
            int rest = Spacing.RestOfComment(text, isBlock: true);
            _ending = rest == Spacing.Unfinished ? InComment : InBlanks;
            return rest;
        }

        if (!Spacing.StartsComment(text))
            return Spacing.IsLineBreak(text[0]) ? 1 : Spacing.BlankLength(text);
        if (text[1] == '/')
            return Spacing.CommentLength(text);
        _ending = InComment;
        return "/*".Length;
    }
}
