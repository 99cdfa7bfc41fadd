using System.Globalization;
using JsonPathTools.Errors;

namespace JsonPathTools.Paths;

/// <summary>
/// A position in a path's text, the small tokens that can be read there, and the errors that point at it.
/// </summary>
internal sealed class PathScanner
{
    /// <summary>The greatest index of RFC 9535: what a double holds exactly.</summary>
    private const long MaxIndex = (1L << 53) - 1;

    private readonly Stack<char> _openers = new();
    private int _nesting;

    public PathScanner(string text, JsonPathDialect dialect)
    {
        Text = text;
        Dialect = dialect;
        if (text.Length > Limits.PathLength)
        {
            throw OverLimit(
                Limits.PathLength, "it is longer than the limit of 64 KiB", "Pass long values with -Variable.");
        }
    }

    public string Text { get; }

    public JsonPathDialect Dialect { get; }

    public int Position { get; set; }

    /// <summary>Whether only RFC 9535 is accepted.</summary>
    public bool IsStrict => Dialect == JsonPathDialect.Rfc9535;

    /// <summary>Whether a comma here starts the next member of a new object.</summary>
    public bool IsAmongMembers => _openers.TryPeek(out char opener) && opener == '{';

    public bool AtEnd => Position >= Text.Length;

    public ReadOnlySpan<char> Rest => Text.AsSpan(Position);

    public static bool IsBlank(char c) => c is ' ' or '\t' or '\n' or '\r';

    /// <summary>Whether RFC 9535 allows the character in a name without quotes.</summary>
    public static bool IsWordCharacter(char c) => char.IsAsciiLetterOrDigit(c) || c is '_' or > '\x7F';

    /// <summary>PowerShell takes the dashes that word processors make for a hyphen.</summary>
    public static bool IsDash(char c) => c is '-' or (>= '\u2013' and <= '\u2015');

