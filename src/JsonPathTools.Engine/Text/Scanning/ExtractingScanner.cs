using System.Runtime.CompilerServices;
using JsonPathTools.Values;

namespace JsonPathTools.Text;

/// <summary>
/// Lets the vector scanner read a log under -Extract. It guesses that each record ends with the last closer on its
/// line, blanks the text between the records on the page, and scans that. A record is kept only if the tape shows that
/// it really ends there, so the page is one that <see cref="TokenScanner"/> could have made.
/// </summary>
internal sealed class ExtractingScanner(VectorScanner vectors)
{
    // The offset of each record's closer, as guessed.
    private readonly List<int> _closers = [];

    /// <summary>Whether the last scan changed the page's bytes, which must then be read again for another.</summary>
    public bool HasBlanked { get; private set; }

    public bool TryScan(Page page, PageSpan span, ReadOptions options)
    {
        HasBlanked = false;
        if (span.State.Depth > 0)
            return vectors.TryScan(page, span.Offered, span.State, options) && page.MinDepth > 0;

        int length = BlankText(page.Bytes.AsSpan(0, span.Offered), span.IsLast);
        if (_closers.Count == 0 || length < span.Offered / 2)
            return false;
        page.Bytes.AsSpan(length, Sizes.Padding).Fill((byte)' ');
        HasBlanked = true;
        return vectors.TryScan(page, length, span.State, options) && TryKeepRightGuesses(page, length);
    }

    // Returns how far the lines hold whole records.
    [MethodImpl(Hot.Path)]
    private int BlankText(Span<byte> bytes, bool isLast)
    {
        _closers.Clear();
        int at = 0, lineEnd = -1;
        while (at < bytes.Length)
        {
            // Line breaks stay, so that lines can still be counted on the page.
            if (Spacing.IsLineBreak(bytes[at]))
            {
                at++;
                continue;
            }

            Span<byte> rest = bytes[at..];
            (FindingKind kind, int offset) = DocumentFinder.Next(rest, isLast);
            if (kind == FindingKind.Text)
            {
                offset -= Spacing.IsLineBreak(rest[offset - 1]) ? 1 : 0;
                Blank(rest[..offset]);
                at += offset;
                continue;
            }

            if (kind != FindingKind.Document)
                break;
            if (lineEnd < at)
                lineEnd = Spacing.IndexOfLineBreak(rest[offset..]) is >= 0 and int found ? at + offset + found : -1;
            int closer = lineEnd < 0 ? -1 : LastCloser(bytes[..lineEnd], at + offset);
            if (closer < 0)
                break;
            Blank(rest[..offset]);
            _closers.Add(closer);
            at = closer + 1;
        }

        return at;
    }

    [MethodImpl(Hot.Inline)]
    private static int LastCloser(ReadOnlySpan<byte> upToLineEnd, int opener)
    {
        byte closer = Symbols.CloserOf(upToLineEnd[opener]);
        if (upToLineEnd[^1] == closer)
            return upToLineEnd.Length - 1;
        int found = upToLineEnd[opener..].LastIndexOf(closer);
        return found < 0 ? -1 : opener + found;
    }

    [MethodImpl(Hot.Inline)]
    private void Blank(Span<byte> text)
    {
        HasBlanked |= !text.IsEmpty;
        text.Fill((byte)' ');
    }

    // The page ends before the first wrong guess, or before the record for which the tape had no more room.
    [MethodImpl(Hot.Path)]
    private bool TryKeepRightGuesses(Page page, int length)
    {
        int token = 0, end = 0;
        foreach (int closer in _closers)
        {
            if (token == page.TokenCount || page.Links[token] < 0 || page.Offsets[page.Links[token]] != closer)
            {
                page.EndBetweenDocuments(end, token);
                return end >= length / 8 && token > 0;
            }

            token = page.Links[token] + 1;
            end = closer + 1;
        }

        page.EndBetweenDocuments(length, token);
        return true;
    }
}
