using System.Globalization;
using System.Text;
using JsonPathTools.Patterns;

namespace JsonPathTools.Paths;

/// <summary>Reads the tokens that stand between delimiters: strings and regular expressions.</summary>
internal static class QuotedText
{
    // Word processors and chat tools put these in the place of ' and ".
    private const char FirstTypographic = '\u2018', FirstDoubleTypographic = '\u201C', LastTypographic = '\u201E';

    public static bool HasTypographicQuote(string text)
    {
        foreach (char c in text)
        {
            if (IsTypographic(c))
                return true;
        }

        return false;
    }

    public static bool StartsString(PathScanner scanner) =>
        scanner.Peek() is '\'' or '"' || (!scanner.IsStrict && IsTypographic(scanner.Peek()));

    public static string ReadString(PathScanner scanner)
    {
        int opening = scanner.Position++;
        char quote = scanner.Text[opening];
        var text = new StringBuilder();
        while (!Closes(quote, scanner.Peek()))
        {
            if (scanner.AtEnd)
            {
                throw scanner.Error(
                    opening,
                    "the string that starts here never ends",
                    $"Close it with {quote}. Inside it, write \\{quote} for a quote.");
            }

            if (scanner.Peek() == '\\')
                ReadEscape(scanner, opening, text);
            else
                ReadCharacter(scanner, text);
        }

        scanner.Position++;
        return text.ToString();
    }

    public static RegexExpression ReadRegex(PathScanner scanner)
    {
        int opening = scanner.Position++;
        bool inClass = false;
        while (inClass || scanner.Peek() != '/')
        {
            if (scanner.AtEnd)
            {
                throw scanner.Error(
                    opening,
                    "the regular expression that starts here never ends",
                    "Close it with /, and close each [ inside it.");
            }

            inClass = scanner.Peek() == '[' || (inClass && scanner.Peek() != ']');
            scanner.Position += scanner.Peek() == '\\' ? 2 : 1;
        }

        string pattern = scanner.Text[(opening + 1)..scanner.Position];
        scanner.Position++;
        int flagsStart = scanner.Position;
        while (char.IsAsciiLetter(scanner.Peek()))
        {
            if (!Pattern.Flags.Contains(scanner.Peek()))
            {
                throw scanner.Expected(
                    "one of the flags i, m, s and x", "Write \\/ for a slash inside a regular expression.");
            }

            scanner.Position++;
        }

        var regex = new RegexExpression(pattern, scanner.Text[flagsStart..scanner.Position]);
        CheckPattern(scanner, opening, pattern, regex.Flags);
        return regex;
    }

    public static void CheckPattern(PathScanner scanner, int position, string pattern, string flags = "")
    {
        if (Pattern.FaultOf(pattern, flags) is { } fault)
            throw scanner.Error(position, $"the regular expression is not valid. {fault}");
    }

    private static bool IsTypographic(char c) => c is >= FirstTypographic and <= LastTypographic;

    public static bool Closes(char opening, char c) => IsTypographic(opening)
        ? IsTypographic(c) && (c >= FirstDoubleTypographic) == (opening >= FirstDoubleTypographic)
        : c == opening;

    private static void ReadCharacter(PathScanner scanner, StringBuilder text)
    {
        if (char.IsSurrogatePair(scanner.Text, scanner.Position))
        {
            text.Append(scanner.Read()).Append(scanner.Read());
            return;
        }

        if (scanner.IsStrict && (scanner.Peek() < ' ' || char.IsSurrogate(scanner.Peek())))
        {
            throw scanner.Error(
                scanner.Position,
                "a string cannot hold this character as it is",
                "Write an escape, such as \\n or \\u001b.");
        }

        text.Append(scanner.Read());
    }

    private static void ReadEscape(PathScanner scanner, int opening, StringBuilder text)
    {
        int start = scanner.Position;
        char letter = scanner.Peek(1);
        if (letter == 'u' && char.IsAsciiHexDigit(scanner.Peek(2)))
        {
            ReadUnicodeEscape(scanner, text);
            return;
        }

        bool standsForItself = scanner.Dialect switch
        {
            JsonPathDialect.Rfc9535 => letter == scanner.Text[opening],
            JsonPathDialect.Default => letter is '\'' or '"' || IsTypographic(letter),
            _ => start + 1 < scanner.Text.Length && letter != 'u',
        };
        if ("bfnrt/\\".IndexOf(letter) is >= 0 and int known)
            text.Append("\b\f\n\r\t/\\"[known]);
        else if (standsForItself)
            text.Append(letter);
        else
            throw scanner.Error(start, "this backslash starts no escape", LikelyFix.ForBackslash(scanner, opening));
        scanner.Position += 2;
    }

    // Documents hold lone surrogates, so only the strict dialect insists on pairs.
    private static void ReadUnicodeEscape(PathScanner scanner, StringBuilder text)
    {
        int start = scanner.Position;
        char unit = ReadUnit(scanner);
        text.Append(unit);
        if (!scanner.IsStrict || !char.IsSurrogate(unit))
            return;

        char low = scanner.Rest.StartsWith("\\u") ? ReadUnit(scanner) : '\0';
        if (!char.IsSurrogatePair(unit, low))
            throw scanner.Error(start, "this escape is half of a surrogate pair");
        text.Append(low);
    }

    private static char ReadUnit(PathScanner scanner)
    {
        for (int ahead = 2; ahead < 6; ahead++)
        {
            if (!char.IsAsciiHexDigit(scanner.Peek(ahead)))
            {
                throw scanner.Error(
                    scanner.Position, "\\u needs four hexadecimal digits", "Write \\\\ for a backslash.");
            }
        }

        char unit = (char)int.Parse(scanner.Rest[2..6], NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);
        scanner.Position += 6;
        return unit;
    }
}
