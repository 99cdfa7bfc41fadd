using System.Runtime.CompilerServices;

namespace JsonPathTools.Writing;

/// <summary>
/// Copies the text of a value without its blanks, which is far quicker than walking its nodes. The reader has accepted
/// the text, so the only question is whether it needed any leniency: comments, other quotes, bare names, trailing
/// commas, or words that RFC 8259 lacks.
/// </summary>
internal static class Minifier
{
    /// <summary>Fails, and writes nothing, unless the text is RFC 8259.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool TryCopy(ReadOnlySpan<byte> text, Utf8Buffer output)
    {
        Span<byte> target = output.Reserve(text.Length);
        int written = 0, copiedTo = 0;
        byte previous = 0;
        for (int at = 0; at < text.Length;)
        {
            byte first = text[at];
            if (first is (byte)' ' or (byte)'\n' or (byte)'\r' or (byte)'\t')
            {
                text[copiedTo..at].CopyTo(target[written..]);
                written += at - copiedTo;
                at++;
                copiedTo = at;
                continue;
            }

            int length = (char)first switch
            {
                '"' => StringLength(text[at..]),
                '{' or '[' or ',' => 1,
                ':' => previous == '"' ? 1 : 0,
                '}' or ']' => previous == ',' ? 0 : 1,
                _ => WordLength(text[at..]),
            };
            if (length == 0)
                return false;
            at += length;
            previous = first;
        }

        text[copiedTo..].CopyTo(target[written..]);
        output.Length += written + text.Length - copiedTo;
        return true;
    }

    // Zero for a string with a control character, or with the escape \'.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int StringLength(ReadOnlySpan<byte> text)
    {
        for (int at = 1; at < text.Length; at++)
        {
            byte next = text[at];
            if (next == '"')
                return at + 1;
            if (next < ' ')
                return 0;
            if (next != '\\')
                continue;
            at++;
            if (at == text.Length || !"\"\\/bfnrtu"u8.Contains(text[at]))
                return 0;
        }

        return 0;
    }

    // Zero for anything but a literal or a number.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int WordLength(ReadOnlySpan<byte> text)
    {
        if (text.StartsWith("true"u8) || text.StartsWith("null"u8))
            return 4;
        if (text.StartsWith("false"u8))
            return 5;

        int end = AfterDigits(text, text[0] == '-' ? 1 : 0);
        if (end > 0 && text[end..] is [(byte)'.', ..])
            end = AfterDigits(text, end + 1);
        if (end > 0 && text[end..] is [(byte)'e' or (byte)'E', byte sign, ..])
            end = AfterDigits(text, end + (sign is (byte)'+' or (byte)'-' ? 2 : 1));
        return end;
    }

    // Zero if no digit stands at the start.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int AfterDigits(ReadOnlySpan<byte> text, int start)
    {
        int end = start;
        while (end < text.Length && char.IsAsciiDigit((char)text[end]))
            end++;
        return end == start ? 0 : end;
    }
}
