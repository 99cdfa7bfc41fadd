using System.Globalization;
using JsonPathTools.Paths;
using JsonPathTools.Queries;
using JsonPathTools.Runtime;
using JsonPathTools.Tables;
using JsonPathTools.Text;
using JsonPathTools.Values;
using JsonPathTools.Writing;

namespace JsonPathTools.Tests.Tables;

// Each job is checked against LINQ on plain records, for every way in which the records can arrive.
public class RecordPropertyTests
{
    // Spellings of keys. Those with one rank are equal, and the ranks are in the order of sort().
    private static readonly (string? Json, int Rank)[] Keys =
    [
        (null, 0), ("null", 0), ("false", 1), ("true", 2), ("-1", 3), ("0", 4), ("-0.0", 4), ("0.1", 5), ("1e-1", 5),
        ("0.10000000000000000001", 6), ("1", 7), ("1.0", 7), ("9007199254740992", 8), ("9007199254740993", 9),
        ("9007199254740993.0", 9), ("\"\"", 10), ("\"1\"", 11), ("\"A\"", 12), ("\"\\u0041\"", 12), ("\"a\"", 13),
        ("\"a\\\"\"", 14), ("\"é\"", 15), ("\"\\u00e9\"", 15), ("\"\uFFFD\"", 16), ("\"😀\"", 17),
        ("\"\\ud83d\\ude00\"", 17), ("[]", 18), ("[1]", 19), ("[1.0]", 19), ("[1,2]", 20), ("{\"a\":1,\"b\":2}", 21),
        ("{\"b\":2,\"a\":1}", 21),
    ];

    public enum Arrival
    {
        Lines,
        Array,
        Nodes,
        Batches,
    }

    public static TheoryData<Arrival> Arrivals => [.. Enum.GetValues<Arrival>()];

    [Theory]
    [MemberData(nameof(Arrivals))]
    public void Groups_agree_with_LINQ(Arrival arrival)
    {
        for (int seed = 0; seed < Rounds.Of(100); seed++)
        {
            var random = new Random(seed);
            Record[] records = RandomRecords(random);
            int least = random.Next(5);
            Column[] totals = LineWriter.Columns("I:id.first(),N:count(),S:n.sum(),M:n.max(),D:n.distinct().count(),id");
            TableOptions options = Passing(least) with
            {
                Grouping = new Grouping(LineWriter.Columns("a,b"), totals, [], QueryOptions.Default),
            };

            IEnumerable<string> expected = records.Where(record => record.N >= least)
                .GroupBy(record => (record.A.Rank, record.B.Rank))
                .Select(rows => $"{rows.First().Id} {rows.Count()} {rows.Sum(row => row.N)} {rows.Max(row => row.N)} "
                    + $"{rows.DistinctBy(row => row.N).Count()} [{string.Join(',', rows.Select(row => row.Id))}]");
            Assert.Equal(expected, Tabulate(records, options, arrival, random).Select(line => line.Split(' ', 3)[2]));
        }
    }

    [Theory]
    [MemberData(nameof(Arrivals))]
    public void Sorted_rows_agree_with_LINQ(Arrival arrival)
    {
        for (int seed = 0; seed < Rounds.Of(150); seed++)
        {
            var random = new Random(seed);
            Record[] records = RandomRecords(random);
            (int signOfA, int signOfB) = ((random.Next(2) * 2) - 1, random.Next(3) - 1);
            int least = random.Next(5), first = random.Next(3) == 0 ? int.MaxValue : random.Next(1, 12);
            SortColumn[] order = [Key("a", signOfA < 0), Key("b", signOfB < 0)];
            TableOptions options = Passing(least) with
            {
                SortBy = signOfB == 0 ? order[..1] : order,
                First = first,
                Columns = random.Next(3) == 0 ? null : new ColumnList(LineWriter.Columns(seed % 2 == 0 ? "id" : "id,A:a")),
                ExpandAll = random.Next(3) == 0,
            };

            IEnumerable<string> expected = records.Where(record => record.N >= least)
                .OrderBy(record => record.A.Rank * signOfA).ThenBy(record => record.B.Rank * signOfB)
                .Take(first).Select(record => $"{record.Id}");
            Assert.Equal(expected, Tabulate(records, options, arrival, random).Select(line => line.Split(' ')[0]));
        }
    }

    [Fact]
    public void Halves_of_surrogate_pairs_are_keys_of_their_own()
    {
        Record[] records = [.. "\\ud800 \\ud801 \\ufffd \\ud800".Split(' ').Select(key => new Record(0, ($"\"{key}\"", 0), Keys[0], 0))];
        TableOptions options = Passing(0) with { Grouping = new(LineWriter.Columns("a"), null, [], QueryOptions.Default) };
        Assert.Equal("211", string.Concat(Tabulate(records, options, Arrival.Lines, new Random(1)).Select(line => line[^1])));
    }

