using System.Text;

namespace JsonPathTools.Tests.Edits;

/// <summary>A child of a container, with the comments that are its own.</summary>
internal sealed record NotedChild(string Name, string Text, string[] Before, string[] After);

/// <summary>
/// Seeded containers as people write them: with comments, repeated names, long numbers and every blank that the reader
/// takes. Each child's text and each comment occurs once, so a test can find it again.
/// </summary>
internal sealed class NotedJson(int seed)
{
    private static readonly string[] OddBlanks = ["\t", "  ", "\u00A0", "\u3000", "\u2003", "\uFEFF", "\f", "\v"];

    private readonly RandomJson _random = new(seed);
    private readonly string _lineBreak = seed % 4 == 0 ? "\r\n" : "\n";
    private int _serial = 100;

    public RandomJson Random => _random;

    /// <summary>The comments that stand apart, and belong to no child.</summary>
    public List<string> Headings { get; } = [];

    public string Container(bool isObject, out List<NotedChild> children, int depth = 2)
    {
        children = [];
        var text = new StringBuilder(isObject ? "{" : "[");
        int count = _random.Random.Next(depth == 2 ? 8 : 4), breaksInThree = _random.Pick([0, 2, 3, 3]);
        bool startsLine = _random.Random.Next(3) < breaksInThree;
        for (int i = 0; i < count; i++)
        {
            List<string> before = [], after = [];
            WriteBefore(text, before, startsLine, depth);
            string name = isObject ? _random.OneIn(5) ? "//" : $"k{Next()}" : null;
            string child = (isObject ? $"\"{name}\"{Blank()}:{Blank()}" : "") + Value(depth);
            text.Append(child);
            startsLine = _random.Random.Next(3) < breaksInThree;
            if (_random.OneIn(6))
                text.Append(Blank()).Append(Note(after, "/* c{0} */"));
            if (i + 1 < count || _random.OneIn(5))
                text.Append(_random.OneIn(8) ? Blank() : "").Append(',');
            if (startsLine && _random.OneIn(3))
                text.Append(Blank()).Append(Note(after, _random.Pick(["// c{0} ],", "/* c{0} */"])));
            children.Add(new NotedChild(name, child, [.. before], [.. after]));
        }

        return text.Append(startsLine ? _lineBreak : Blank()).Append(isObject ? '}' : ']').ToString();
    }

    private void WriteBefore(StringBuilder text, List<string> comments, bool startsLine, int depth)
    {
        string newLine = _lineBreak + new string(' ', 6 - 2 * depth);
        if (startsLine && depth == 2 && _random.OneIn(8))
            text.Append(newLine).Append(Note(Headings, "// c{0} heading")).Append(_lineBreak);
        while (startsLine && _random.OneIn(4))
            text.Append(newLine).Append(Note(comments, _random.Pick(["// c{0} \"", "/* c{0} */"])));
        text.Append(startsLine ? newLine : Blank());
        if (_random.OneIn(8))
            text.Append(Note(comments, "/* c{0} */")).Append(Blank());
    }

    // The long numbers all round to one double.
    private string Value(int depth) => _random.Random.Next(depth > 0 ? 7 : 4) switch
    {
        0 => $"1700000000.12345678{Next()}",
        1 => $"\"s\\/{Next()}\\u00e9\"",
        2 => $"'q{Next()}'",
        3 => $"{Next()}.50e0",
        _ => $"[{Next()}.0,{Blank()}{Container(_random.OneIn(2), out _, depth - 1)}]",
    };

    private string Note(List<string> comments, string form)
    {
        comments.Add(form.Replace("{0}", $"{Next()}"));
        return comments[^1];
    }

    private string Blank() => _random.OneIn(4) ? _random.Pick(OddBlanks) : _random.Pick(["", " "]);

    private int Next() => ++_serial;
}
