using JsonPathTools.Edits;
using JsonPathTools.Text;
using JsonPathTools.Values;
using static JsonPathTools.Tests.Edits.Edited;

namespace JsonPathTools.Tests.Edits;

public class TransformEditTests
{
    [Fact]
    public void TheIdentityChangesNoByte() => ForEachSeed(1000, seed =>
    {
        string text = new NotedJson(seed).Container(seed % 2 == 0, out _);
        Assert.Equal(text, Transform("$", Rebuilt).On(text));
        Assert.Equal(text, Transform("$.*", Rebuilt).On(text));
    });

    [Fact]
    public void ASurvivorKeepsItsTextAndCommentsWhereverItGoes() => ForEachSeed(4000, seed =>
    {
        var noted = new NotedJson(seed);
        RandomJson random = noted.Random;
        bool isObject = seed % 2 == 0;
        string text = noted.Container(isObject, out List<NotedChild> children);
        int lastNote = children.FindLastIndex(child => child.Name == "//");
        int[] kept = [.. Enumerable.Range(0, children.Count).Where(i => children[i].Name != "//" || i == lastNote)];
        if (random.OneIn(2))
            kept = Array.FindAll(kept, _ => !random.OneIn(3));
        if (random.OneIn(2))
            random.Random.Shuffle(kept);

        Node expected = default;
        string edited = Transform("$", old =>
        {
            NewChild[] all = [.. old.ListChildren()];
            List<NewChild> output = [.. kept.Select(i => all[i] with { Value = Rebuilt(all[i].Value) })];
            for (int i = 0; random.OneIn(3); i++)
                output.Insert(random.Random.Next(output.Count + 1), new(isObject ? $"n{i}" : null, New("[true]")));
            var result = NewValue.Container(old.Node.Type, output);
            expected = JsonText.Parse(result.Node.GetRawText());
            return result;
        }).On(text);

        Assert.True(NodeEquality.Ordered.Equals(expected, JsonText.Parse(edited)), edited);
        AssertInOrder(edited, kept.SelectMany(i => PiecesOf(children[i])));
        AssertInOrder(edited, noted.Headings);
        if (kept.Contains(lastNote))
            Assert.All(children.Where(child => child.Name == "//"), note => AssertInOrder(edited, PiecesOf(note)));
    });

    [Fact]
    public void ChildrenThatTradePlacesAtAnyDepthLoseNoComment() => ForEachSeed(1500, seed =>
    {
        var noted = new NotedJson(seed);
        string text = noted.Container(seed % 2 == 0, out _);
        Node expected = default;
        string edited = Transform("$", old =>
        {
            List<NewValue> homeless = [];
            NewValue result = Stirred(old, homeless, noted.Random);
            List<NewChild> children = result.ListDistinctChildren();
            children.AddRange(homeless.Select((value, i) => new NewChild(seed % 2 == 0 ? $"n{i}" : null, value)));
            result = NewValue.Container(old.Node.Type, children, old);
            expected = JsonText.Parse(result.Node.GetRawText());
            return result;
        }).On(text);

        Assert.True(NodeEquality.Ordered.Equals(expected, JsonText.Parse(edited)), edited);
        Assert.True(CommentsOf(text).SequenceEqual(CommentsOf(edited)), $"{text}\nbecame\n{edited}");

        static IEnumerable<string> CommentsOf(string json) => json.Split(" c")[1..].Select(rest => rest[..3]).Order();
    });

    [Theory]
    [InlineData("[1, 2, 3]", "2 1 0", "[3, 2, 1]")]
    [InlineData("[~  1, 2,~  3, 4~]", "3 2 1 0", "[~  4, 3,~  2, 1~]")]
    [InlineData("[~  // all~~  1, // one~~  // two~  2~]", "1 0", "[~  // all~~  // two~  2,~~  1 // one~]")]
    [InlineData("[~  // gone~  1, // one~  2~]", "1", "[~  // gone~  2~]")]
    [InlineData("[1, 2 // two~]", "1 0", "[2, // two~  1~]")]
    [InlineData("[ 1 // one~, 2~]", "1 0", "[ 2~, 1 // one~]")]
    [InlineData("[1.0 /* a */, 2]", "0 1 0", "[1.0 /* a */, 2, 1.0]")]
    [InlineData("{`//`: 1, `a`: 2, `//`: 3}", "2 1", "{`//`: 1, `//`: 3, `a`: 2}")]
    public void ReorderingLeavesTheLayoutWhereItIs(string before, string order, string after) => Transform("$", old =>
    {
        NewChild[] all = [.. old.ListChildren()];
        return NewValue.Container(old.Node.Type, [.. order.Split(' ').Select(index => all[index[0] - '0'])]);
    }).Turns(before, after);

    [Theory]
    [InlineData("[1.10 /* a */, 2.50 /* b */]", "[2.5, 1.1]", "[2.50 /* b */, 1.10 /* a */]")]
    [InlineData("[`a` /* a */, `b` /* b */]", "[`a`, `B`]", "[`a` /* a */, `B` /* b */]")]
    [InlineData("[0.10000000000000000001, 0.10000000000000000002]", "[0.1]", "[0.1]")]
    [InlineData("[0.10000000000000000001, 0.10000000000000000002]", "[0.1, 0.1]", null)]
    [InlineData("{`a`: 1.10, `b`: 0}", "{`a`: 1.1, `b`: 1.1}", "{`a`: 1.10, `b`: 1.1}")]
    public void ValuesWithoutAnOriginPairByValueAndPosition(string before, string output, string? after) =>
        Transform("$", _ => Rebuilt(New(Spelled(output)))).Turns(before, after ?? before);

    private static TransformEdit Transform(string path, Func<NewValue, NewValue> change) =>
        new(QueriesOf(path), match => change(NewValue.Of(match.Origin)));

    private static NewValue New(string json) => new(JsonText.Parse(json));

    // As a script would hand it back: every container new, and only the scalars traced.
    private static NewValue Rebuilt(NewValue value)
    {
        if (!value.Node.IsContainer)
            return value;
        List<NewChild> children = value.ListDistinctChildren();
        return NewValue.Container(value.Node.Type, children.ConvertAll(each => each with { Value = Rebuilt(each.Value) }));
    }

    // Shuffles each container, sends some of its children away, and takes in some that others have sent.
    private static NewValue Stirred(NewValue value, List<NewValue> homeless, RandomJson random)
    {
        if (!value.Node.IsContainer)
            return value;
        List<NewChild> children = [];
        foreach (NewChild child in value.ListDistinctChildren())
        {
            NewValue stirred = Stirred(child.Value, homeless, random);
            if (child.Name != "//" && random.OneIn(4))
                homeless.Add(stirred);
            else
                children.Insert(random.Random.Next(children.Count + 1), child with { Value = stirred });
        }

        if (homeless.Count > 0 && random.OneIn(2))
        {
            string name = value.Node.Type == JsonType.Object ? "guest" : null;
            children.Insert(random.Random.Next(children.Count + 1), new NewChild(name, homeless[0]));
            homeless.RemoveAt(0);
        }

        return NewValue.Container(value.Node.Type, children, value);
    }

    private static string[] PiecesOf(NotedChild child) => [.. child.Before, child.Text, .. child.After];
}
