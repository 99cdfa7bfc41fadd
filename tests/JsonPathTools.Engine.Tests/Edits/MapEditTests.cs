using System.Text.Json.Nodes;
using JsonPathTools.Edits;
using JsonPathTools.Queries;
using JsonPathTools.Text;
using JsonPathTools.Values;
using static JsonPathTools.Tests.Edits.Edited;

namespace JsonPathTools.Tests.Edits;

public class MapEditTests
{
    [Theory]
    [InlineData("a", "$.a")]
    [InlineData("o", "o.x")]
    [InlineData("o.new", "o")]
    [InlineData("n", "n.m")]
    [InlineData("n.m", "n['m']")]
    [InlineData("l[0]", "l[-1]")]
    [InlineData("s", "s.json().x")]
    [InlineData("s.json().x", "s.json()['x']")]
    [InlineData("..x", "o.x")]
    public void TwoKeysMayNotOverlap(string first, string second)
    {
        const string Text = "{`a`:1,`o`:{`x`:1},`l`:[1],`s`:`{\\`x\\`:1}`}";
        Map(KeyMatch.Exact, (first, "1"), (second, "2")).Refuses(Text, "reach the same place");
        SetEdit onlyMissing = Map(KeyMatch.Exact, (first, "1"), (second, "2"));
        onlyMissing.IfMissing = true;
        onlyMissing.Refuses(Text, "reach the same place");
    }

    [Fact]
    public void NewParentsAreShared() =>
        Map(KeyMatch.IgnoreCase, ("Api.a", "1"), ("API.b", "2"), ("l[1]", "4"), ("l[0]", "3"))
            .Turns("{}", "{`Api`:{`a`:1,`b`:2},`l`:[3,4]}");

    [Fact]
    public void NewNamesMayNotBeTwins() => Map(KeyMatch.Exact, ("a", "1"), ("A", "2")).Refuses("{}", "twin");

    // The documents are large enough, and the keys many enough, for the index of keys.
    [Fact]
    public void AMapEqualsItsEditsOneByOne() => ForEachSeed(60, seed =>
    {
        var random = new RandomJson(seed) { Comments = true, TrailingCommas = true };
        var sections = new JsonObject { ["list"] = new JsonArray([.. Enumerable.Range(0, 80).Select(_ => Section())]) };
        for (int i = 0; i < 80; i++)
            sections[$"key{i}"] = Section();
        string text = random.Text(sections).Replace("\"key7\"", "\"key8\"");
        KeyMatch keyMatch = seed % 2 == 0 ? KeyMatch.Exact : KeyMatch.IgnoreCase;
        string name = seed % 2 == 0 ? "key" : "KEY";
        (string Path, string Json)[] entries =
        [
            .. Enumerable.Range(0, 25).Select(_ => random.Random.Next(170)).Distinct().Select(i => (
                (i < 80 ? $"list[{i}]" : $"{name}{i - 80}") + random.Pick(["", ".x", ".y", ".y.z"]),
                random.Value(1)?.ToJsonString() ?? "null")),
        ];

        string together = Map(keyMatch, entries).On(text);
        string oneByOne = entries.Aggregate(text, (edited, entry) => Map(keyMatch, entry).On(edited));
        Assert.True(NodeEquality.Ordered.Equals(JsonText.Parse(oneByOne), JsonText.Parse(together)), together);

        // One by one, a new section is laid out like the new one before it; together, like the last old one.
        bool addsSections = JsonText.Parse(together).CountChildren() > JsonText.Parse(text).CountChildren();
        if (!addsSections)
            Assert.Equal(oneByOne, together);

        JsonObject Section() => new() { ["x"] = random.Value(1), ["pad"] = new string('p', 50) };
    });

    private static SetEdit Map(KeyMatch keyMatch, params (string Path, string Json)[] entries) => new(
        [.. entries.Select(entry => new Query(JsonPath.Parse(entry.Path), new QueryOptions { KeyMatch = keyMatch }))],
        [.. entries.Select(entry => new NewValue(JsonText.Parse(entry.Json)))]);
}