    /// <summary>Reads an index as it is written: no plus, no leading zero, no minus zero.</summary>
    public static bool TryParseIndex(ReadOnlySpan<char> text, out long index)
    {
        index = 0;
        if (text is not ([>= '1' and <= '9', ..] or ['-', >= '1' and <= '9', ..]) || !char.IsAsciiDigit(text[^1]))
            return text is "0";
        return long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out index)
            && index is >= -MaxIndex and <= MaxIndex;
    }

    /// <summary>The character so far ahead or behind, or NUL outside the text.</summary>
    public char Peek(int ahead = 0) => (uint)(Position + ahead) < (uint)Text.Length ? Text[Position + ahead] : '\0';

    /// <summary>The next character that is not blank.</summary>
    public char PeekPastBlanks()
    {
        int ahead = 0;
        while (IsBlank(Peek(ahead)))
            ahead++;
        return Peek(ahead);
    }

    /// <summary>Reads one character, which must be there.</summary>
    public char Read() => Text[Position++];

    public bool TryRead(char expected)
    {
        bool isThere = Peek() == expected;
        Position += isThere ? 1 : 0;
        return isThere;
    }

    public bool TryRead(string expected)
    {
        bool isThere = Rest.StartsWith(expected);
        Position += isThere ? expected.Length : 0;
        return isThere;
    }

    /// <summary>Reads blanks and then <paramref name="expected"/>, or nothing at all.</summary>
    public bool TryReadPastBlanks(string expected)
    {
        int start = Position;
        SkipBlanks();
        if (TryRead(expected))
            return true;
        Position = start;
        return false;
    }

    /// <summary>Returns the position after the blanks.</summary>
    public int SkipBlanks()
    {
        while (IsBlank(Peek()))
            Position++;
        return Position;
    }

    public string ReadWord()
    {
        int start = Position;
        while (IsWordCharacter(Peek()))
            Position++;
        return Text[start..Position];
    }

    /// <summary>The word after a dash that follows any blanks, as in <c>-and</c>; empty if there is none.</summary>
    public string PeekDashedWord()
    {
        ReadOnlySpan<char> ahead = Rest.TrimStart(" \t\n\r");
        if (IsStrict || ahead.IsEmpty || !IsDash(ahead[0]))
            return "";
        int end = 1;
        while (end < ahead.Length && (char.IsAsciiLetterOrDigit(ahead[end]) || ahead[end] == '_'))
            end++;
        return ahead[1..end].ToString();
    }

    /// <summary>Reads blanks, a dash and the word in any case, or nothing at all.</summary>
    public bool TryReadDashed(string word)
    {
        if (!PeekDashedWord().Equals(word, StringComparison.OrdinalIgnoreCase))
            return false;
        Position = SkipBlanks() + 1 + word.Length;
        return true;
    }

    public bool SkipDigits()
    {
        int start = Position;
        while (char.IsAsciiDigit(Peek()))
            Position++;
        return Position > start;
    }

    /// <summary>Reads an index, if one starts here.</summary>
    public long? TryReadIndex()
    {
        int start = Position;
        bool isNegative = TryRead('-');
        if (!SkipDigits())
            return isNegative ? throw Expected("a digit after the minus") : null;

        string digits = Text[start..Position];
        if (TryParseIndex(digits, out long index))
            return index;
        string problem = digits[isNegative ? 1 : 0] == '0'
            ? "an index has no leading zero, and zero has no minus"
            : "an index is 2^53 - 1 at most";
        throw Error(start, problem, $"If it is a name, quote it: ['{Printable.Of(digits, maxLength: 40)}'].");
    }

    /// <summary>
    /// Reads an opening bracket, brace or parenthesis, and returns its position for <see cref="Close"/>.
    /// </summary>
    public int Open()
    {
        Deepen();
        _openers.Push(Peek());
        return Position++;
    }

    public void Deepen()
    {
        _nesting++;
        if (_nesting <= Limits.PathNesting)
            return;
        throw OverLimit(
            Position, "it passes the limit of 128 nested brackets and parentheses", "Split it into several queries.");
    }

    /// <summary>Reads the partner of what <see cref="Open"/> read at <paramref name="opening"/>.</summary>
    /// <param name="opening">The position that it returned.</param>
    /// <param name="afterOperand">Whether an operator could have stood here, which the error then looks for.</param>
    public void Close(int opening, bool afterOperand = false)
    {
        char closing = Text[opening] switch { '[' => ']', '{' => '}', _ => ')' };
        SkipBlanks();
        if (!TryRead(closing))
        {
            Fix fix = LikelyFix.BeforeClosing(this, closing, afterOperand);
            throw Expected($"'{closing}' to close the '{Text[opening]}' at position {opening}", fix);
        }

        _openers.Pop();
        _nesting--;
    }

    public InvalidJsonPathException Expected(string expected, Fix fix = default)
    {
        if (AtEnd)
            return Error(Position, $"expected {expected}, but the path ends", fix);
        string found = Printable.Of(Rest[..(char.IsSurrogatePair(Text, Position) ? 2 : 1)]);
        return Error(Position, $"expected {expected}, but found '{found}'", fix);
    }

    public InvalidJsonPathException Error(int position, string problem, Fix fix = default) =>
        new(Text, position, problem, fix.Advice) { Corrected = fix.Corrected };

    public InvalidJsonPathException OverLimit(int position, string problem, string fix) =>
        new(Text, position, problem, fix) { ExceedsLimit = true };

    /// <summary>The fix that puts <paramref name="replacement"/> in the place of a part of the text.</summary>
    public Fix Replace(Range part, string replacement, string advice) =>
        new(advice, Text[..part.Start] + replacement + Text[part.End..]);

    /// <summary>The same for so many characters from here on.</summary>
    public Fix Replace(int length, string replacement, string advice) =>
        Replace(Position..(Position + length), replacement, advice);
}
