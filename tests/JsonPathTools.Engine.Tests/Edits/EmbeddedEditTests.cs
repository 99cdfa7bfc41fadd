using JsonPathTools.Edits;
using JsonPathTools.Text;
using JsonPathTools.Values;
using static JsonPathTools.Tests.Edits.Edited;

namespace JsonPathTools.Tests.Edits;

public class EmbeddedEditTests
{
    [Theory]
    [InlineData("s.json()..n", @"{`s`:`{\u0022n\u0022:1,\`u\`:\`\/\ud83d\ude00é\`,\`o\`:{\`n\`:1}}`}",
        @"{`s`:`{\u0022n\u0022:\`'\`,\`u\`:\`\/\ud83d\ude00é\`,\`o\`:{\`n\`:\`'\`}}`}")]
    [InlineData("s.json().n", "{s:'{`n`:1}'}", @"{s:'{`n`:\`\'\`}'}")]
    [InlineData("s.json().n", @"{`s`:`{\n  \`a\`: 1\n}`}", @"{`s`:`{\n  \`a\`: 1,\n  \`n\`: \`'\`\n}`}")]
    [InlineData("s.json()[0].json()[0]", @"{`s`:`[\`[1]\`]`}", @"{`s`:`[\`[\\\`'\\\`]\`]`}")]
    [InlineData("$.s.json()[?@ == $.k]", "{`k`:2,`s`:`[1,2]`}", @"{`k`:2,`s`:`[1,\`'\`]`}")]
    [InlineData("*.json().n", "{`a`:`text`,`b`:1,`c`:{}}", "{`a`:`text`,`b`:1,`c`:{}}")]
    public void OnlyThatPartOfTheStringChanges(string path, string before, string after) =>
        Set(path, "\"'\"").Turns(before, after);

    [Fact]
    public void AnEditInAStringEqualsTheEditOfItsContent() => ForEachSeed(1000, seed =>
    {
        var random = new RandomJson(seed) { Comments = true };
        string content = random.Text(random.Document());
        string host = random.Text(System.Text.Json.Nodes.JsonValue.Create(content));
        Func<string, JsonEdit> edit = random.Pick<Func<string, JsonEdit>>(
        [
            root => Remove($"{root}..a", $"{root}..[1]"),
            root => Set($"{root}..[?@.b].z", "[\"é\\n\",{}]"),
            root => new RenameEdit(QueriesOf($"{root}..c"), "\"new\""),
        ]);

        string expected = edit("$").On(content);
        Node edited = JsonText.Parse(edit("$[0].json()").On($"[{host}]"));
        Assert.True(edited.TryGetElement(0, out Node text));
        Assert.Equal(expected, text.GetString());
    });
}
