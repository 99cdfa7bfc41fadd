using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Text;

/// <summary>
/// Measures what may stand between tokens: blanks and comments. The reader and the editor both ask here, so they cannot
/// disagree about where a token starts.
/// </summary>
internal static class Spacing
{
    /// <summary>No blank is longer than this, so it is all that a caller must have at hand.</summary>
    public const int LongestBlank = 64;

    /// <summary>Given instead of a length when the text ends first.</summary>
    public const int Unfinished = -1;

    public const byte Escape = 0x1B;

    /// <summary>Starts each document of an RFC 7464 sequence.</summary>
    public const byte RecordSeparator = 0x1E;

    private const byte ControlZ = 0x1A;
    private const int ByteOrderMark = 0xFEFF;

    [MethodImpl(Hot.Inline)]
    public static bool IsLineBreak(byte b) => b is (byte)'\n' or (byte)'\r';

    [MethodImpl(Hot.Inline)]
    public static int IndexOfLineBreak(ReadOnlySpan<byte> text) => text.IndexOfAny((byte)'\n', (byte)'\r');

    /// <summary>Whether this is a byte that may stand between documents, but not inside one.</summary>
    public static bool IsPadding(byte b) => b is 0 or ControlZ or RecordSeparator;

    /// <summary>The length of a Unicode blank or a byte order mark; otherwise 0.</summary>
    public static int UnicodeBlankLength(ReadOnlySpan<byte> text)
    {
        if (Rune.DecodeFromUtf8(text, out Rune rune, out int length) != OperationStatus.Done)
            return 0;
        return Rune.IsWhiteSpace(rune) || rune.Value == ByteOrderMark ? length : 0;
    }

    /// <summary>The length of a terminal's code, such as ESC [1;34m; 0 if none starts here; or Unfinished.</summary>
    public static int ColorCodeLength(ReadOnlySpan<byte> text)
    {
        if (text is not [Escape, ..])
            return 0;
        if (text.Length > 1 && text[1] is not ((byte)'[' or (byte)'('))
            return 0;
        for (int at = 2; at < LongestBlank; at++)
        {
            if (at >= text.Length)
                return Unfinished;
            if (char.IsAsciiLetter((char)text[at]))
                return at + 1;
            if (text[at] is < (byte)'0' or > (byte)'?')
                break;
        }

        return 0;
    }

    /// <summary>
    /// The length of one blank that any options let the reader pass, other than a line break; otherwise 0.
    /// </summary>
    [MethodImpl(Hot.Inline)]
    public static int BlankLength(ReadOnlySpan<byte> text) => text switch
    {
        [] or [(byte)'\n' or (byte)'\r' or (> (byte)' ' and < 0x80), ..] => 0,
        [Escape, ..] => Math.Max(ColorCodeLength(text), 0),
        _ => IsPadding(text[0]) ? 1 : UnicodeBlankLength(text),
    };

    /// <summary>The text after the blanks that it starts with.</summary>
    [MethodImpl(Hot.Inline)]
    public static ReadOnlySpan<byte> SkipBlanks(ReadOnlySpan<byte> text)
    {
        while (BlankLength(text) is > 0 and int length)
            text = text[length..];
        return text;
    }

    [MethodImpl(Hot.Inline)]
    public static bool StartsComment(ReadOnlySpan<byte> text) => text is [(byte)'/', (byte)'/' or (byte)'*', ..];

    /// <summary>
    /// The length of the comment that starts here, or Unfinished. A line break is no part of a comment's end.
    /// </summary>
    public static int CommentLength(ReadOnlySpan<byte> text)
    {
        int rest = RestOfComment(text[2..], isBlock: text[1] == '*');
        return rest == Unfinished ? Unfinished : 2 + rest;
    }

    /// <summary>How much of a text that starts inside a comment belongs to it, or Unfinished.</summary>
    public static int RestOfComment(ReadOnlySpan<byte> text, bool isBlock)
    {
        int end = isBlock ? text.IndexOf("*/"u8) : IndexOfLineBreak(text);
        if (end < 0)
            return Unfinished;
        return isBlock ? end + 2 : end;
    }
}
