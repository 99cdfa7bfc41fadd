namespace JsonPathTools.Edits;

/// <summary>
/// Keeps an edited document readable. The reader takes a line break in a string only after one between tokens, and an
/// edit can remove that one, or bring such a string to the first line. The string's breaks are then written as escapes.
/// </summary>
internal sealed class LineBreakGuard(TextWindow source, SpliceOutput output) : SpliceOutput
{
    // Follows the output of a document that has such strings, for as long as it is on its first line.
    private FirstLine? _line;
    private bool _hasMultilineStrings;
    private bool _isChanged;
    private long _position;
    private long _end;

    public void StartDocument(long start, long end, bool hasMultilineStrings)
    {
        (_position, _end, _hasMultilineStrings, _isChanged) = (start, end, hasMultilineStrings, false);
        _line = hasMultilineStrings ? new FirstLine() : null;
    }

    public void EndDocument()
    {
        if (_isChanged)
            EscapeKeptText(_end);
        _line = null;
    }

    public override void Cut(long start, long end)
    {
        EscapeKeptText(start);
        output.Cut(start, end);
        (_position, _isChanged) = (end, true);
    }

    public override void Copy(long start, long end)
    {
        while (FindBreakToEscape(start, end) is >= 0 and long found)
        {
            output.Copy(start, found);
            output.Write(EscapeOf(source[found]));
            start = found + 1;
        }

        output.Copy(start, end);
    }

    public override void Write(ReadOnlySpan<char> text)
    {
        // In any other document, only a new value can bring such a string, and it is written in one piece.
        bool mayBringOne = !_hasMultilineStrings && text.Length > 2 && text.ContainsAny('\n', '\r');
        FirstLine? line = mayBringOne ? new FirstLine() : _line;
        int written = 0;
        for (int at = 0; line is { HasEnded: false } && at < text.Length; at++)
        {
            if (!line.IsBreakInString(text[at]))
                continue;
            output.Write(text[written..at]);
            output.Write(EscapeOf(text[at]));
            written = at + 1;
        }

        output.Write(text[written..]);
    }

    private static string EscapeOf(int lineBreak) => lineBreak == '\n' ? @"\n" : @"\r";

    private void EscapeKeptText(long end)
    {
        while (FindBreakToEscape(_position, Math.Min(end, _end)) is >= 0 and long found)
        {
            _position = found + 1;
            output.Cut(found, _position);
            output.Write(EscapeOf(source[found]));
        }
    }

    private long FindBreakToEscape(long start, long end)
    {
        for (long at = start; _line is { HasEnded: false } && at < end; at++)
        {
            if (_line.IsBreakInString((char)source[at]))
                return at;
        }

        return -1;
    }

    /// <summary>
    /// Takes sound text a character at a time, since a splice may end anywhere, even inside a string.
    /// </summary>
    private sealed class FirstLine
    {
        private const char Outside = ' ', LineComment = '/', BlockComment = '*';

        // One of the above, or the quote of a string.
        private char _inside = Outside;
        private char _previous;

        public bool HasEnded { get; private set; }

        public bool IsBreakInString(char next)
        {
            bool isBreak = next is '\n' or '\r', isInString = _inside is '"' or '\'';
            HasEnded = isBreak && !isInString;
            char inside = _inside switch
            {
                Outside when next is '"' or '\'' => next,
                Outside when _previous == '/' && next is LineComment or BlockComment => next,
                BlockComment when _previous == '*' && next == '/' => Outside,
                '"' or '\'' when _previous != '\\' && next == _inside => Outside,
                _ => _inside,
            };

            // The second character of a pair starts no other pair.
            _previous = inside != _inside || (isInString && _previous == '\\') ? default : next;
            _inside = inside;
            return isBreak && isInString;
        }
    }
}
