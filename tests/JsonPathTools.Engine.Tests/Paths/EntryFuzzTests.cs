using JsonPathTools.Comparison;
using JsonPathTools.Edits;
using JsonPathTools.Queries;
using JsonPathTools.Runtime;
using JsonPathTools.Schema;
using JsonPathTools.Tables;
using JsonPathTools.Tests.Edits;
using JsonPathTools.Tests.Tables;
using JsonPathTools.Templates;
using JsonPathTools.Text;
using JsonPathTools.Values;
using JsonPathTools.Writing;

namespace JsonPathTools.Tests.Paths;

/// <summary>Gives well-formed paths of every dialect to all that the cmdlets call. Only our own exceptions may come out.</summary>
[Trait("Category", "Fuzz")]
public class EntryFuzzTests
{
    // The documents are tiny, so only a loop without end takes this long; its cancellation fails the test.
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    [Theory]
    [InlineData(JsonPathDialect.Default)]
    [InlineData(JsonPathDialect.Rfc9535)]
    [InlineData(JsonPathDialect.Jayway)]
    [InlineData(JsonPathDialect.JsonPathNg)]
    [InlineData(JsonPathDialect.JmesPath)]
    public void A_well_formed_path_meets_no_exception_but_ours(JsonPathDialect dialect)
    {
        int matching = 0, count = 0;
        foreach (int seed in FuzzSeeds.Take(150))
        {
            var random = new RandomJson(seed);
            string text = PathOf(dialect, random);
            string json = random.OneIn(4)
                ? new NotedJson(seed).Container(isObject: random.OneIn(2), out _)
                : random.Text(random.Document(depth: 3));
            using var patience = new CancellationTokenSource(Patience);
            var watch = new QueryWatch(_ => { });
            var options = new QueryOptions
            {
                KeyMatch = (KeyMatch)(seed % 3),
                Variables = _ => ComputedValue.Of("a"),
                Observer = watch,
                Cancellation = patience.Token,
            };

            Query query = null;
            Exception unread = Record.Exception(() => query = new Query(JsonPath.Parse(text, dialect), options));
            Assert.True(unread is null, $"Seed {seed}: {text}\n{unread}");
            foreach (Action entry in Readers(query, JsonText.Parse(json), watch).Concat(Editors(query, json)))
            {
                Exception fault = Record.Exception(entry);
                Assert.True(fault is null or JsonPathToolsException, $"Seed {seed}: {text} on {json}\n{fault}");
            }

            count++;
            bool hasMatch = false;
            Record.Exception(() => hasMatch = query.TryFindFirst(JsonText.Parse(json), out _));
            matching += hasMatch ? 1 : 0;
        }

        Assert.True(matching >= Math.Max(1, count / 10), $"Only {matching} of {count} paths match.");
    }

    [Fact]
    public void A_well_formed_template_meets_no_exception_but_ours()
    {
        string[] steps =
        [
            ".a", ".b", "['c']", "..a", ".*", "[*]", "[0]", "[-1]", "[1:]", "[:2]", "[::2]", "[0,1]", "['a','b']",
            "[?(@.a)]", "[?(@.a==1)]", "[?(@.b!=\"a\")]", "[?(@.a<$.b)]", "[?(@>=0.5)]",
        ];
        int printing = 0;
        foreach (int seed in FuzzSeeds.Take(1000))
        {
            var random = new RandomJson(seed);
            string PathOfSteps() => string.Concat(random.Random.GetItems(steps, random.Random.Next(1, 3)));
            string template = random.OneIn(2)
                ? $"{{{PathOfSteps()}}}"
                : $"{{range {PathOfSteps()}}}{{{PathOfSteps()}}}{{\"\\n\"}}{{end}}";
            string json = random.Text(random.Document(depth: 3)), text = "";
            using var patience = new CancellationTokenSource(Patience);
            var parsed = new TemplateParser(template, new QueryOptions { Cancellation = patience.Token }).Parse();
            Exception fault = Record.Exception(() => text = parsed.Render(JsonText.Parse(json)));
            Assert.True(fault is null or JsonPathToolsException, $"Seed {seed}: {template} on {json}\n{fault}");
            printing += text.Length > 0 ? 1 : 0;
        }

        Assert.True(printing > 0);
    }

