using System.Text;
using JsonPathTools.Queries;
using JsonPathTools.Runtime;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Tests.Text;

/// <summary>With the window and the look-ahead shrunk to a few dozen bytes, small documents take the ways of huge ones.</summary>
public class StreamingTests
{
    private static readonly ReadOptions Tiny = Reading.Cramped(48) with { CheckedBytes = 64 };
    private static readonly QueryOptions Streams = new() { Streams = true };
    private static readonly string Filler = $"[{string.Join(',', Enumerable.Repeat("\"filler\"", 40))}]";

    private static readonly string[] Paths =
    [
        "$", "a", "a.b", "$.*", "$.*.*", "$[*].a", "$..a", "$..*", "$..a..b", "$..[0]", "$[-1]", "$.*[::-1]", "$['b','a']", "$[?@.a]", "$..[?@ == $.a]",
        "$.*[?@.b != 1].*", "$..b^", "$.*~", "$..*.count()", "$.*.first()", "$[/a|b/].*", "$..[?@..c]",
    ];

    [Fact]
    [Trait("Category", "Fuzz")]
    public void Size_never_changes_an_answer()
    {
        foreach (int seed in FuzzSeeds.Take(quickCount: 1500))
        {
            var random = new RandomJson(seed) { Comments = seed % 3 == 0 };
            string text = random.Text(random.Document(5)), path = random.Pick(Paths);
            IEnumerable<string> whole = new Query(JsonPath.Parse(path), QueryOptions.Default).FindAll(JsonText.Parse(text)).Select(match => match.Node.GetRawText());
            Assert.True(whole.SequenceEqual(Run(ByteSource.FromText(text), path, Tiny with { PageSize = 32 + (seed % 64), CheckedBytes = 32 << (seed % 4) })), $"seed {seed}: {path} on {text}");
        }
    }

    [Theory]
    [InlineData("""{"a":1,"a":2,"z":FILLER}""", "a", "2")]
    [InlineData("""{"a":{"x":FILLER},"a":{"b":2}}""", "a.b", "2")]
    [InlineData("""{"a":1,"z":FILLER,"a":2}""", "a", "1|!duplicate")]
    [InlineData("""{"a":1,"z":FILLER,"a":2}""", "$[?@ == 1]", "1|!duplicate")]
    [InlineData("""{"a":1,"z":FILLER,"a":2}""", "$[?@ == 2]", "2")]
    [InlineData("""{"a":[1],"z":FILLER,"a":[2]}""", "a.sum()", "2")]
    [InlineData("""{"a":{"v":9},"z":FILLER,"a":{"v":2}}""", "$.*.v.max()", "2")]
    [InlineData("""{"a":{"v":9},"z":FILLER,"a":{"v":2},"b":oops}""", "$.*.v.max()", "!oops")]
    [InlineData("""{"a":[1],"z":FILLER,"a":[2]}""", "a.first()", "2")]
    [InlineData("""{"k":[1,2],"a":1,"z":FILLER,"a":2}""", "k[?@ == $.a]", "2")]
    [InlineData("""{"x":{"a":1},"z":FILLER,"y":{"k":[{"a":2}],"z":FILLER,"a":3},"a":4}""", "$..a", "4|1|3|2")]
    [InlineData("""{"x":{"a":1},"z":FILLER,"x":{"a":2}}""", "$..a", "2")]
    [InlineData("""{"x":{"y":{"a":1},"z":FILLER,"y":0},"k":{"a":2}}""", "$..a", "2")]
    [InlineData("""{"a":1,"z":FILLER,"y":oops}""", "$..a", "1|!oops")]
    [InlineData("""{"a":1,"z":FILLER,"y":oops}""", "a", "1|!oops")]
    [InlineData("""{"a":1,"y":oops,"z":FILLER}""", "a", "!oops")]
    public void Results_flow_early_and_what_comes_too_late_to_change_them_is_one_error(string text, string path, string expected)
    {
        List<string> seen = Run(ByteSource.FromText(text.Replace("FILLER", Filler, StringComparison.Ordinal)), path, Tiny);
        Assert.Equal(expected, string.Join('|', seen.Select(line => line[0] == '!' ? (line.Contains("duplicate", StringComparison.Ordinal) ? "!duplicate" : "!oops") : line)));
    }

    [Theory]
    [InlineData("$.x.rows[*].id", true)]
    [InlineData("$.x.rows[?@.id >= 0].id", true)]
    [InlineData("$.x.rows[?@.id >= $.least].id", false)]
    [InlineData("$..id", false)]
    public void A_pipe_is_let_go_behind_a_path_that_never_looks_back(string path, bool isLetGo)
    {
        string[] ids = [.. Enumerable.Range(0, 60_000).Select(id => $"{id}")];
        string text = $$"""{"x":{"rows":[{{string.Join(',', ids.Select(id => $"{{\"id\":{id}}}"))}}],"n":0},"least":0}""";
        using var source = ByteSource.FromStream(new MemoryStream(Encoding.UTF8.GetBytes(text)));
        Assert.Equal(ids, Run(source, path, Tiny with { PageSize = 4096 }, Streams with { IsOnlyReader = true }));
        Assert.Equal(isLetGo, Record.Exception(() => source.Read(0, new byte[1])) is TextReleasedException);
    }

    [Fact]
    public void A_pipe_too_large_for_memory_is_read_again_from_a_temporary_file()
    {
        string text = $"[\"first\",{string.Concat(Enumerable.Repeat($"\"{new string('x', 1000)}\",", 24_000))}\"last\"]";
        using var source = ByteSource.FromStream(new MemoryStream(Encoding.UTF8.GetBytes(text)));
        Assert.Equal(["\"last\"", "\"first\""], Run(source, "$[-1, 0]", ReadOptions.Default));
    }

    [Fact]
    public void A_page_that_one_reader_gave_back_is_never_taken_for_its_own()
    {
        using var first = new DocumentReader(ByteSource.FromText("[1]"), ReadOptions.Default);
        Assert.True(first.TryRead(out Node root));
        Page given = ((JsonText)root.Source).Tape.PageOf(root.Id);
        first.Dispose();
        Assert.NotSame(given, ((JsonText)root.Source).Tape.Pages.Recent);
    }

    [Fact]
    public void A_file_that_shrinks_while_it_is_read_is_an_error()
    {
        string path = Path.GetTempFileName();
        try
        {
            File.WriteAllText(path, string.Concat(Enumerable.Repeat("[1]\n", 1000)));
            using ByteSource source = ByteSource.OpenFile(path);
            using var reader = new DocumentReader(source, Tiny);
            Assert.True(reader.TryRead(out _));
            using (var file = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite))
                file.SetLength(2000);
            Assert.Contains("shrank", Assert.Throws<IOException>(() => Reading.Drain(reader)).Message, StringComparison.Ordinal);
        }
        finally
        {
            File.Delete(path);
        }
    }

    [Fact]
    public void Values_that_are_passed_over_cost_no_allocation()
    {
        static long Allocated(int members)
        {
            Node root = JsonText.Parse($"[{string.Join(',', Enumerable.Repeat($"{{\"id\":1,\"o\":{{\"n\":[\"x\",1.5]}}}}", members))}]");
            var query = new Query(JsonPath.Parse("$[?@.id == 2 || @.o.n[0] == 'y']"), Streams);
            using var reader = new DocumentReader(((JsonText)root.Source).Bytes, new ReadOptions { VectorsAfter = 0 });
            long before = GC.GetAllocatedBytesForCurrentThread();
            Assert.True(reader.TryRead(out root) && query.Run(root, (in _) => false));
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        // Another test may hold the pooled pages for a moment, so the least of a few runs counts.
        Assert.InRange(Enumerable.Range(0, 5).Min(_ => Allocated(1500)) - Enumerable.Range(0, 5).Min(_ => Allocated(15)), -64, 64);
    }

    private static List<string> Run(ByteSource source, string path, ReadOptions options, QueryOptions? queryOptions = null)
    {
        var seen = new List<string>();
        var query = new Query(JsonPath.Parse(path), queryOptions ?? Streams);
        using var reader = new DocumentReader(source, options);
        for (bool hasMore = true; hasMore;)
        {
            try
            {
                hasMore = reader.TryRead(out Node root) && query.Run(root, Keep);
            }
            catch (InvalidJsonException error)
            {
                seen.Add("!" + error.Message);
            }
        }

        return seen;

        bool Keep(in Match match)
        {
            seen.Add(match.Node.GetRawText());
            return true;
        }
    }
}
