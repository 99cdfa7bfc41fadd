namespace JsonPathTools.Paths;

/// <summary>Finds, among the words offered, the one that a mistyped word most likely meant.</summary>
internal sealed class Spelling(string typed)
{
    private const int LongestCompared = 256;

    private int _distanceToBeat = 1 + Math.Clamp(typed.Length / 3, 1, 4);

    public string? Nearest { get; private set; }

    public static string? NearestOf(string typed, IEnumerable<string> words)
    {
        var spelling = new Spelling(typed);
        foreach (string word in words)
            spelling.Offer(word);
        return spelling.Nearest;
    }

    public void Offer(string word)
    {
        if (word == typed || word.Length > LongestCompared || Math.Abs(word.Length - typed.Length) >= _distanceToBeat)
            return;
        int distance = Distance(typed.ToUpperInvariant(), word.ToUpperInvariant());
        if (distance < _distanceToBeat)
            (Nearest, _distanceToBeat) = (word, distance);
    }

    // The fewest insertions, deletions, replacements and swaps of neighbours that turn one into the other.
    private static int Distance(string from, string to)
    {
        Span<int> beforeLast = stackalloc int[to.Length + 1];
        Span<int> last = stackalloc int[to.Length + 1];
        Span<int> row = stackalloc int[to.Length + 1];
        for (int j = 0; j <= to.Length; j++)
            row[j] = j;

        for (int i = 1; i <= from.Length; i++)
        {
            last.CopyTo(beforeLast);
            row.CopyTo(last);
            row[0] = i;
            for (int j = 1; j <= to.Length; j++)
            {
                row[j] = Math.Min(Math.Min(last[j], row[j - 1]) + 1, last[j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1])
                    row[j] = Math.Min(row[j], beforeLast[j - 2] + 1);
            }
        }

        return row[to.Length];
    }
}
