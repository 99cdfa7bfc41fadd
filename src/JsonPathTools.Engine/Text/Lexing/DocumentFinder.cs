using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Text;

internal enum FindingKind : byte
{
    /// <summary>The line holds no more documents. The offset is that of the next line.</summary>
    Text,

    /// <summary>The offset is that of a document's first bracket.</summary>
    Document,

    /// <summary>The bracket at the offset starts a member's value, in an object whose own start is missing.</summary>
    Fragment,

    /// <summary>More text is needed.</summary>
    Undecided,
}

internal readonly record struct Finding(FindingKind Kind, int Offset);

/// <summary>
/// Finds the next document amid other text, for -Extract. A search starts where a line starts or a document ends, looks
/// at nothing before that, and stops at the next document or line. So any thread can search any run of lines.
/// </summary>
internal static class DocumentFinder
{
    // A tag such as [812] is text if a record follows on its line. This limit keeps the search linear.
    private const int MostTags = 8;

    private static readonly SearchValues<byte> Stops = SearchValues.Create("{[\n\r\u001B"u8);

    /// <param name="text">It needs a page's padding.</param>
    /// <param name="isLast">Whether nothing follows the text.</param>
    [MethodImpl(Hot.Path)]
    public static Finding Next(ReadOnlySpan<byte> text, bool isLast)
    {
        int first = text.IndexOfAny(Stops);
        if (first > 0 && Symbols.IsOpener(text[first]) && StartsHttpHeader(text[..first]))
            return RestOfLine(text, isLast);

        // Most lines of a log: some text without brackets, and then a record.
        if (first >= 0 && text[first..] is [(byte)'{', (byte)'"', ..])
            return DocumentAt(text, first);
        return Search(text, isLast);
    }

    // These headers often hold JSON, which is not the answer's. curl -v puts '< ' before each.
    [MethodImpl(Hot.Path)]
    private static bool StartsHttpHeader(ReadOnlySpan<byte> text)
    {
        if (text is [(byte)'<', (byte)' ', .. var marked])
            text = marked;
        if (text.IsEmpty || (text[0] | 0x20) is not ('n' or 'r' or 's' or 'x'))
            return false;
        int end = text.IndexOfAny((byte)':', (byte)' ');
        if (end < 0 || text[end] != ':')
            return false;
        ReadOnlySpan<byte> name = text[..end];
        return name is [(byte)'x' or (byte)'X', (byte)'-', ..] || Ascii.EqualsIgnoreCase(name, "NEL"u8)
            || Ascii.EqualsIgnoreCase(name, "Report-To"u8) || Ascii.EqualsIgnoreCase(name, "Set-Cookie"u8);
    }

    private static Finding RestOfLine(ReadOnlySpan<byte> text, bool isLast)
    {
        int lineEnd = Spacing.IndexOfLineBreak(text);
        if (lineEnd >= 0)
            return new Finding(FindingKind.Text, lineEnd + 1);
        return new Finding(isLast ? FindingKind.Text : FindingKind.Undecided, text.Length);
    }

