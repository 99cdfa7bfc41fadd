using System.Text;

namespace JsonPathTools.Patterns;

/// <summary>
/// A wildcard pattern of PowerShell: <c>*</c>, <c>?</c>, <c>[a-c]</c>, and a backtick before any of them. It is cut at
/// its stars into pieces of fixed length. Taking the earliest place for each piece never loses a match, so nothing
/// backtracks.
/// </summary>
internal sealed class Wildcard : ITextPattern
{
    private const string AnyCharacter = "\0\uFFFF";

    private readonly Piece[] _pieces;
    private readonly bool _ignoresCase;

    /// <exception cref="FormatException">The text is not a wildcard pattern.</exception>
    public Wildcard(string pattern, bool ignoresCase)
    {
        _ignoresCase = ignoresCase;
        List<Piece> pieces = [];
        List<string> places = [];
        for (int i = 0; i < pattern.Length; i++)
        {
            if (pattern[i] == '*')
            {
                pieces.Add(Piece.Of(places));
                places.Clear();
            }
            else
            {
                places.Add(pattern[i] switch
                {
                    '?' => AnyCharacter,
                    '[' => ReadSet(pattern, ref i),
                    _ => new string(ReadCharacter(pattern, ref i), 2),
                });
            }
        }

        _pieces = [.. pieces, Piece.Of(places)];
    }

    private StringComparison Comparison => _ignoresCase ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;

    /// <summary>What is wrong with a pattern, if anything.</summary>
    public static string? FaultOf(string pattern)
    {
        try
        {
            _ = new Wildcard(pattern, ignoresCase: false);
            return null;
        }
        catch (FormatException fault)
        {
            return fault.Message;
        }
    }

    public bool IsMatch(string text, CancellationToken cancellation = default) => IsMatch(text.AsSpan(), cancellation);

    public bool IsMatch(ReadOnlySpan<char> text, CancellationToken cancellation)
    {
        Piece first = _pieces[0], last = _pieces[^1];
        if (_pieces.Length == 1)
            return text.Length == first.Length && Fits(first, text);
        if (text.Length < first.Length + last.Length || !Fits(first, text) || !Fits(last, text[^last.Length..]))
            return false;

        text = text[first.Length..^last.Length];
        foreach (Piece piece in _pieces.AsSpan(1, _pieces.Length - 2))
        {
            int start = Find(piece, text, cancellation);
            if (start < 0)
                return false;
            text = text[(start + piece.Length)..];
        }

        return true;
    }

    // Leaves the position at the last character read.
    private static char ReadCharacter(string pattern, ref int position)
    {
        if (pattern[position] == '`' && position + 1 < pattern.Length)
            position++;
        return pattern[position];
    }

    // A closing bracket that comes first is a member, and so is a dash that stands between no two others.
    private static string ReadSet(string pattern, ref int position)
    {
        var ranges = new StringBuilder();
        for (position++; position < pattern.Length; position++)
        {
            if (pattern[position] == ']' && ranges.Length > 0)
                return ranges.ToString();

            char low = ReadCharacter(pattern, ref position), high = low;
            if (pattern.AsSpan(position + 1) is ['-', not ']', ..])
            {
                position += 2;
                high = ReadCharacter(pattern, ref position);
            }

            if (high < low)
                throw new FormatException("a range runs backward");
            ranges.Append(low).Append(high);
        }

        throw new FormatException("a [ is never closed");
    }

    private static bool IsIn(string ranges, char c)
    {
        for (int i = 0; i < ranges.Length; i += 2)
        {
            if (c >= ranges[i] && c <= ranges[i + 1])
                return true;
        }

        return false;
    }

    private int Find(Piece piece, ReadOnlySpan<char> text, CancellationToken cancellation)
    {
        if (piece.Literal is not null)
            return text.IndexOf(piece.Literal, Comparison);
        for (int start = 0; start <= text.Length - piece.Length; start++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (Fits(piece, text[start..]))
                return start;
        }

        return -1;
    }

    // Whether the text, which is long enough, starts with the piece.
    private bool Fits(Piece piece, ReadOnlySpan<char> text)
    {
        if (piece.Literal is not null)
            return text.StartsWith(piece.Literal, Comparison);
        for (int i = 0; i < piece.Length; i++)
        {
            if (!Takes(piece.Places[i], text[i]))
                return false;
        }

        return true;
    }

    private bool Takes(string ranges, char c) => IsIn(ranges, c)
        || (_ignoresCase && (IsIn(ranges, char.ToLowerInvariant(c)) || IsIn(ranges, char.ToUpperInvariant(c))));

    /// <param name="Places">For each character, the first and last of each range that it may lie in.</param>
    /// <param name="Literal">The piece as text, if each place takes only one character.</param>
    private sealed record Piece(string[] Places, string? Literal)
    {
        public int Length => Places.Length;

        public static Piece Of(List<string> places)
        {
            bool isLiteral = places.TrueForAll(ranges => ranges.Length == 2 && ranges[0] == ranges[1]);
            return new Piece(places.ToArray(), isLiteral ? string.Concat(places.Select(ranges => ranges[0])) : null);
        }
    }
}
