using System.Globalization;
using System.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Patterns;

/// <summary>A character class over all of Unicode, written for an engine that reads UTF-16 units.</summary>
internal sealed class CodePointSet(bool isNegated)
{
    private const int FirstPaired = 0x10000, LastCodePoint = 0x10FFFF;
    private const string AnyCodePoint = @"(?:[^\uD800-\uDFFF]|[\uD800-\uDBFF][\uDC00-\uDFFF])";

    // The short names of the members of UnicodeCategory, in its order.
    private const string Categories = "LuLlLtLmLoMnMcMeNdNlNoZsZlZpCcCfCsCoPcPdPsPePiPfPoSmScSkSoCn";

    // Finding a category's ranges takes a pass over a million code points.
    private static readonly BoundedCache<List<string>> PairsByCategory = new();

    private readonly StringBuilder _units = new();
    private readonly List<string> _pairs = [];
    private readonly List<string> _categories = [];

    public CodePointSet Add(int first, int last)
    {
        if (first < FirstPaired)
            _units.Append(Range(first, Math.Min(last, FirstPaired - 1)));
        if (last >= FirstPaired)
            AddPairs(_pairs, Math.Max(first, FirstPaired), last);
        return this;
    }

    public bool TryAddCategory(string name, bool isComplement)
    {
        bool isWellFormed = name.Length is 1 or 2 && char.IsAsciiLetterUpper(name[0]);
        if (!isWellFormed || name == "Cs" || !Categories.Contains(name))
            return false;
        _categories.Add((isComplement ? "P" : "p") + name);
        _units.Append(isComplement ? "\\P{" : "\\p{").Append(name).Append('}');
        return true;
    }

    /// <summary>
    /// One atom. Without <paramref name="readsPairs"/> it is right only for text that has no surrogates.
    /// </summary>
    public string ToRegex(bool readsPairs)
    {
        string units = _units.Length > 0 ? _units.ToString() : "\\uD800";
        if (!readsPairs)
            return $"[{(isNegated ? "^" : "")}{units}]";

        List<string> choices = [$"[{units}-[\\uD800-\\uDFFF]]", .. _pairs];
        foreach (string category in _categories)
            choices.AddRange(PairsByCategory.Find(category) ?? PairsByCategory.Keep(category, FindPairs(category)));
        string any = string.Join('|', choices);
        return isNegated ? $"(?:(?!{any}){AnyCodePoint})" : $"(?>{any})";
    }

    private static List<string> FindPairs(string category)
    {
        List<string> pairs = [];
        for (int first = FirstPaired; first <= LastCodePoint; first++)
        {
            int end = first;
            while (end <= LastCodePoint && Holds(end))
                end++;
            if (end > first)
                AddPairs(pairs, first, end - 1);
            first = end;
        }

        return pairs;

        bool Holds(int codePoint) =>
            Categories.AsSpan(2 * (int)CharUnicodeInfo.GetUnicodeCategory(codePoint)).StartsWith(category.AsSpan(1))
        == (category[0] == 'p');
    }

    private static void AddPairs(List<string> pairs, int first, int last)
    {
        string from = char.ConvertFromUtf32(first), to = char.ConvertFromUtf32(last);
        pairs.Add($"[{Range(from[0], from[0])}][{Range(from[1], from[0] == to[0] ? to[1] : 0xDFFF)}]");
        if (to[0] - from[0] > 1)
            pairs.Add($"[{Range(from[0] + 1, to[0] - 1)}][{Range(0xDC00, 0xDFFF)}]");
        if (to[0] > from[0])
            pairs.Add($"[{Range(to[0], to[0])}][{Range(0xDC00, to[1])}]");
    }

    private static string Range(int first, int last) =>
        string.Create(CultureInfo.InvariantCulture, $"\\u{first:X4}-\\u{last:X4}");
}
