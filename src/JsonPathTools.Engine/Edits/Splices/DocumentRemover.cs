namespace JsonPathTools.Edits;

/// <summary>
/// Takes whole documents out of a text, each with its line unless a document that stays is on it too. Where a cut ends
/// depends on where the next document starts, so it waits for that; and neighbouring cuts become one.
/// </summary>
internal sealed class DocumentRemover(TextWindow window, SpliceOutput output)
{
    // The cut that is not yet written, if its start is not negative.
    private long _cutStart = -1;
    private long _cutEnd;

    // Whether the cut still ends with the document that it removes, and whether it starts a line.
    private bool _isOpen;
    private bool _startsLine;

    private long _previousEnd;
    private long _currentEnd;

    /// <summary>Called for each document, before it is edited.</summary>
    public void Reach(long start, long end)
    {
        (_previousEnd, _currentEnd) = (_currentEnd, end);
        if (_isOpen)
            CloseCut(start);
    }

    /// <summary>Removes the document last reached.</summary>
    public void Remove(long start, long end)
    {
        if (_cutStart < 0 || _cutEnd != start)
        {
            long lineStart = StartOfLine(start);
            long from = lineStart >= 0 ? lineStart : BeforeBlanks(start);
            if (_cutStart < 0 || from > _cutEnd)
            {
                Flush();
                _cutStart = from;
            }

            _startsLine = lineStart >= 0;
        }

        (_cutEnd, _isOpen) = (end, true);
    }

    /// <summary>Writes the cut that is waiting.</summary>
    public void Flush()
    {
        if (_cutStart >= 0)
            output.Cut(_cutStart, _cutEnd);
        _cutStart = -1;
    }

    /// <summary>Called after the last document.</summary>
    /// <param name="joinsLines">Whether line breaks only stand between lines, as among piped strings.</param>
    public void Finish(bool joinsLines)
    {
        if (_isOpen)
        {
            CloseCut(long.MaxValue);
            if (joinsLines && _startsLine && _cutStart > 0 && window[_cutEnd - 1] is not ('\n' or '\r'))
                _cutStart -= _cutStart > 1 && window.HasAt(_cutStart - 2, "\r\n"u8) ? 2 : 1;
        }

        Flush();
    }

    private void CloseCut(long nextStart)
    {
        _isOpen = false;
        long end = _cutEnd, after = end;
        while (window.ReadTrivia(ref after) is { Kind: not TriviaKind.LineBreak })
            end = after;

        // What stands here is a line break, the next document, or other text that -Extract passes over.
        end = window.EndOfLine(end, nextStart);
        if (!_startsLine && end == nextStart)
            return;
        if (_startsLine && end < nextStart)
            window.ReadTrivia(ref end);
        _cutEnd = end;
    }

    // -1 if the document before is on that line too.
    private long StartOfLine(long start)
    {
        if (start == 0 || window[start - 1] == '\n')
            return start;

        // Forward, since a line break inside a comment starts no line.
        long lineStart = _previousEnd == 0 ? 0 : -1;
        for (long offset = _previousEnd; offset < start;)
        {
            Trivia? piece = window.ReadTrivia(ref offset);
            if (piece is null)
                offset = window.EndOfLine(offset + 1, start);
            else if (piece.Kind == TriviaKind.LineBreak)
                lineStart = offset;
        }

        return lineStart;
    }

    private long BeforeBlanks(long start)
    {
        while (start > _previousEnd && window[start - 1] is ' ' or '\t')
            start--;
        return start;
    }
}
