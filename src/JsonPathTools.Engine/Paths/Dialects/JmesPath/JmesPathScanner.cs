using System.Globalization;
using JsonPathTools.Errors;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Paths;

/// <summary>Reads the tokens of JMESPath that JSONPath spells differently: names, numbers and literals.</summary>
internal static class JmesPathScanner
{
    // What a double holds exactly. No array is that long, so greater numbers need not be told apart.
    private const long GreatestIndex = (1L << 53) - 1;

    private static readonly ReadOptions StrictJson = new() { Strict = true };

    public static bool StartsName(char c) => char.IsAsciiLetter(c) || c == '_';

    public static bool StartsNumber(char c) => char.IsAsciiDigit(c) || c == '-';

    /// <summary>A member's name as JMESPath writes it: bare if it can be, or else in double quotes.</summary>
    public static string SpellName(string name) =>
        name.Length > 0 && StartsName(name[0]) && name.All(IsNameCharacter) ? name : JsonString.Quote(name);

    /// <summary>Reads a bare name or one in double quotes; null if neither starts here.</summary>
    public static string? TryReadName(PathScanner scanner)
    {
        int start = scanner.Position;
        if (scanner.Peek() == '"')
        {
            return TryParseJson($"\"{ReadDelimited(scanner)}\"") is { Exists: true } name
                ? name.GetString()
                : throw scanner.Error(start, "this name is not a JSON string", @"Write \\ for a backslash.");
        }

        if (!StartsName(scanner.Peek()))
            return null;
        while (IsNameCharacter(scanner.Peek()))
            scanner.Position++;
        return scanner.Text[start..scanner.Position];
    }

    /// <summary>Reads an index or a bound of a slice, with the blanks around it; null if none starts here.</summary>
    public static long? TryReadNumber(PathScanner scanner)
    {
        int start = scanner.SkipBlanks();
        if (!StartsNumber(scanner.Peek()))
            return null;

        scanner.TryRead('-');
        if (!scanner.SkipDigits())
            throw scanner.Expected("a digit after the minus");
        double number = double.Parse(scanner.Text.AsSpan(start..scanner.Position), CultureInfo.InvariantCulture);
        scanner.SkipBlanks();
        return (long)Math.Clamp(number, -GreatestIndex, GreatestIndex);
    }

    /// <summary>Reads <c>'text'</c>, in which only <c>\'</c> is an escape.</summary>
    public static LiteralExpression ReadRawString(PathScanner scanner) =>
        LiteralExpression.Of(ReadDelimited(scanner).Replace("\\'", "'"));

    /// <summary>
    /// Reads JSON between backquotes. As in az and aws, what is not JSON is a string without its quotes.
    /// </summary>
    public static LiteralExpression ReadLiteral(PathScanner scanner)
    {
        int start = scanner.Position;
        string text = ReadDelimited(scanner).Replace("\\`", "`");
        Node value = TryParseJson(text);
        if (!value.Exists)
            value = TryParseJson($"\"{text.TrimStart()}\"");
        if (!value.Exists)
            throw scanner.Error(start, "this literal is not JSON", "Write text in single quotes: 'web'.");

        return value.Type == JsonType.String
            ? LiteralExpression.Of(value.GetString())
            : new LiteralExpression(value.Detach(), text.Trim());
    }

    private static bool IsNameCharacter(char c) => char.IsAsciiLetterOrDigit(c) || c == '_';

    // The text between the delimiter here and the next one without a backslash, escapes included.
    private static string ReadDelimited(PathScanner scanner)
    {
        int opening = scanner.Position;
        char delimiter = scanner.Peek();
        int end = opening + 1;
        while (end < scanner.Text.Length && scanner.Text[end] != delimiter)
            end += scanner.Text[end] == '\\' ? 2 : 1;
        if (end >= scanner.Text.Length)
            throw scanner.Error(opening, "the text that starts here never ends", $"Close it with {delimiter}.");

        scanner.Position = end + 1;
        return scanner.Text[(opening + 1)..end];
    }

    private static Node TryParseJson(string text)
    {
        try
        {
            return JsonText.Parse(text, StrictJson);
        }
        catch (InvalidJsonException)
        {
            return default;
        }
    }
}
