using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using JsonPathTools.Edits;
using JsonPathTools.Text;
using JsonPathTools.Values;
using static JsonPathTools.Tests.Edits.Edited;

namespace JsonPathTools.Tests.Edits;

/// <summary>Edits of documents in random layouts, judged by System.Text.Json and by the same edit on its tree.</summary>
public partial class EditPropertyTests
{
    private const int Seeds = 1500;

    [Fact]
    public void SetAgreesWithATreeAndGetGivesTheValue() => ForEachSample(sample =>
    {
        (string pointer, JsonNode parent) = sample.PickContainer();
        JsonNode value = sample.Random.Value();
        string key = parent is JsonArray array ? $"{sample.Random.Random.Next(array.Count + 1)}" : sample.Random.Name();
        if (parent is JsonArray elements && key == $"{elements.Count}")
            elements.Add(null);
        Put(parent, key, value);

        string edited = Set(Append(pointer, key), Json(value)).Coerced().On(sample.Text);
        sample.AssertIsTree(edited);
        Assert.True(QueriesOf(Append(pointer, key))[0].TryFindFirst(JsonText.Parse(edited), out Node found));
        Assert.True(JsonNode.DeepEquals(value, Parse(found.GetRawText())));
    });

    [Fact]
    public void RemoveAgreesWithATreeAndKeepsTheCommentsOfSurvivors() => ForEachSample(sample =>
    {
        (string Pointer, JsonNode Parent, string Key)[] removed = [.. sample.Children().Where(_ => sample.Random.OneIn(4))];
        (int Start, int End)[] lines = [.. removed.Select(child => sample.LinesOf(child.Pointer))];
        foreach ((_, JsonNode parent, string key) in Enumerable.Reverse(removed))
            Drop(parent, key);

        string edited = Remove([.. removed.Select(child => child.Pointer)]).On(sample.Text);
        sample.AssertIsTree(edited);
        foreach (Match comment in Comment().Matches(sample.Text).Where(comment => !lines.Any(line => comment.Index >= line.Start && comment.Index < line.End)))
            Assert.Contains(comment.Value, edited, StringComparison.Ordinal);
    });

    [Fact]
    public void SettingANodeToItsOwnTextChangesNothing() => ForEachSample(sample =>
    {
        foreach ((string pointer, _, _) in sample.Children().Take(5))
            Assert.Equal(sample.Text, Set(pointer, sample.NodeAt(pointer).GetRawText(), isRaw: true).On(sample.Text));
    });

    [Fact]
    public void AddingAChildAndRemovingItRestoresTheBytes() => ForEachSample(sample =>
    {
        (string pointer, JsonNode parent) = sample.PickContainer();
        int count = Keys(parent).Count(), index = sample.Random.OneIn(2) ? count : sample.Random.Random.Next(count + 1);
        string value = Json(sample.Random.Value()), added = Append(pointer, parent is JsonArray ? $"{index}" : "new");
        string edited = (parent is JsonArray ? Add(pointer, $"[{value}]", index) : (JsonEdit)Set(added, value)).On(sample.Text);

        Assert.Equal(CommentsOf(sample.Text), CommentsOf(edited));
        string restored = Remove(added).On(edited);
        sample.AssertIsTree(restored);
        if (count > 0)
            Assert.Equal(sample.Text, restored);
    });

    [Fact]
    public void APatchAgreesWithItsOperationsOnATree() => ForEachSample(sample =>
    {
        var patch = new JsonArray();
        for (int i = 0; i < 8; i++)
        {
            JsonNode value = sample.Random.Value(2);
            var operation = new JsonObject { ["op"] = "add", ["value"] = value?.DeepClone() };
            if (sample.Children().ToArray() is { Length: > 0 } children && !sample.Random.OneIn(3))
            {
                (string from, JsonNode owner, string name) = sample.Random.Pick(children);
                string op = sample.Random.Pick(["remove", "remove", "replace", "move", "copy"]);
                (operation["op"], operation["from"], operation["path"]) = (op, from, from);
                if (op == "replace")
                    Put(owner, name, value);
                else
                    value = ChildOf(owner, name)?.DeepClone();
                if (op is "remove" or "move")
                    Drop(owner, name);
            }

            if ((string)operation["op"] is "add" or "move" or "copy")
                operation["path"] = Insert(sample, value, (string)operation["op"] == "move" ? (string)operation["from"] + "/" : null);
            patch.Add(operation);
        }

        sample.AssertIsTree(Patch(patch.ToJsonString()).On(sample.Text));
    });

    [Fact]
    public void AMergeAgreesWithATree() => ForEachSample(sample =>
    {
        JsonObject patch = sample.Random.Object();
        string edited = Merge(Json(patch)).On(sample.Text);
        Assert.True(JsonNode.DeepEquals(Merged(sample.Tree, patch), Parse(edited)), edited);
    });

    [Fact]
    public void FormattingKeepsTheValueAndEveryCommentAndIsStable() => ForEachSample(sample =>
    {
        var format = new FormatEdit(sample.Random.Pick(["  ", "\t", null]), sortsKeys: sample.Random.OneIn(2));
        string formatted = format.On(sample.Text);
        sample.AssertIsTree(formatted);
        Assert.Equal(CommentsOf(sample.Text).Order(), CommentsOf(formatted).Order());
        if (!CommentsOf(formatted).Any())
            Assert.Equal(formatted, format.On(formatted));
    });

