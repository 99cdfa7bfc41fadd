using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using JsonPathTools.Edits;
using JsonPathTools.Tests.Text;
using JsonPathTools.Text;
using JsonPathTools.Writing;
using static JsonPathTools.Tests.Edits.Edited;

namespace JsonPathTools.Tests.Edits;

/// <summary>The editor reads text exactly as the reader does.</summary>
public class OneLexerTests
{
    // Found by asking the reader, so that a blank which it learns is tested too.
    private static readonly string[] Blanks =
    [
        .. Enumerable.Range(0, 0x3100).Append(0xFEFF).Select(unit => $"{(char)unit}")
            .Where(blank => Reading.Of(ByteSource.FromText($"[{blank}1{blank},{blank}2]")) is ["[1,2]"]),
    ];

    [Fact]
    public void The_reader_takes_every_Unicode_blank() =>
        Assert.Equal(Enumerable.Range(0, 0x10000).Count(unit => char.IsWhiteSpace((char)unit)) + 1, Blanks.Length);

    [Fact]
    [Trait("Category", "Fuzz")]
    public void An_edit_gives_the_same_values_and_comments_whatever_the_blanks()
    {
        foreach (int seed in FuzzSeeds.Take(quickCount: 1500))
        {
            var random = new RandomJson(seed);
            bool hasColors = seed % 5 == 0;
            JsonNode tree = new JsonObject { ["r"] = random.Document(3), ["a"] = random.Value(1) };
            string spaced = Spread(tree.ToJsonString(), random, hasColors, out int comments);
            using JsonEdit first = EditOf(seed), second = EditOf(seed);
            string expected = JsonWriter.ToText(JsonText.Parse(TextEditor.Apply(first, tree.ToJsonString())));

            var options = new ReadOptions { Extract = hasColors };
            string edited = TextEditor.Apply(second, spaced, options);
            Assert.True(Reading.Of(edited, options).SequenceEqual([expected]), $"seed {seed}: {spaced}\n{edited}");
            if (second is FormatEdit)
                Assert.Equal(comments, edited.Split("remark").Length - 1);
        }
    }

    [Fact]
    public void A_comment_may_be_longer_than_the_window()
    {
        for (int length = 4080; length < 4100; length++)
        {
            string comment = $"/*{new string('*', length)}*/";
            Assert.Equal($"[{comment}1]", Remove("[1]").On($"[{comment}1,2]"));
        }
    }

    [Theory]
    [InlineData("{~ `a`: 1,~ `s`: `x~y`~}", "{~ `s`: `x~y`~}")]
    [InlineData("{`a`: [~], `s`: `x~y`, /* ` */ 't': 'it\\'s~z'~}", "{`s`: `x\\ny`, /* ` */ 't': 'it\\'s\\nz'~}")]
    [InlineData("{`a`: [~], `b`: `\\\\`, // `~ `s`: `x~y`}~[1]", "{`b`: `\\\\`, // `~ `s`: `x~y`}~[1]")]
    public void A_line_break_in_a_string_is_kept_unless_the_reader_would_then_refuse_it(string before, string after) =>
        Assert.Equal(Spelled(after), Remove("a").On(Spelled(before)));

    [Fact]
    public void A_new_value_does_not_bring_a_line_break_into_a_string_on_the_first_line() =>
        Assert.Equal("""{"a":["x\ny"]}""", Set("a", "[\"x\ny\"]", isRaw: true).On("""{"a":1}"""));

    [Fact]
    [Trait("Category", "Fuzz")]
    public void An_edit_keeps_the_value_of_a_string_of_several_lines()
    {
        foreach (int seed in FuzzSeeds.Take(quickCount: 700))
        {
            var random = new RandomJson(seed);
            string escaped = new JsonArray(random.Document(3), "x\n  y", random.Document(2), "z\n").ToJsonString();
            escaped = $$"""{"a":[0],"r":{{escaped}}}""";
            string spread = Regex.Replace(escaped, @"\\.", escape => escape.Value == @"\n" ? "\n" : escape.Value);
            using JsonEdit first = EditOf(seed), second = EditOf(seed);
            Assert.Equal(Reading.Of(TextEditor.Apply(first, escaped)), Reading.Of(TextEditor.Apply(second, spread.Insert(6, "\n"))));
        }
    }

    private static JsonEdit EditOf(int seed) => (seed % 7) switch
    {
        0 => Remove("$..a"),
        1 => Remove("$..[0]", "$..[-1]"),
        2 => Set("z", """{"k":[1,2]}"""),
        3 => Add("$..[?@[0]]", "[[3]]", index: seed % 2).Coerced(),
        4 => Merge("""{"a":null,"n":{"m":1}}"""),
        5 => new FormatEdit("  ", sortsKeys: seed % 2 == 0),
        _ => new FormatEdit(null, sortsKeys: false),
    };

    // Puts blanks and comments around the punctuation of compact JSON.
    private static string Spread(string json, RandomJson random, bool hasColors, out int comments)
    {
        var text = new StringBuilder();
        bool isInString = false;
        comments = 0;
        for (int at = 0; at < json.Length; at++)
        {
            bool isGap = at > 0 && !isInString && ("{}[],:".Contains(json[at]) || "{}[],:".Contains(json[at - 1]));
            for (int pieces = isGap ? random.Random.Next(3) : 0; pieces > 0; pieces--)
            {
                bool isComment = random.OneIn(10);
                comments += isComment ? 1 : 0;
                text.Append(isComment ? random.Pick(["/* remark */", "// remark\n"]) : Blank());
            }

            text.Append(json[at]);
            if (json[at] == '\\')
                text.Append(json[++at]);
            else if (json[at] == '"')
                isInString = !isInString;
        }

        return text.ToString();

        string Blank() => hasColors && random.OneIn(2) ? "\u001B[1;34m" : random.OneIn(5) ? "\n" : random.Pick(Blanks);
    }
}