    [MethodImpl(Hot.Loop)]
    private static Finding Search(ReadOnlySpan<byte> text, bool isLast)
    {
        int lineStart = text.Length - Spacing.SkipBlanks(text).Length;
        int firstTag = -1, tags = 0, afterColor = lineStart;

        // A bracket that was judged to be text, for as long as it has not been closed.
        int unclosed = -1;
        for (int at = lineStart; ;)
        {
            int from = at, stop = text[at..].IndexOfAny(Stops);
            at = stop < 0 ? text.Length : at + stop;
            if (unclosed >= 0 && text[from..at].Contains(Symbols.CloserOf(text[unclosed])))
                unclosed = -1;
            if (stop < 0 && !isLast)
                return new Finding(FindingKind.Undecided, at);
            if (stop < 0 || Spacing.IsLineBreak(text[at]))
            {
                if (unclosed == lineStart && LastNonBlank(text[..at]) == ',')
                    return DocumentAt(text, unclosed);
                int nextLine = Math.Min(at + 1, text.Length);
                return firstTag >= 0 ? DocumentAt(text, firstTag) : new Finding(FindingKind.Text, nextLine);
            }

            if (text[at] == Spacing.Escape)
            {
                at += Math.Max(Spacing.ColorCodeLength(text[at..]), 1);
                afterColor = at;
                continue;
            }

            bool followsWord = at > afterColor && IsWordByte(text[at - 1]);
            if (LabelLength(text[at..], followsWord) is > 0 and int label)
            {
                at += label;
                continue;
            }

            if (unclosed < 0 && text[at..] is [(byte)'{', (byte)'"', ..])
                return DocumentAt(text, at);
            var opening = new Opening(text[at..], isLast);
            OpeningKind kind = opening.Judge(startsLine: at == lineStart, followsWord);
            if (kind == OpeningKind.Undecided)
                return new Finding(FindingKind.Undecided, at);
            if (kind != OpeningKind.Text && unclosed >= 0 && IsChildOf(text[unclosed], LastNonBlank(text[..at])))
                return DocumentAt(text, unclosed);
            if (kind == OpeningKind.Document)
                return DocumentAt(text, at);

            if (kind == OpeningKind.Tag)
            {
                firstTag = firstTag < 0 ? at : firstTag;
                tags++;
                if (tags > MostTags)
                    return DocumentAt(text, firstTag);
            }
            else if (unclosed < 0 && !followsWord && !text.Slice(at, opening.End).Contains(Symbols.CloserOf(text[at])))
            {
                unclosed = at;
            }

            at += opening.End;
        }
    }

    // A short cut for the commonest text, [INFO] and sshd[812]: the length before the closer, or else 0.
    [MethodImpl(Hot.Inline)]
    private static int LabelLength(ReadOnlySpan<byte> text, bool followsWord)
    {
        int end = 1;
        while (end < text.Length && IsWordByte(text[end]))
            end++;
        if (text[0] != '[' || end == text.Length || text[end] != ']')
            return 0;

        // NaN and Infinity are values, and have small letters.
        bool isCapitals = end > 2 && char.IsAsciiLetterUpper((char)text[1]) && char.IsAsciiLetterUpper((char)text[2]);
        return followsWord || isCapitals ? end : 0;
    }

    // Then the outer bracket starts a broken document, such as {name: web, ports: [80, 443]}, which is not to be mined.
    [MethodImpl(Hot.Inline)]
    private static bool IsChildOf(byte opener, byte before) => before == ',' || (before == ':' && opener == '{');

    [MethodImpl(Hot.Inline)]
    private static Finding DocumentAt(ReadOnlySpan<byte> text, int opener)
    {
        bool isFragment = LastNonBlank(text[..opener]) == ':' && EndsWithName(text[..opener]);
        return new Finding(isFragment ? FindingKind.Fragment : FindingKind.Document, opener);
    }

    // Whether the colon follows a quoted name that stands where a member would: after a comma or an indent.
    [MethodImpl(Hot.Path)]
    private static bool EndsWithName(ReadOnlySpan<byte> text)
    {
        if (text.TrimEnd(" \t"u8) is not [.. var upToName, (byte)'"', (byte)':'])
            return false;
        int quote = upToName.LastIndexOf((byte)'"');
        if (quote < 0)
            return false;
        ReadOnlySpan<byte> before = upToName[..quote];
        return LastNonBlank(before) is 0 or (byte)',' or (byte)'{' || before.EndsWith("  "u8);
    }

    [MethodImpl(Hot.Inline)]
    private static byte LastNonBlank(ReadOnlySpan<byte> text)
    {
        int end = text.Length;
        while (end > 0 && Symbols.IsBlank(text[end - 1]))
            end--;
        return end > 0 ? text[end - 1] : default;
    }

    [MethodImpl(Hot.Inline)]
    private static bool IsWordByte(byte b) => char.IsAsciiLetterOrDigit((char)b) || b == '_';
}
