using JsonPathTools.Errors;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Paths;

/// <summary>
/// Reads a number in a filter: JSON's, or outside RFC 9535 also a size as PowerShell writes it, <c>4GB</c>.
/// </summary>
internal static class NumberLiteral
{
    private const string QuoteIt = "If this is text, quote it.";

    public static LiteralExpression Read(PathScanner scanner)
    {
        int start = scanner.Position;
        int length = Numbers.StrictLength(scanner.Rest);
        if (length == 0)
            throw Malformed(scanner);

        scanner.Position += length;
        string text = scanner.Text[start..scanner.Position];
        if (text.Length > Limits.ConvertedDigits)
            throw scanner.OverLimit(start, "this number passes the limit of 10,000 digits", "If it is text, quote it.");

        // A date, a time, an address or a pattern.
        bool goesOn = scanner.Peek() is '.' or ':' || (scanner.Peek() == '-' && char.IsAsciiDigit(scanner.Peek(1)));
        if (goesOn && scanner.Dialect != JsonPathDialect.JsonPathNg)
            throw scanner.Expected("the end of the number", FilterFix.ForUnquoted(scanner, start, QuoteIt));

        JsonNumber number = JsonNumber.Parse(text);
        return TryReadUnit(scanner, number) ?? new LiteralExpression(ComputedValue.Of(number), text);
    }

    private static InvalidJsonPathException Malformed(PathScanner scanner)
    {
        int start = scanner.Position;
        scanner.TryRead('-');
        if (scanner.Peek() == '0' && char.IsAsciiDigit(scanner.Peek(1)))
        {
            const string Advice = "Leave the zero out, or quote the digits if they are text.";
            return scanner.Error(start, "a number has no leading zero", FilterFix.ForUnquoted(scanner, start, Advice));
        }

        // A digit is missing: after the sign, the point or the e.
        if (scanner.SkipDigits())
            scanner.Position++;
        return scanner.Expected("a digit", FilterFix.ForUnquoted(scanner, start, QuoteIt));
    }

    private static LiteralExpression? TryReadUnit(PathScanner scanner, JsonNumber count)
    {
        int power = 1 + "KMGTP".IndexOf(char.ToUpperInvariant(scanner.Peek()));
        if (scanner.IsStrict || power == 0 || scanner.Peek(1) is not ('B' or 'b'))
            return null;
        if (!count.TryGetDecimal(out decimal exact) || Math.Abs(exact) > 1e12m)
            return null;

        scanner.Position += 2;
        decimal bytes = exact * (1L << (10 * power));
        JsonNumber size = JsonNumber.Of(decimal.IsInteger(bytes) ? decimal.Truncate(bytes) : bytes);
        return new LiteralExpression(ComputedValue.Of(size), size.ToString());
    }
}
