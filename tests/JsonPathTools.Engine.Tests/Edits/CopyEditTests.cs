using JsonPathTools.Edits;
using JsonPathTools.Text;
using JsonPathTools.Values;
using static JsonPathTools.Tests.Edits.Edited;

namespace JsonPathTools.Tests.Edits;

public class CopyEditTests
{
    [Theory]
    [InlineData("[0]", "[2]", "[1, 2, 3]", "[2, 3, 1]")]
    [InlineData("[0]", "[1]", "[1, 2, 3]", "[2, 1, 3]")]
    [InlineData("[0]", "[-1]", "[1, 2, 3]", "[2, 3, 1]")]
    [InlineData("[2]", "[-2]", "[1, 2, 3]", "[1, 3, 2]")]
    [InlineData("[1]", "[1]", "[1, 2, 3]", "[1, 2, 3]")]
    [InlineData("[0]", "[1].a", "[1, {}]", "[{`a`: 1}]")]
    [InlineData("a", "/l/-", "{`a`: 1, `l`: [0]}", "{`l`: [0, 1]}")]
    [InlineData("a", "l[-1]", "{`a`: 1, `l`: [0]}", "{`l`: [0, 1]}")]
    [InlineData("a", "b", "{`a`: 0, `a`: 1}", "{`b`: 1}")]
    [InlineData("a", "s.json().a", "{`a`:`x`,`s`:`{}`}", "{`s`:`{\\`a\\`:\\`x\\`}`}")]
    [InlineData("s.json().a", "a", "{`s`:`{\\`a\\`:1.0}`}", "{`s`:`{}`,`a`:1.0}")]
    [InlineData(
        "a",
        "p.q.a",
        "{~  // what~  `a`: [~    1 // one~  ], // why~  `z`: 0~}",
        "{~  `z`: 0,~  `p`: {~    `q`: {~      // what~      `a`: [~        1 // one~      ] // why~    }~  }~}")]
    [InlineData("a", "p.a", "{~  `a`: 1, // why~  `p`: { `x`: 0 }~}", "{~  `p`: { `x`: 0, `a`: 1 // why~  }~}")]
    public void MovesAValue(string from, string to, string before, string after) => Move(from, to).Turns(before, after);

    [Theory]
    [InlineData("a.b", "a", "{`a`: {`b`: 1}}", "{`a`: 1}")]
    [InlineData("[0]", "[1]", "[1, 2, 3]", "[1, 3]")]
    [InlineData("a", "$", "{`a`: [1]}", "[1]")]
    [InlineData("a", "b", "{~  `a`: 1, // new~  // kept~  `b`: 2 // old~}", "{~  // kept~  `b`: 1 // new~}")]
    public void OverwritesOnRequest(string from, string to, string before, string after) =>
        Move(from, to, overwrites: true).Turns(before, after);

    [Theory]
    [InlineData("a", "b", "-Overwrite")]
    [InlineData("a", "a.x", "into itself")]
    [InlineData("l", "l[0]", "into itself")]
    [InlineData("$", "x", "itself")]
    [InlineData("l[*]", "x", "several places")]
    [InlineData("b", "l[*].x", "several places")]
    [InlineData("b", "l[?@.x].y", "matched nothing")]
    [InlineData("b", "s.json().x", "matched nothing")]
    [InlineData("b", "l[5]", "next index is 2")]
    public void Refuses(string from, string to, string saying) =>
        Move(from, to).Refuses("{`a`: {}, `b`: 1, `l`: [{}, {}], `s`: `text`}", saying);

    [Fact]
    public void AValueFromAnotherFileTakesTheIndentOfItsNewHome()
    {
        Node other = JsonText.Parse("{\n\t\"a\": { // why\n\t\t\"b\": [\n\t\t\t\"two\n\tlines\"\n\t\t]\n\t}\n}");
        var edit = new CopyEdit(QueriesOf("a")[0], QueriesOf("a")[0]) { SourceDocument = (other, "other.json") };
        Assert.Equal(
            Spelled("{~  `x`: 0,~  `a`: { // why~    `b`: [~      `two\n\tlines`~    ]~  }~}", "\r\n"),
            edit.On(Spelled("{~  `x`: 0~}", "\r\n")));
    }

    [Fact]
    public void AMoveThereAndBackRestoresTheValueAndItsComments() => ForEachSeed(1500, seed =>
    {
        var noted = new NotedJson(seed);
        bool isObject = seed % 2 == 0;
        string source = noted.Container(isObject, out List<NotedChild> children);
        string text = $"{{\n\"from\": {source},\n\"to\": {noted.Container(seed % 3 == 0, out List<NotedChild> others)}}}";
        int index = noted.Random.Random.Next(children.Count);
        if (children.Count == 0 || children[index].Name == "//")
            return;

        string home = isObject ? $"from.{children[index].Name}" : $"from[{index}]";
        string away = seed % 3 == 0 ? "to.away" : $"to[{noted.Random.Random.Next(others.Count + 1)}]";
        away = noted.Random.OneIn(4) ? "new.parent" : away;
        string back = Move(away, home).On(Move(home, away).On(text));

        Assert.True(NodeEquality.Instance.Equals(JsonText.Parse(text), JsonText.Parse(Remove("new").On(back))), back);
        Assert.True(QueriesOf(home)[0].TryFindFirst(JsonText.Parse(back), out Node value));
        Assert.EndsWith(WithoutBlanks(value.GetRawText()), WithoutBlanks(children[index].Text), StringComparison.Ordinal);
        AssertInOrder(back, [.. children[index].Before, value.GetRawText(), .. children[index].After]);
        foreach (NotedChild child in children.Concat(others).Where(child => child != children[index]))
            AssertInOrder(back, [.. child.Before, child.Text, .. child.After]);
    });

    private static string WithoutBlanks(string text) => text.Replace(" ", "").Replace("\r", "");
}