    [Fact]
    public void StreamingNeverChangesAnEdit() => ForEachSample(sample =>
    {
        using JsonEdit edit = sample.Random.OneIn(2) ? Remove("..a", "..[1]") : Set("..[?@.b].z", "[1,{}]");
        string streamed = TextEditor.Apply(edit, sample.Text, new ReadOptions { PageSize = 32, ResidentPages = 4, CheckedBytes = 64 });
        Assert.Equal(edit.On(sample.Text), streamed);
    });

    private static void ForEachSample(Action<Sample> check)
    {
        for (int seed = 0; seed < Seeds; seed++)
        {
            var sample = new Sample(seed);
            Exception failure = Record.Exception(() => check(sample));
            Assert.True(failure is null, $"Seed {seed}, on {sample.Text}\n{failure}");
        }
    }

    // Adds a value somewhere in the tree, and gives its pointer.
    private static string Insert(Sample sample, JsonNode value, string forbiddenPrefix)
    {
        (string pointer, JsonNode parent) = sample.PickContainer();
        if (forbiddenPrefix is not null && (pointer + "/").StartsWith(forbiddenPrefix, StringComparison.Ordinal))
            (pointer, parent) = ("$", sample.Tree);
        string key = parent is JsonArray array ? $"{sample.Random.Random.Next(array.Count + 1)}" : sample.Random.Name();
        (parent as JsonArray)?.Insert(Number(key), null);
        Put(parent, key, value);
        return Append(pointer, parent is JsonArray all && Number(key) == all.Count - 1 && sample.Random.OneIn(2) ? "-" : key);
    }

    private static JsonNode Merged(JsonNode target, JsonNode patch)
    {
        if (patch is not JsonObject changes)
            return patch.DeepClone();
        JsonObject merged = target?.DeepClone() as JsonObject ?? [];
        foreach ((string name, JsonNode value) in changes)
        {
            if (value is null)
                merged.Remove(name);
            else
                merged[name] = Merged(merged[name], value);
        }

        return merged;
    }

    private static IEnumerable<string> Keys(JsonNode node) =>
        node is JsonObject members ? members.Select(member => member.Key) : Enumerable.Range(0, (node as JsonArray)?.Count ?? 0).Select(index => $"{index}");

    private static JsonNode ChildOf(JsonNode parent, string key) => parent is JsonArray ? parent[Number(key)] : parent[key];

    private static void Put(JsonNode parent, string key, JsonNode value) => _ = parent is JsonArray ? parent[Number(key)] = value : parent[key] = value;

    private static void Drop(JsonNode parent, string key)
    {
        (parent as JsonArray)?.RemoveAt(Number(key));
        (parent as JsonObject)?.Remove(key);
    }

    private static int Number(string key) => JsonSerializer.Deserialize<int>(key);

    private static string Append(string pointer, string key) => $"{(pointer == "$" ? "" : pointer)}/{key.Replace("~", "~0").Replace("/", "~1")}";

    private static string Json(JsonNode node) => node?.ToJsonString() ?? "null";

    // System.Text.Json takes no comment between a name and its colon, so they are all cut out first.
    private static JsonNode Parse(string text, bool allowsTrailingCommas = true) =>
        JsonNode.Parse(Comment().Replace(text, " "), documentOptions: new() { AllowTrailingCommas = allowsTrailingCommas });

    private static IEnumerable<string> CommentsOf(string text) => Comment().Matches(text).Select(comment => comment.Value);

    [GeneratedRegex(@"/\* c\d+.*?\*/|// c\d+[^\r\n]*")]
    private static partial Regex Comment();

    private sealed class Sample
    {
        public Sample(int seed)
        {
            Random = new RandomJson(seed) { Comments = seed % 3 > 0, TrailingCommas = seed % 2 > 0 };
            Tree = Random.Document();
            Text = Random.Text(Tree);
        }

        public RandomJson Random { get; }

        public JsonNode Tree { get; }

        public string Text { get; }

        public IEnumerable<(string Pointer, JsonNode Parent, string Key)> Children() => Below("$", Tree);

        public (string Pointer, JsonNode Node) PickContainer() =>
            Random.Pick([("$", Tree), .. Children().Select(child => (child.Pointer, Node: ChildOf(child.Parent, child.Key))).Where(child => child.Node is JsonArray or JsonObject)]);

        public Node NodeAt(string pointer) => ChildAt(pointer).Value;

        /// <summary>The whole lines that a child stands on, as a range of the text.</summary>
        public (int Start, int End) LinesOf(string pointer)
        {
            Child child = ChildAt(pointer);
            var json = (JsonText)child.Value.Source;
            int IndexOf(long offset) => Encoding.UTF8.GetCharCount(Encoding.UTF8.GetBytes(Text), 0, (int)offset);
            int start = IndexOf(json.StartOf(child.IsMember ? child.Name : child.Value));
            return (Text.LastIndexOf('\n', start) + 1, (Text + "\n").IndexOf('\n', IndexOf(json.EndOf(child.Value))));
        }

        public void AssertIsTree(string edited) => Assert.True(JsonNode.DeepEquals(Tree, Parse(edited, Random.TrailingCommas)), edited);

        private static IEnumerable<(string, JsonNode, string)> Below(string pointer, JsonNode node) =>
            Keys(node).SelectMany(key => Below(Append(pointer, key), ChildOf(node, key)).Prepend((Append(pointer, key), node, key)));

        private Child ChildAt(string pointer) => QueriesOf(pointer)[0].FindAll(JsonText.Parse(Text), withLocations: true)[0].Location.Child;
    }
}
