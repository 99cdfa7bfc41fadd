namespace JsonPathTools.Tests.Paths;

/// <summary>Seeded, well-formed paths in the forms that only the other dialects have.</summary>
internal sealed class RandomForeignPath(RandomJson random)
{
    public string Jayway() => "$" + Repeat(() => Pick(
        $".{Name()}", $"..{Name()}", "[*]", "..*", "[0]", "[-2:]", $"['{Name()}','{Name()}']", $"..['{Name()}','{Name()}']",
        $"{Pick("", "..")}[?(@{Pick("", $".{Name()}", "[*]", "[*].max()")} {JaywayTest()})]",
        Pick(".sum()", ".max(1, $..a)", ".first()", ".reverse()", ".sort()", ".index(-1)", ".length()", ".keys()", ".count()")));

    public string Ng() => Pick("$", "$..*", "$..[*]", "`this`..*", $"({Name()} | `this`[*])") + Repeat(() => Pick(
        $".{Name()}", $"..{Name()}", ".*", "[*]", $"[{Name()},{Name()}]", $"[/{Name()},\\{Name()}]", $" where {Name()}",
        $".({Name()}|$)", $"[?{Name()} {Pick("= a", "> 0", "=~ 't'", "!= 1 & b")}]",
        "." + Pick("`parent`", "`path`", "`len`", "`keys`", "`sorted`", "`str()`", "`split(a, *, -1)`", "`sub(/a/, b)`")))
        + Pick("", "", "", " * 2", " + $.*");

    public string JmesPath(int depth = 2) => JmesPathStart(depth) + Repeat(() => Pick(
        $".{Name()}", ".*", "[*]", "[]", "[0]", "[-1]", "[::-1]", "[1:]", " | @", " || `0`",
        $"[?{JmesPathStart(depth - 1)} {Pick("==", "!=", "<", "&&")} {Pick("`1`", "'a'", Name())}]",
        $".{{x: {JmesPathStart(depth - 1)}, y: @}}", $".[{Name()}, @]"));

    private string JmesPathStart(int depth) => depth <= 0 || random.OneIn(2) ? Pick("@", Name(), "*") : Pick(
        $"{Pick("length", "keys", "values", "sum", "avg", "max", "sort", "reverse", "to_string", "to_number", "type")}({JmesPath(depth - 1)})",
        $"{Pick("sort_by", "max_by")}(to_array({JmesPath(depth - 1)}), &{Name()})",
        $"{Pick("merge", "contains", "not_null", "join")}({JmesPath(depth - 1)}, {Name()})",
        $"map(&{Name()}, to_array(@))");

    private string JaywayTest() => Pick(
        "== 1", "!= '1'", "=== @.b", "<= @.b", "in [1, 'a']", "nin @.b", "contains 'a'", "subsetof $..a", "anyof @.b",
        "size 1", "empty false", "=~ /1|t.*/", "== {'a':1}");

    private string Name() => random.Pick(RandomJson.PlainNames);

    private string Repeat(Func<string> step) => string.Concat(Enumerable.Range(0, random.Random.Next(1, 4)).Select(_ => step()));

    private string Pick(params string[] choices) => random.Pick(choices);
}
