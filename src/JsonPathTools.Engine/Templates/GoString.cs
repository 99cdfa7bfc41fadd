using System.Globalization;
using System.Text;
using JsonPathTools.Paths;

namespace JsonPathTools.Templates;

/// <summary>Reads a string in single or double quotes, with Go's escapes.</summary>
internal static class GoString
{
    private const string EscapeFix = "Write \\n, \\t, \\u00e9 and the like, or \\\\ for a backslash.";

    // \x and octal escapes spell bytes, so the text is gathered as UTF-8.
    public static string Read(PathScanner scanner)
    {
        int opening = scanner.Position++;
        char quote = scanner.Text[opening];
        List<byte> text = [];
        while (true)
        {
            int length = scanner.Rest.IndexOfAny(quote, '\\');
            if (length < 0)
                throw scanner.Error(opening, "the string that starts here never ends", "Close it with a quote.");

            text.AddRange(Encoding.UTF8.GetBytes(scanner.Text, scanner.Position, length));
            scanner.Position += length;
            if (scanner.TryRead(quote))
                return Encoding.UTF8.GetString([.. text]);
            text.AddRange(ReadEscape(scanner));
        }
    }

    private static byte[] ReadEscape(PathScanner scanner)
    {
        int start = scanner.Position;
        byte[]? bytes = scanner.Peek(1) switch
        {
            'x' => ReadNumber(scanner, prefix: 2, digits: 2, radix: 16) is long value ? [(byte)value] : null,
            >= '0' and <= '3' =>
                ReadNumber(scanner, prefix: 1, digits: 3, radix: 8) is long value ? [(byte)value] : null,
            'u' => ReadCodePoint(scanner, digits: 4),
            'U' => ReadCodePoint(scanner, digits: 8),
            _ => ReadLetter(scanner),
        };
        return bytes ?? throw scanner.Error(start, "this backslash starts no escape", EscapeFix);
    }

    private static byte[]? ReadCodePoint(PathScanner scanner, int digits) =>
        ReadNumber(scanner, prefix: 2, digits, radix: 16) is long value && Rune.TryCreate((uint)value, out Rune rune)
            ? Encoding.UTF8.GetBytes(rune.ToString())
            : null;

    private static byte[]? ReadLetter(PathScanner scanner)
    {
        int known = "abfnrtv\\'\"".IndexOf(scanner.Peek(1));
        scanner.Position += 2;
        return known < 0 ? null : [(byte)"\a\b\f\n\r\t\v\\'\""[known]];
    }

    private static long? ReadNumber(PathScanner scanner, int prefix, int digits, int radix)
    {
        long value = 0;
        scanner.Position += prefix;
        for (int i = 0; i < digits; i++, scanner.Position++)
        {
            int digit = "0123456789abcdef".IndexOf(char.ToLower(scanner.Peek(), CultureInfo.InvariantCulture));
            if (digit < 0 || digit >= radix)
                return null;
            value = (value * radix) + digit;
        }

        return value;
    }
}
