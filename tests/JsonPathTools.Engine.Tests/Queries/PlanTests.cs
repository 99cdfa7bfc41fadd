using JsonPathTools.Queries;
using JsonPathTools.Runtime;
using JsonPathTools.Text;
using JsonPathTools.Values;
using JsonPathTools.Writing;
using static JsonPathTools.Tests.Queries.Asked;

namespace JsonPathTools.Tests.Queries;

public class PlanTests
{
    [Theory]
    [InlineData("rows[?@.n > $.least && @.s in $names].n.sum()")]
    [InlineData("$..s.distinct().sort().join('')")]
    [InlineData("rows[?match(@.s, $.pattern) || count(@..*) > 9].n.stddev()")]
    [InlineData("rows.sort(@.s, @.n).index(-3)")]
    [InlineData("rows[?@.n > $.rows[*].n.avg()].s.replace(/[ab]/, 'x')")]
    public void One_plan_runs_on_many_threads_at_once(string path)
    {
        const int Threads = 8, Rounds = 40;
        const string Variables = "{names:['a','b','c','d','e','f','g','h','i','j']}";
        string[] documents = [.. Enumerable.Range(0, Threads).Select(DocumentOf)];
        string[] expected = [.. documents.Select(text => Compile(path, variables: Variables).Values(text))];
        Assert.True(expected.Distinct().Count() > 1);

        Query shared = Compile(path, variables: Variables);
        using var start = new Barrier(Threads);
        string[][] actual = new string[Threads][];
        Thread[] threads = [.. Enumerable.Range(0, Threads).Select(i => new Thread(() =>
        {
            start.SignalAndWait();
            actual[i] = [.. Enumerable.Range(0, Rounds).Select(_ => Answer(shared, documents[i])).Distinct()];
        }))];
        Array.ForEach(threads, thread => thread.Start());
        Array.ForEach(threads, thread => thread.Join());
        Assert.Equal(expected, actual.Select(answers => string.Join(" or ", answers)));
    }

    [Theory]
    [InlineData("n.count()")]
    [InlineData("n.sum()")]
    [InlineData("n.avg()")]
    [InlineData("n.min()")]
    [InlineData("n.max()")]
    [InlineData("n.stddev()")]
    [InlineData("n.median()")]
    [InlineData("n.percentile(95)")]
    [InlineData("s.first()")]
    [InlineData("s.last()")]
    [InlineData("s.index(7)")]
    [InlineData("s.index(-7)")]
    [InlineData("s.distinct()")]
    [InlineData("s.distinct().count()")]
    [InlineData("s.reverse()")]
    [InlineData("s.join('-')")]
    [InlineData("n.sort()")]
    public void Accumulators_merged_in_order_give_the_answer_of_one(string path)
    {
        var column = new GroupQuery(JsonPath.Parse(path), QueryOptions.Default);
        for (int seed = 0; seed < 20; seed++)
        {
            string document = DocumentOf(seed);
            var random = new Random(seed);
            Evaluation run = GroupQuery.CreateRun(default);
            Accumulator whole = column.Start(run), part = column.Start(run);
            foreach (Match row in Compile("rows[*]").FindAll(JsonText.Parse(document)))
            {
                column.Add(part, row, run);
                while (random.Next(5) == 0)
                {
                    whole.Merge(part, run);
                    part = column.Start(run);
                }
            }

            whole.Merge(part, run);
            string merged = JsonWriter.ToText(column.Finish(whole, run)).Replace('"', '\'');
            Assert.Equal(Compile("rows[*]." + path).Values(document), merged);
        }
    }

    [Theory]
    [InlineData("a.b", "Always")]
    [InlineData("a[?@.x > 1].y.sum()", "Always")]
    [InlineData("a[*].b[?@ > 1].length()", "Always")]
    [InlineData("a[*].b.max()", "WithoutLocations")]
    [InlineData("a[*].sort()", "Never")]
    [InlineData("a[?@ > $.b]", "Never")]
    [InlineData("a[*].b.concat($.c)", "Never")]
    [InlineData("a[*]^", "Never")]
    [InlineData("a[1,0]", "Never")]
    public void Text_is_let_go_only_where_nothing_looks_back(string path, string release) =>
        Assert.Equal(release, ReadPlan.ReleaseOf(JsonPath.Parse(path).Syntax).ToString());

    [Theory]
    [InlineData("1.50")]
    [InlineData("-0")]
    [InlineData("12")]
    [InlineData("\"a\\/b\"")]
    [InlineData("{ \"a\": [1.0, null] }")]
    public void A_detached_node_outlives_its_reader_with_its_spelling(string json)
    {
        Node kept;
        using (var reader = new DocumentReader(ByteSource.FromText(json), ReadOptions.Default))
        {
            Assert.True(reader.TryRead(out Node root));
            kept = root.Detach();
        }

        Assert.Equal(json, kept.GetRawText());
    }

    private static string Answer(Query query, string document)
    {
        string answer = null;
        return Record.Exception(() => answer = query.Values(document))?.ToString() ?? answer;
    }

    private static string DocumentOf(int seed)
    {
        var random = new Random(seed);
        IEnumerable<string> rows = Enumerable.Range(0, 64)
            .Select(_ => $"{{n:{random.Next(-50, 99)}.{random.Next(1, 9)},s:'{(char)('a' + random.Next(26))}'}}");
        return $"{{least:{seed},pattern:'[a-{(char)('d' + seed)}]',rows:[{string.Join(',', rows)}]}}";
    }
}
