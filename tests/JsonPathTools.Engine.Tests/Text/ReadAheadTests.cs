using System.Text;
using JsonPathTools.Text;

namespace JsonPathTools.Tests.Text;

public class ReadAheadTests
{
    private static readonly ReadOptions Alone = Reading.Cramped(64) with { SpareCores = 0 };

    [Fact]
    [Trait("Category", "Fuzz")]
    public void Several_cores_read_what_one_does()
    {
        foreach (int seed in FuzzSeeds.Take(quickCount: 400))
        {
            // Each record holds its own boundary at other depths, in an object, and inside a string and a comment.
            var random = new RandomJson(seed);
            string[] decoys = ["""[{"id":1},{"id":2}]""", """{"x":{"y":{}},"id":[[{},{"id":3}]]}""", """'},{"id":4},{"id":5}'""", """0/*},{"id":6},{"id":*/"""];
            IEnumerable<string> records = Enumerable.Range(0, 150)
                .Select(id => $$"""{"id":{{id}},"v":{{(random.OneIn(2 + (seed % 40)) ? random.Pick(decoys) : random.Document(2).ToJsonString())}}}""");
            byte[] text = Encoding.UTF8.GetBytes(seed % 3 == 0 ? string.Join('\n', records) : $$"""{"rows":[{{string.Join(',', records)}}],"after":[[{"id":7},{"id":8}]]}""");
            if (seed % 2 == 0)
                text = new ByteMutator(random.Random).Mutate(text);

            ReadOptions alone = Alone with { PageSize = 48 + (seed % 200) };
            List<string> expected = Reading.Of(ByteSource.FromUtf8(text), alone);
            Assert.True(expected.SequenceEqual(Reading.Of(ByteSource.FromUtf8(text), alone with { SpareCores = 1 + (seed % 4) })), $"seed {seed}");
        }
    }

    [Theory]
    [InlineData("[", """{"id":1,"o":{"k":[2]}}""", ",", "]")]
    [InlineData("{\"rows\": [\n  ", "{\n    \"id\": 1\n  }", ",\n  ", "\n]}")]
    [InlineData("[", """["a",1]""", ",", "]")]
    [InlineData("", """{"id":1,"o":{"k":[2]}}""", "\r\n", "")]
    public void Runs_of_like_records_can_be_scanned_in_any_order(string before, string record, string between, string after)
    {
        var source = ByteSource.FromText(before + string.Join(between, Enumerable.Repeat(record, 500)) + after);
        var scanner = new PageScanner(source, Alone with { PageSize = 100 });
        var plan = new ScanPlan(source, Alone with { PageSize = 100 }, 0, default, guessesAfter: 0);
        List<Page> first = [.. plan.NextRun(scanner)!];
        IEnumerable<Page>[] later = [.. Enumerable.Range(0, 5).Select(_ => plan.NextRun(scanner)!)];
        List<Page> pages = [.. first, .. Enumerable.Reverse(later).Select(run => run.ToList()).Reverse().SelectMany(run => run)];

        Assert.InRange(pages[^1].Origin, 1500, 3000);
        Assert.All(pages.Zip(pages.Skip(1)), pair =>
            Assert.True(pair.First.Origin + pair.First.End == pair.Second.Origin && pair.First.EndState.IsSameAs(pair.Second.Span.State)));
    }
}
