using System.Text.Json.Nodes;
using JsonPathTools.Paths;
using JsonPathTools.Queries;
using JsonPathTools.Runtime;
using JsonPathTools.Tests.Paths;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Tests.Queries;

public class QueryPropertyTests
{
    [Fact]
    [Trait("Category", "Fuzz")]
    public void Random_queries_of_the_RFC_agree_with_an_independent_implementation()
    {
        int withMatches = 0;
        foreach (int seed in FuzzSeeds.Take(3000))
        {
            var random = new RandomJson(seed) { RespellsNumbers = false };
            string json = random.Text(random.Document()), path = new RandomPath(random, isExtended: false).Next();

            string[] expected = [.. Json.Path.JsonPath.Parse(path).Evaluate(JsonNode.Parse(json)).Matches.Select(match => match.Value?.ToJsonString() ?? "null")];
            string[] actual = [.. Asked.Compile(path, JsonPathDialect.Rfc9535).FindAll(JsonText.Parse(json)).Select(match => JsonNode.Parse(match.Node.GetRawText())?.ToJsonString() ?? "null")];
            Assert.True(expected.SequenceEqual(actual), $"Seed {seed}: {path} on {JsonNode.Parse(json).ToJsonString()}\n{string.Join(' ', expected)}\n{string.Join(' ', actual)}");
            withMatches += actual.Length > 0 ? 1 : 0;
        }

        Assert.True(withMatches > Rounds.Of(600) * 3 / 4);
    }

    [Fact]
    public void A_path_that_is_printed_and_parsed_again_is_equal_and_gives_the_same_matches()
    {
        for (int seed = 0; seed < 2000; seed++)
        {
            var random = new RandomJson(seed);
            string json = random.Text(random.Document());
            Query query = Asked.Compile(new RandomPath(random, isExtended: true).Next(), variables: "{v:'a'}");
            Query again = Asked.Compile(query.Path.ToString(), variables: "{v:'a'}");
            Assert.Equal(query.Path, again.Path);
            Assert.Equal(query.Places(json), again.Places(json));
        }
    }

    [Fact]
    public void The_path_and_the_pointer_of_a_match_select_just_that_match()
    {
        for (int seed = 0; seed < 200; seed++)
        {
            var random = new RandomJson(seed);
            Node root = JsonText.Parse(random.Text(random.Document()));
            foreach (Match match in Asked.Compile("$..*").FindAll(root, withLocations: true))
            {
                NormalizedPath place = match.Location.Path;
                Assert.Equal(match.Node.Id, Assert.Single(Asked.Compile(place.ToString(), JsonPathDialect.Rfc9535).FindAll(root)).Node.Id);
                Assert.Equal(match.Node.Id, Assert.Single(Asked.Compile(place.ToPointer()).FindAll(root)).Node.Id);
            }
        }
    }

    [Fact]
    public void No_text_in_a_variable_or_a_built_name_changes_what_a_query_means()
    {
        for (int seed = 0; seed < 1000; seed++)
        {
            string text = new PathMutator(seed).Next();
            Node root = ComputedValue.ObjectOf([new Child(ComputedValue.Of(text + "x"), ComputedValue.Of(text + "x")), new Child(ComputedValue.Of(text), ComputedValue.Of(text))]);
            var options = new QueryOptions { Variables = _ => ComputedValue.Of(text) };
            var built = new JsonPath(new PathSyntax(IsRelative: false, [new SelectorSegment([new NameSelector(text)])]));

            foreach (string path in new[] { "[$v]", "[?@ == $v]", "[?@ in [$v]]", built.ToString() })
                Assert.Equal(text, Assert.Single(new Query(JsonPath.Parse(path), options).FindAll(root)).Node.GetString());
        }
    }
}
