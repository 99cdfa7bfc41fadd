using System.Text;
using JsonPathTools.Edits;
using JsonPathTools.Text;
using JsonPathTools.Values;
using static JsonPathTools.Tests.Edits.Edited;

namespace JsonPathTools.Tests.Edits;

public class RecordEditTests
{
    [Theory]
    [InlineData("{`x`:1}~{}~{`x`:1}~{`x`:1}~{}~", "{}~{}~")]
    [InlineData("{}~{`x`:1}~{`x`:1}", "{}")]
    [InlineData("// head~  {`x`:1} // why~~{}~", "// head~~{}~")]
    [InlineData("{`x`:1} {} {`x`:1}~{`x`:1}{`x`:1}~{}", "{}~{}")]
    [InlineData("{} /* a~b */ {`x`:1} /* c~d */~{`x`:1} /* e~f */~{}", "{} /* a~b */~{}")]
    [InlineData("{~  `x`: 1~}~{~}~", "{~}~")]
    [InlineData("[{`x`:1}, {}]~[{`x`:1}]~", "[{}]~[]~")]
    [InlineData("{`x`:1}~", "")]
    public void ARecordGoesWithItsLine(string before, string after) => Removal().Turns(before, after);

    [Fact]
    public void TheTextAroundAnExtractedRecordGoesWithIt() => Assert.Equal(
        "banner\n12:01 {} kept\n",
        TextEditor.Apply(Removal(), "banner\n12:00 {\"x\":1} gone\n12:01 {} kept\n", new() { Extract = true }));

    [Fact]
    public void RemovingLinesLeavesTheBytesOfTheOthers() => ForEachSeed(600, seed =>
    {
        var random = new RandomJson(seed);
        StringBuilder text = new(), expected = new();
        for (int count = random.Random.Next(40); count > 0; count--)
        {
            bool goes = random.OneIn(2);
            string value = random.Text(random.Value(2)).ReplaceLineEndings(" ");
            string line = random.Pick(["", "", " ", "\u00A0", "\u001E"]) + $"{{\"{(goes ? 'x' : 'y')}\":{value}}}"
                + random.Pick(["", "", " ", " // note"]) + random.Pick(["\n", "\r\n"]);
            string between = random.Pick(["", "", "", "\n", "// apart\n"]);
            text.Append(line).Append(between);
            expected.Append(goes ? "" : line).Append(between);
        }

        Assert.Equal(expected.ToString(), TextEditor.Apply(Removal(), text.ToString(), OptionsFor(seed)));
    });

    [Fact]
    public void RemovingElementsLeavesTheTextAndCommentsOfTheOthers() => ForEachSeed(2000, seed =>
    {
        var noted = new NotedJson(seed);
        string text = noted.Container(isObject: false, out List<NotedChild> children);
        List<NotedChild> kept = children.FindAll(_ => noted.Random.OneIn(2));
        using var edit = new RecordEdit(
            new RemoveEdit(QueriesOf("$")), record => !kept.Exists(child => child.Text == record.GetRawText()));
        string edited = TextEditor.Apply(edit, text, OptionsFor(seed));

        Assert.Equal(kept.Count, JsonText.Parse(edited).CountChildren());
        AssertInOrder(edited, kept.SelectMany(child => (string[])[.. child.Before, child.Text, .. child.After]));
    });

    [Fact]
    public void APathStartsAtEachRecordThatPasses() =>
        new RecordEdit(Set("l[?@ == $.x]", "0"), HasX)
            .Turns("[{`x`:1,`l`:[1,2]}, {`l`:[1]}]~{`x`:2,`l`:[1,2]}", "[{`x`:1,`l`:[0,2]}, {`l`:[1]}]~{`x`:2,`l`:[1,0]}");

    private static RecordEdit Removal() => new(new RemoveEdit(QueriesOf("$")) { RemovesRecords = true }, HasX);

    private static bool HasX(Node record) => record.TryGetMember(new EncodedString("x"), out _);

    private static ReadOptions OptionsFor(int seed) =>
        seed % 2 == 0 ? ReadOptions.Default : new() { PageSize = 32, ResidentPages = 4, CheckedBytes = 64 };
}
