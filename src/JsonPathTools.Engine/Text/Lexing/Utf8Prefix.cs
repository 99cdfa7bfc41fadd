using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace JsonPathTools.Text;

internal static class Utf8Prefix
{
    /// <summary>How much of a text is whole, valid UTF-8.</summary>
    /// <param name="isLast">Whether nothing follows, so that a character which is cut off is bad.</param>
    /// <param name="hasBadBytes">Whether bad bytes end that part, and not just the end of the text.</param>
    public static int Length(ReadOnlySpan<byte> text, bool isLast, out bool hasBadBytes)
    {
        int valid = text.Length;
        for (int back = 1; !isLast && back <= 3 && back <= text.Length; back++)
        {
            if (Rune.DecodeFromUtf8(text[^back..], out _, out _) == OperationStatus.NeedMoreData)
                valid = text.Length - back;
        }

        hasBadBytes = !Utf8.IsValid(text[..valid]);
        if (!hasBadBytes)
            return valid;
        for (valid = 0; Rune.DecodeFromUtf8(text[valid..], out _, out int length) == OperationStatus.Done;)
            valid += length;
        return valid;
    }
}
