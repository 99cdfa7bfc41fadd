using System.Text.Json.Nodes;
using JsonPathTools.Comparison;
using JsonPathTools.Edits;
using JsonPathTools.Queries;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Tests.Comparison;

public class ComparisonPropertyTests
{
    private static readonly string[] OptionNames = ["order", "property", "item", "value", "null", "tolerance", "key"];

    [Fact]
    public void A_document_never_differs_from_a_respelled_and_shuffled_copy()
    {
        for (int seed = 0; seed < 1_000; seed++)
        {
            var random = new RandomJson(seed) { Comments = true, TrailingCommas = true, ShufflesMembers = true };
            JsonNode document = random.Document();
            Assert.Equal("[]", Comparer(random.Text(document), RandomOptions(random)).CreatePatch(JsonText.Parse(random.Text(document))));
        }
    }

    [Fact]
    public void The_patch_turns_the_reference_into_the_input()
    {
        for (int seed = 0; seed < 2_000; seed++)
        {
            var random = new RandomJson(seed) { ShufflesMembers = true };
            JsonNode reference = random.Document();
            JsonNode? input = Mutate(reference, random);
            string patched = Patched(random.Text(reference), random.Text(input), new CompareOptions());
            Assert.True(JsonNode.DeepEquals(input, JsonNode.Parse(patched)), $"seed {seed}");
        }
    }

    [Fact]
    public void The_patch_of_long_arrays_with_little_in_common_is_right_too()
    {
        var random = new Random(3);
        foreach (int distinctValues in (int[])[2, 30, 1_000, 1_000_000])
        {
            string Numbers(int count) => $"[{string.Join(',', Enumerable.Range(0, count).Select(_ => random.Next(distinctValues)))}]";
            string reference = Numbers(900), input = Numbers(random.Next(300, 1_500));
            Assert.True(JsonNode.DeepEquals(JsonNode.Parse(input), JsonNode.Parse(Patched(reference, input, new CompareOptions()))));
        }
    }

    [Fact]
    public void Under_any_options_the_patch_leaves_no_difference()
    {
        for (int seed = 0; seed < 2_000; seed++)
        {
            var random = new RandomJson(seed);
            JsonNode document = random.Document();
            string reference = random.Text(document), input = random.Text(Mutate(document, random));
            CompareOptions options = RandomOptions(random);
            Query[] exclusions = random.OneIn(3) ? [new Query(JsonPath.Parse(random.Pick(["..a", "..[?@ == 1]"])), QueryOptions.Default)] : [];
            Assert.True(Comparer(Patched(reference, input, options, exclusions), options, exclusions).IsEqual(JsonText.Parse(input)), $"seed {seed}");
        }
    }

    [Fact]
    public void Streaming_finds_what_trees_find_wherever_the_pages_end()
    {
        for (int seed = 0; seed < Rounds.Of(600); seed++)
        {
            var random = new RandomJson(seed) { ShufflesMembers = seed % 2 == 0 };
            JsonNode document = random.Document();
            JsonNode? mutated = Mutate(document, random);
            (string reference, string input) = seed % 3 == 0
                ? (random.Text(document), random.Text(mutated))
                : (document.ToJsonString(), mutated?.ToJsonString() ?? "null");
            CompareOptions options = RandomOptions(random), streaming = options with { TreeWeight = 1 + (seed % 7) };
            Query[] exclusions = random.OneIn(3) ? [new Query(JsonPath.Parse("..b"), QueryOptions.Default)] : [];

            var paging = new ReadOptions { PageSize = 32, ResidentPages = 2 };
            using DocumentReader own = new(MemorySource.Of(reference), paging), other = new(MemorySource.Of(input), paging);
            Assert.True(own.TryRead(out Node pagedReference));
            Assert.True(other.TryRead(out Node pagedInput));
            var comparer = new DocumentComparer(pagedReference, streaming, exclusions);
            string patch = comparer.CreatePatch(pagedInput);

            bool isEqual = Comparer(reference, options, exclusions).IsEqual(JsonText.Parse(input));
            Assert.True(isEqual == comparer.IsEqual(pagedInput) && isEqual == (patch == "[]"), $"seed {seed}");
            string patched = TextEditor.Apply(new JsonPatch(JsonText.Parse(patch)), reference);
            Assert.True(Comparer(patched, options, exclusions).IsEqual(JsonText.Parse(input)), $"seed {seed}");
        }
    }

