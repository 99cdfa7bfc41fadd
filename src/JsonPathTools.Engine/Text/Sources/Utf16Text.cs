using System.Buffers;
using System.Globalization;
using System.Text.Unicode;

namespace JsonPathTools.Text;

/// <summary>Turns JSON text held in a .NET string into UTF-8.</summary>
internal static class Utf16Text
{
    /// <summary>
    /// Encodes as much as fits, and moves <paramref name="text"/> past it. Half a surrogate pair has no UTF-8 form;
    /// it becomes an escape, which in a string means the same and anywhere else is a fault.
    /// </summary>
    public static int Encode(ref ReadOnlySpan<char> text, scoped Span<byte> utf8)
    {
        int length = 0;
        while (true)
        {
            OperationStatus status =
                Utf8.FromUtf16(text, utf8[length..], out int read, out int written, replaceInvalidSequences: false);
            text = text[read..];
            length += written;
            if (status != OperationStatus.InvalidData || !TryEscape(text[0], utf8[length..], out written))
                return length;
            text = text[1..];
            length += written;
        }
    }

    private static bool TryEscape(char unit, Span<byte> utf8, out int written) =>
        Utf8.TryWrite(utf8, CultureInfo.InvariantCulture, $"\\u{(int)unit:x4}", out written);
}
