namespace JsonPathTools.Tests.Paths;

/// <summary>Makes seeded near-paths: a valid path of some dialect, with a few pieces inserted, removed, repeated or cut off.</summary>
internal sealed class PathMutator(int seed)
{
    private static readonly string[] OtherDialects =
    [
        "/a/0/b~1c", "a[?(@b == {'a':[1]} || /a/ =~ @.c)]d", "$..['a','b']", "$.sum($..a, 1)", "(a[*] where b).c,d|`this`", "a[/b,\\c.d][0].`len`",
        "a[?b > 1 & c =~ \"x\"].`sub(/(a)/, \\\\1)`", "$.a * 2 + $.b[*] + \"s\"", "a..(b|$).`split(-, *, -1)`.`keys`",
        "[?a -like '[a-c]''*' -and -not $_.b -or (c || d) -and !e]", "[?@ -cnotin 1, 'a' -or a[*] -match \"\\d\\\"\" -or b -le 1KB]",
        "..*.{a, 'b c': b[*].round(1), k: ~, n: {p: ^.median()}, t: @ -in @(1, $v)}", "[*].number().percentile(50).truncate()",
    ];

    private static readonly string[] Pieces =
    [
        .. "$@.[]()*?,:'\"\\/!&|=<>~^+-`{}#0a \n\0‘’“”\uD83D\uDE00".Select(c => c.ToString()),
        "..", "???", "\\u", "\\ud83d", "1e999", "-0", "9007199254740991", "99999999999999999999", " in ", " where ", " - ", "()", "[?", "=~", "null", "$v",
        "\\p{L}", "{2,1}", "(?x)#", "[^", "match(", ".sort(", "@.length", " -eq ", " -and ", " -or ", "-not ", " -like ", "$_", ".{", "@(",
    ];

    private readonly RandomJson _random = new(seed);

    public string Next()
    {
        string text = Valid();
        for (int left = _random.Random.Next(4); left > 0; left--)
        {
            int start = _random.Random.Next(text.Length + 1), end = Math.Min(text.Length, start + _random.Random.Next(4));
            text = _random.Random.Next(12) switch
            {
                0 => text[..start],
                1 => text[start..],
                2 => text[..start] + Valid() + text[end..],
                3 => text[..start] + string.Concat(Enumerable.Repeat(text[start..end], _random.Pick([2, 200]))) + text[end..],
                < 7 => text[..start] + text[end..],
                _ => text[..start] + _random.Pick(Pieces) + text[_random.Pick([start, end])..],
            };
        }

        return text;
    }

    private string Valid() => _random.OneIn(3) ? _random.Pick(OtherDialects) : new RandomPath(_random, isExtended: _random.OneIn(2)).Next();
}