    [Fact]
    public void A_long_array_with_scattered_edits_gives_the_same_patch_when_it_is_streamed()
    {
        for (int seed = 0; seed < Rounds.Of(12); seed++)
        {
            var random = new Random(seed);
            List<string> records = [.. Enumerable.Range(0, 1_500).Select(i => $"{{\"a\":{i},\"b\":\"x\",\"c\":0}}")];
            string reference = $"[{string.Join(',', records)}]";
            for (int at = 1_400; at >= 250; at -= random.Next(350, 500))
            {
                records[at + 40] = records[at + 40].Replace("x", "y");
                if (random.Next(2) == 0)
                    records.RemoveRange(at - 250, random.Next(250));
                else
                    records.InsertRange(at, Enumerable.Range(0, random.Next(300)).Select(i => $"[{at},{i}]"));
            }

            Node input = JsonText.Parse($"[{string.Join(',', records)}]");
            CompareOptions options = DocumentComparerTests.OptionsNamed(seed % 3 == 0 ? "key" : "");
            Assert.Equal(
                Comparer(reference, options with { TreeWeight = int.MaxValue }).CreatePatch(input),
                Comparer(reference, options with { TreeWeight = 50 }).CreatePatch(input));
        }
    }

    [Fact]
    public void Ignoring_order_pairs_as_many_elements_as_any_assignment_could()
    {
        string[] values = ["1", "1", "1.01", "1.02", "null", "[1]", "[1,2]", "'${json-unit.any-number}'"];
        for (int seed = 0; seed < 500; seed++)
        {
            var random = new RandomJson(seed);
            CompareOptions options = RandomOptions(random) with { IgnoreArrayOrder = true, Placeholders = true };
            ComparedValue Records(bool isReference)
            {
                IEnumerable<string> records = Enumerable.Range(0, 11)
                    .Select(_ => $"{{{string.Join(',', "ab".Where(_ => !random.OneIn(3)).Select(name => $"{name}:{random.Pick(values)}"))}}}");
                Query[] exclusions = random.OneIn(4) ? [new Query(JsonPath.Parse("[0].a"), QueryOptions.Default)] : [];
                return new Side(JsonText.Parse($"[{string.Join(',', records)}]"), options, exclusions, isReference).Root;
            }

            ComparedValue reference = Records(isReference: true), input = Records(isReference: false);
            var equivalence = new Equivalence(options);
            int[] partners = new UnorderedMatching(reference.Children, input.Children, equivalence).MatchMost();
            int[] paired = [.. Enumerable.Range(0, partners.Length).Where(i => partners[i] != Pairing.None)];
            Assert.All(paired, i => Assert.True(equivalence.Holds(reference.Children[i], input.Children[partners[i]])));
            Assert.Distinct(paired.Select(i => partners[i]));
            Assert.Equal(MostPairs(reference, input, equivalence), paired.Length);
        }
    }

    // Tries every assignment, as sets of the input's elements that are taken.
    private static int MostPairs(ComparedValue reference, ComparedValue input, Equivalence equivalence)
    {
        HashSet<int> sets = [0];
        foreach (ComparedValue element in reference.Children)
        {
            int[] bits = [.. input.Children.Where(other => equivalence.Holds(element, other)).Select(other => 1 << (int)other.Index)];
            sets.UnionWith([.. sets.SelectMany(set => bits.Select(bit => set | bit))]);
        }

        return sets.Max(int.PopCount);
    }

    private static JsonNode? Mutate(JsonNode? node, RandomJson random)
    {
        if (random.OneIn(12))
            return random.Value(2);
        if (node is JsonObject members)
        {
            var copy = new JsonObject(members.Where(_ => !random.OneIn(8)).Select(member => KeyValuePair.Create(member.Key, Mutate(member.Value, random))));
            if (random.OneIn(4))
                copy[random.Name()] = random.Value(1);
            return copy;
        }

        if (node is not JsonArray array)
            return node?.DeepClone();
        JsonNode?[] elements = [.. array.Where(_ => !random.OneIn(6)).Select(element => Mutate(element, random))];
        if (random.OneIn(5))
            random.Random.Shuffle(elements);
        var mutated = new JsonArray(elements);
        while (random.OneIn(3))
            mutated.Insert(random.Random.Next(mutated.Count + 1), random.Value(1));
        return mutated;
    }

    private static CompareOptions RandomOptions(RandomJson random) =>
        DocumentComparerTests.OptionsNamed(string.Join(' ', OptionNames.Where(_ => random.OneIn(3))));

    private static DocumentComparer Comparer(string reference, CompareOptions options, params Query[] exclusions) =>
        new(JsonText.Parse(reference), options, exclusions);

    private static string Patched(string reference, string input, CompareOptions options, params Query[] exclusions)
    {
        Node patch = JsonText.Parse(Comparer(reference, options, exclusions).CreatePatch(JsonText.Parse(input)));
        return TextEditor.Apply(new JsonPatch(patch), reference);
    }
}