    [Theory]
    [InlineData("group")]
    [InlineData("top")]
    [InlineData("csv")]
    [InlineData("jsonl")]
    [InlineData("tsv")]
    public void A_row_allocates_nothing(string job)
    {
        const int Count = 20_000;
        string path = Path.Combine(Path.GetTempPath(), $"{Guid.NewGuid()}.{job}");
        using var file = new RecordFile(path, RecordFile.FormatOf(path) ?? default, default);
        TableOptions options = job switch
        {
            "group" => Passing(0) with { Grouping = new(LineWriter.Columns("a,n"), LineWriter.Columns("b.max(),count()"), [], QueryOptions.Default) },
            "tsv" => Passing(0) with { Flatten = true },
            "top" => Passing(0) with { SortBy = [Key("a", descends: true)], First = 10 },
            _ => Passing(0) with { Columns = new ColumnList(LineWriter.Columns("id,a,b,c.d")) },
        };
        var feed = new TableFeed(options, new FileTableWriter(file), new LineWriter(), _ => { });
        Node rows = JsonText.Parse($"[{string.Join(',', Enumerable.Repeat("{\"id\":1,\"a\":\"web\",\"b\":1.25,\"c\":{\"d\":\"\\\"\\u00e9\"},\"l\":[\"x\",2],\"n\":1}", Count))}]");
        feed.Add(rows, null, canBeReread: false);

        long before = GC.GetAllocatedBytesForCurrentThread();
        feed.Add(rows, null, canBeReread: false);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, Count);
    }

    private static SortColumn Key(string name, bool descends) => new(LineWriter.Columns(name)[0], descends);

    private static TableOptions Passing(int least)
    {
        string test = string.Create(CultureInfo.InvariantCulture, $"n >= {least}");
        return new TableOptions
        {
            Paths = [new Query(JsonPath.Parse("$"), QueryOptions.Default with { Streams = true })],
            Filter = new RecordFilter(Dialects.ParseRecordTest(test, JsonPathDialect.Default), test, QueryOptions.Default),
        };
    }

    private static Record[] RandomRecords(Random random)
    {
        (string?, int)[] first = random.GetItems(Keys, random.Next(1, 20)), second = random.GetItems(Keys, 3);
        return
        [
            .. Enumerable.Range(0, random.Next(80)).Select(id =>
                new Record(id, first[random.Next(first.Length)], second[random.Next(3)], random.Next(10))),
        ];
    }

    private static IEnumerable<string> Tabulate(Record[] records, TableOptions options, Arrival arrival, Random random)
    {
        string text = arrival == Arrival.Array ? $"[{string.Join<Record>(',', records)}]" : string.Join<Record>('\n', records);
        var paging = new ReadOptions { PageSize = 16 << random.Next(8), ResidentPages = 2, CheckedBytes = 256 };
        void ReadAll(DocumentHandler take)
        {
            using var reader = new DocumentReader(MemorySource.Of(text), paging);
            for (bool wantsMore = true; wantsMore && reader.TryRead(out Node document);)
                wantsMore = take(document, null);
        }

        var writer = new LineWriter();
        var feed = new TableFeed(options, writer, writer, ReadAll);
        RecordBatch? batch = null;
        ReadAll((document, file) =>
        {
            if (arrival == Arrival.Batches && random.Next(8) == 0)
            {
                batch?.Commit();
                batch = random.Next(4) == 0 ? null : feed.StartBatch(file);
            }

            if (batch is not null)
                batch.Add(document);
            else if (arrival == Arrival.Nodes)
                feed.Add(ComputedValue.ObjectOf([.. Members(document)]).Detach(), file, canBeReread: false);
            else
                feed.Add(document, file, canBeReread: true);
            return true;
        });
        batch?.Commit();
        feed.Finish();
        return writer.Lines.Where(line => !line.StartsWith("unknown", StringComparison.Ordinal)).Skip(1);
    }

    private static IEnumerable<Child> Members(Node value)
    {
        foreach (Child member in value.Children)
            yield return member;
    }

    private sealed record Record(int Id, (string? Json, int Rank) A, (string? Json, int Rank) B, int N)
    {
        public override string ToString() =>
            $"{{\"id\":{Id}{(A.Json is null ? "" : ",\"a\":" + A.Json)}{(B.Json is null ? "" : ",\"b\":" + B.Json)},\"n\":{N}}}";
    }
}
