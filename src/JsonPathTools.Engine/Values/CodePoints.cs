using System.Text;

namespace JsonPathTools.Values;

/// <summary>Strings as RFC 9535 sees them: Unicode code points, not UTF-16 units.</summary>
internal static class CodePoints
{
    public static int Compare(string left, string right)
    {
        int common = left.AsSpan().CommonPrefixLength(right);
        return common == left.Length || common == right.Length
            ? left.Length - right.Length
            : Rank(left[common]) - Rank(right[common]);

        // Surrogates stand for code points above every other unit, but lie below U+E000.
        static int Rank(char unit) => char.IsSurrogate(unit) ? unit + 0x10000 : unit;
    }

    public static int Count(string text)
    {
        int count = 0;
        foreach (Rune _ in text.EnumerateRunes())
            count++;
        return count;
    }
}
