using System.Globalization;
using System.Text;

namespace JsonPathTools.Patterns;

/// <summary>
/// A pattern of RFC 9485, which match() and search() take. It reads code points and .NET reads UTF-16 units, so there
/// are two translations: a plain one, and one that is made only when a string holds surrogates.
/// </summary>
internal sealed class IRegexp(string pattern, bool isWhole) : ITextPattern
{
    private readonly Pattern? _plain = Translate(pattern, isWhole, readsPairs: false);
    private Pattern? _paired;

    public string Text => pattern;

    public bool IsValid => _plain is not null;

    /// <summary>False also if the pattern is not an I-Regexp, as RFC 9535 asks.</summary>
    public bool IsMatch(string text, CancellationToken cancellation = default)
    {
        if (_plain is null)
            return false;
        if (!text.AsSpan().ContainsAnyInRange('\uD800', '\uDFFF'))
            return _plain.IsMatch(text, cancellation);
        _paired ??= Translate(pattern, isWhole, readsPairs: true)!;
        return _paired.IsMatch(text, cancellation);
    }

    private static Pattern? Translate(string text, bool isWhole, bool readsPairs)
    {
        try
        {
            return Pattern.Of(new Translator(text, readsPairs).Translate(), "", isWhole, shown: text);
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    /// <summary>
    /// Refuses what .NET would accept but RFC 9485 does not; .NET refuses the rest, such as an open parenthesis.
    /// </summary>
    private sealed class Translator(string text, bool readsPairs)
    {
        private int _position;

        public string Translate()
        {
            var regex = new StringBuilder();
            bool canRepeat = false;
            while (_position < text.Length)
            {
                char c = text[_position];
                regex.Append(c switch
                {
                    '*' or '+' or '?' or '{' => canRepeat ? ReadQuantifier() : throw Invalid(),
                    '(' => Take("(?:"),
                    ')' or '|' or '^' => Take(c.ToString()),
                    '$' => Take("\\z"),
                    ']' or '}' => throw Invalid(),
                    _ => ReadSet().ToRegex(readsPairs),
                });
                canRepeat = c is not ('*' or '+' or '?' or '{' or '(' or '|');
            }

            return regex.ToString();
        }

        private static ArgumentException Invalid() => new("The pattern is not an I-Regexp.");

        private string ReadQuantifier()
        {
            if (text[_position] != '{')
                return Take(text[_position].ToString());

            string bounds = ReadBraces();
            string[] numbers = bounds.Split(',');
            bool isValid =
                numbers.Length <= 2 && IsCount(numbers[0]) && (numbers[^1].Length == 0 || IsCount(numbers[^1]));
            return isValid ? $"{{{bounds}}}" : throw Invalid();

            static bool IsCount(string digits) =>
                int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out _);
        }

        private CodePointSet ReadSet()
        {
            if (TryRead("."))
                return new CodePointSet(isNegated: true).Add('\n', '\n').Add('\r', '\r');
            if (!TryRead("["))
                return ReadItem(new CodePointSet(isNegated: false), inBrackets: false);

            var set = new CodePointSet(isNegated: TryRead("^"));
            _ = TryRead("-") ? set.Add('-', '-') : ReadItem(set, inBrackets: true);
            while (!TryRead("]"))
            {
                if (TryRead("-]"))
                    return set.Add('-', '-');
                ReadItem(set, inBrackets: true);
            }

            return set;
        }

        private CodePointSet ReadItem(CodePointSet set, bool inBrackets)
        {
            if (TryRead("\\p") || TryRead("\\P"))
            {
                bool isComplement = text[_position - 1] == 'P';
                return set.TryAddCategory(ReadBraces(), isComplement) ? set : throw Invalid();
            }

            int first = ReadCodePoint(inBrackets);
            int last = inBrackets && !IsAt("-]") && TryRead("-") ? ReadCodePoint(inBrackets) : first;
            return first <= last ? set.Add(first, last) : throw Invalid();
        }

        private int ReadCodePoint(bool inBrackets)
        {
            bool isEscaped = TryRead("\\");
            if (_position == text.Length || !Rune.TryGetRuneAt(text, _position, out Rune rune))
                throw Invalid();
            char c = text[_position];
            _position += rune.Utf16SequenceLength;

            if (!isEscaped)
                return inBrackets && c is '-' or '[' or ']' ? throw Invalid() : rune.Value;
            return c switch
            {
                'n' => '\n',
                'r' => '\r',
                't' => '\t',
                _ => "()*+-.?[\\]^{|}$".Contains(c) ? c : throw Invalid(),
            };
        }

        private string ReadBraces()
        {
            int start = _position + 1, end = text.IndexOf('}', _position);
            if (!IsAt("{") || end < 0)
                throw Invalid();
            _position = end + 1;
            return text[start..end];
        }

        private string Take(string translation)
        {
            _position++;
            return translation;
        }

        private bool IsAt(string expected) => text.AsSpan(_position).StartsWith(expected);

        private bool TryRead(string expected)
        {
            bool isThere = IsAt(expected);
            _position += isThere ? expected.Length : 0;
            return isThere;
        }
    }
}
