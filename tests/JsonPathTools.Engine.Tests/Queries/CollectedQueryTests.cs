using JsonPathTools.Queries;
using JsonPathTools.Runtime;
using JsonPathTools.Text;
using JsonPathTools.Values;
using JsonPathTools.Writing;

namespace JsonPathTools.Tests.Queries;

public class CollectedQueryTests
{
    private static readonly string[] OnePassPaths =
    [
        "$[*]", "$[*].a", "$[?@.a].b[-1]", "$[?@.a > 1 || !@.b]", "$[*].*.*", "$[*]..b", "$..a", "$[2]", "$[1].a[*]", "a",
        "$.count()", "$.length()", "$[*].a.count()", "$[*].*.sum()", "$[*].*.max()", "$[1].a.count()", "$[*].a.length()",
        "$[?@.b].b.distinct().count()", "$[*].*.median()", "$[*].{a, b}", "$..a.avg()", "$[?@.b].first().a",
    ];

    [Fact]
    public void Records_one_by_one_give_what_their_array_gives()
    {
        for (int seed = 0; seed < Rounds.Of(1500); seed++)
        {
            var random = new RandomJson(seed);
            string[] records = [.. Enumerable.Range(0, seed % 9).Select(_ => random.Text(random.Value(3)))];
            Query query = QueryOf(OnePassPaths[seed % OnePassPaths.Length]);
            List<string> streamed = [];
            CollectedQuery run = null!;
            run = CollectedQuery.Start(query, (in match) => Keep(streamed, match), null, withLocations: true);

            // Small pages are reused at once, so a match that is held without a copy would change.
            using var reader = new DocumentReader(ByteSource.FromText(string.Join('\n', records)), Text.Reading.Cramped(32));
            while (reader.TryRead(out Node record))
                run.Add(record);
            run.Finish();

            List<string> whole = [];
            query.Run(JsonText.Parse($"[{string.Join(',', records)}]"), (in match) => Keep(whole, match), withLocations: true);
            Assert.True(whole.SequenceEqual(streamed), $"seed {seed}: {query.Path}\n{string.Join(' ', whole)}\n{string.Join(' ', streamed)}");

            bool Keep(List<string> seen, in Match match)
            {
                seen.Add($"{(run.KeepsLocations ? match.Location!.Path : null)}={JsonWriter.ToText(match.Node)}");
                return true;
            }
        }
    }

    [Theory]
    [InlineData("$")]
    [InlineData("$[-1]")]
    [InlineData("$.-1")]
    [InlineData("$[::-1]")]
    [InlineData("$[1,0]")]
    [InlineData("$..*")]
    [InlineData("$[?@.a == $[0].a]")]
    [InlineData("$[*].a^^")]
    [InlineData("$[*].a.sort()")]
    public void A_path_that_looks_back_needs_the_whole_array(string path) =>
        Assert.Null(CollectedQuery.Start(QueryOf(path), (in _) => true, null, withLocations: false));

    private static Query QueryOf(string path) => new(JsonPath.Parse(path), QueryOptions.Default);
}
