using System.Text.Json;

namespace JsonPathTools.Tests.Paths;

/// <summary>Seeded random paths that suit the documents of <see cref="RandomJson"/>: RFC 9535, or the whole default dialect.</summary>
/// <remarks>
/// Those of RFC 9535 keep clear of five places where JsonPath.Net 2.2.0 departs from it: there <c>!</c> binds more loosely than
/// <c>&amp;&amp;</c>, <c>&lt;=</c> does not hold between equal values that have no order, <c>$</c> in a nested filter is not the root,
/// a character class takes half of a surrogate pair, and <c>length()</c> counts CR LF as one character.
/// </remarks>
internal sealed class RandomPath(RandomJson random, bool isExtended)
{
    public string Next() => "$" + Repeat(1, 3, () => Segment(depth: 2));

    private string Segment(int depth) => random.Random.Next(isExtended ? 11 : 6) switch
    {
        0 => Pick(".", "..") + Pick([.. RandomJson.PlainNames, "*"]),
        1 => Pick(".*", "[*]"),
        2 => $"[{Selector(depth)},{Blank()}{Selector(depth)}]",
        < 6 => $"{Pick("", "", "..")}[{Blank()}{Selector(depth)}{Blank()}]",
        6 => Pick("^", "~", ".0", ".-1", ".$ref", ".@id", ".'a.b'", ".???.a", "[(@.length-1)]", "[/[ab/]\\/?/i]", "[$v]"),
        7 => "." + Pick("length", "keys", "type", "json", "count", "min", "max", "sum", "avg", "stddev", "first", "last", "distinct", "reverse", "sort") + "()",
        8 => "." + Pick("lower()", "upper()", "number()", "round(1)", "round(-1)", "truncate()", "median()", "percentile(90)", "index(@.length() - 1)"),
        9 => Pick("['a','b']", $".{{a, 'x y': {Nodes(0)}, n: {Value(0)}, t: {Test(0, size: 1)}, k: ~}}"),
        _ => "." + Pick("split(',')", "replace(/(a)/, '$1')", $"concat({Value(0)})", $"append({Value(0)}, @.*)", "index(-2)", "join($v)", "sort(@.a, @.b)"),
    };

    private string Selector(int depth) => random.Random.Next(depth > 0 ? 7 : 4) switch
    {
        0 => Quoted(random.Name()),
        1 => Index(),
        2 => $"{Pick("", Index())}:{Pick("", Index())}{Pick("", ":" + Index())}",
        3 => "*",
        _ => "?" + Test(depth - 1, size: 2),
    };

    private string Test(int depth, int size) => random.Random.Next(size > 0 ? 0 : 3, isExtended ? 14 : 8) switch
    {
        0 => $"{Test(depth, size - 1)}{Blank()}{Pick("&&", "||")}{Blank()}{Test(depth, size - 1)}",
        1 or 2 => Negated($"({Test(depth, size - 1)})"),
        3 => Negated(Nodes(depth)),
        4 => $"{Pick("match", "search")}({Singular(depth)}, {Quoted(Pick("a", "[a-t]+", "t.*t", "(a|b),?.*", "[^a]+"))})",
        5 => $"{Value(depth)}{Blank()}{Pick("<=", ">=")}{Blank()}{Pick("1", "0.5", "'b'")}",
        < 8 => $"{Pick(Singular(depth), Value(depth))}{Blank()}{Pick("==", "!=", "<", ">")}{Blank()}{Value(depth)}",
        8 => $"{Value(depth)} {Pick("in", "nin", "contains", "subsetof", "anyof", "noneof", "size", "empty", "=", "!==")} {Value(depth)}",
        9 => $"({Pick("a", "$_.b", Nodes(depth))} {Pick("-eq", "-cne", "-lt", "-ge", "-in", "-notin", "-contains")} {Value(depth)})",
        10 => $"({Value(depth)} {Pick("-like", "-cnotlike", "-match")} {Pick("'t*'", "'[a-c]?'", "$v", "@.a")})",
        11 or 12 => $"({Pick("a", "-not b", "!@.c", "true", "$v", Singular(depth))} {Pick("-and", "-or")} ({Test(depth, size - 1)}))",
        _ => $"{Value(depth)} =~ {Pick("/a|b/i", "'t.*'", "$v")}",
    };

    private string Value(int depth) => random.Random.Next(isExtended ? 9 : 6) switch
    {
        0 or 1 => Singular(depth),
        2 or 3 => Pick("0", "1", "2.0", "0.5", "-1", "1e1", "true", "false", "null", "'a'", "\"text\"", "''"),
        4 => $"length({Singular(depth)})",
        5 => $"{Pick("count", "value")}({Nodes(depth)})",
        6 => $"[{Singular(depth)}, {Pick("1", "$v", "[]")}]",
        7 => $"({Value(depth)} {Pick("+", "-", "*", "/")} {Singular(depth)})",
        _ => $"{Singular(depth)} {Pick("+", "-", "*", "/")} {Pick("0", "3", "0.1", "1e28", "$v")}",
    };

    private string Nodes(int depth) => Start(depth) + (depth > 0 ? Segment(depth) : Pick(".a", ".*", "..b", "[0]"));

    private string Singular(int depth) => Start(depth) + Repeat(0, 2, () => Pick("." + random.Pick(RandomJson.PlainNames), $"[{Index()}]"));

    private string Start(int depth) => (isExtended || depth > 0) && random.OneIn(4) ? "$" : "@";

    private string Negated(string test) => Pick(test, isExtended ? "!" + test : $"(!{test})");

    private string Index() => Pick("0", "0", "1", "2", "5", "-1", "-2", "-6");

    private string Blank() => Pick("", "", " ");

    private static string Quoted(string text) => JsonSerializer.Serialize(text);

    private string Repeat(int least, int most, Func<string> part) => string.Concat(Enumerable.Range(0, random.Random.Next(least, most + 1)).Select(_ => part()));

    private string Pick(params string[] choices) => random.Pick(choices);
}