    private static string PathOf(JsonPathDialect dialect, RandomJson random) => dialect switch
    {
        JsonPathDialect.Jayway => new RandomForeignPath(random).Jayway(),
        JsonPathDialect.JsonPathNg => new RandomForeignPath(random).Ng(),
        JsonPathDialect.JmesPath => new RandomForeignPath(random).JmesPath(),
        _ => new RandomPath(random, isExtended: dialect == JsonPathDialect.Default).Next(),
    };

    private static IEnumerable<Action> Readers(Query query, Node root, QueryWatch watch)
    {
        yield return () => query.Run(root, (in match) => query.ForEachItem(match, Show), withLocations: true);
        yield return () =>
        {
            if (query.TryFindFirst(root, out _))
                return;
            Miss.Explain(query, root);
            watch.Missed(query, root);
            watch.Conclude();
        };
        yield return () =>
        {
            var shape = new Shape(query, (names, _) => names);
            shape.TryBuild(root, (in _) => { shape.Add(1); return true; }, out _);
        };
        yield return () =>
        {
            var profile = new Profile(InferredSchema.NameLimit, default);
            query.FindAll(root).ForEach(match => profile.AddDocument(match.Node));
            InferredSchema.Of(profile);
        };
        yield return () => new DocumentComparer(root, new CompareOptions(), [query.Unmerged()]).CreatePatch(JsonText.Parse("{a:[1]}"));

        Query[] whole = Edited.QueriesOf("$");
        Column[] columns = [new Column("c", query)];
        yield return () => Tabulate(root, new() { Paths = [query], Flatten = true });
        yield return () => Tabulate(root, new() { Paths = [query], ExpandAll = true });
        yield return () => Tabulate(root, new() { Paths = whole, Expand = [query] });
        yield return () => Tabulate(root, new() { Paths = whole, Columns = new ColumnList(columns) });
        yield return () => Tabulate(root, new() { Paths = whole, Grouping = new(columns, null, [], query.Options) });
        yield return () => Tabulate(root, new() { Paths = whole, Grouping = new(LineWriter.Columns("a"), columns, [], query.Options) });
    }

    private static IEnumerable<Action> Editors(Query query, string json)
    {
        var value = new NewValue(JsonText.Parse("{n:[1]}"));
        Query elsewhere = Edited.QueriesOf("z")[0];
        Func<PathEdit>[] edits =
        [
            () => new SetEdit([query], value) { ExplainsMisses = true },
            () => new SetEdit([query], value).Coerced(),
            () => new AddEdit([query], value),
            () => new RemoveEdit([query]) { IsRequired = true },
            () => new RenameEdit([query], "renamed"),
            () => new TransformEdit([query], _ => value),
            () => new SetEdit([query, elsewhere], [value, value]),
            () => new CopyEdit(query, elsewhere),
            () => new CopyEdit(query, elsewhere) { Moves = true },
            () => new CopyEdit(Edited.QueriesOf("a")[0], query) { Moves = true, Overwrites = true },
        ];
        foreach (Func<PathEdit> create in edits)
        {
            yield return () => AssertParses(create().On(json));
            yield return () => AssertParses(new RecordEdit(create(), record => record.IsContainer).On(json), mayBeEmpty: true);
            yield return () =>
            {
                using JsonEdit edit = create();
                TreeSite.Edit(edit, JsonText.Parse(json), null, query.Options.Cancellation);
            };
        }
    }

    private static void AssertParses(string json, bool mayBeEmpty = false) =>
        Assert.Null(Record.Exception(() => JsonText.Parse(mayBeEmpty ? $"[{json}\n]" : json)));

    private static bool Show(in Match match) => $"{match.Location?.Path}{JsonWriter.ToText(match.Node)}".Length > 0;

    private static void Tabulate(Node root, TableOptions options)
    {
        var writer = new LineWriter();
        var feed = new TableFeed(options, writer, writer, wantsMore => wantsMore(root, null));
        feed.Add(root, null, true);
        feed.Finish();
    }
}
