using System.IO.Compression;
using System.Text;
using JsonPathTools.Jobs;
using JsonPathTools.Queries;
using JsonPathTools.Runtime;
using JsonPathTools.Tests.Queries;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Tests.Jobs;

public sealed class BatchTests : IDisposable
{
    private static readonly string[] OddLines =
    [
        "{\"id\":1,\"cut", "{\"id\":", "plain text", "42", "\"text\"", "", "// note", "/*", "*/", "}", "{", "[1,2]",
        "{\"id\":2}{\"id\":3}", "{\"id\":4}200", "{id:5,'n':NaN}", "{\"id\":6,\"id\":7}", "  {\"id\":8}",
        "{\n\"id\":[\n{\"id\":9}\n]\n}", "12:00 [INFO] {\"id\":10}", "{\"id\":\"" + new string('x', 900) + "\"}",
    ];

    private static readonly Query[] Paths = [Asked.Compile("id"), Asked.Compile("$..[?@ > 500]")];

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();
    private readonly List<string> _seen = [];
    private int _fromBatches;

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public void Runs_give_the_results_errors_and_warnings_of_one_plain_pass()
    {
        foreach (int seed in FuzzSeeds.Take(300))
        {
            var random = new Random(seed);
            string path = Save(random, Log(random, random.Next(200)), "log");
            ReadOptions options = RandomOptions(random);
            string[] plain = Observe(() => Read(path, options, inRuns: false));
            Assert.Equal(plain, Observe(() => Read(path, options, inRuns: true)));
        }

        Assert.NotEqual(0, _fromBatches);
    }

    [Theory]
    [InlineData("\n", false)]
    [InlineData("\r\n", false)]
    [InlineData("\n", true)]
    public void Nearly_all_of_a_clean_log_is_read_in_runs(string lineBreak, bool isPacked)
    {
        string text = string.Concat(Enumerable.Range(0, 400).Select(id => $"{{\"id\":{id}}}{lineBreak}"));
        string path = Save("log.jsonl", Encoding.UTF8.GetBytes(text), isPacked);
        Read(path, new ReadOptions { RunSize = 512, PageSize = 128, RecordsBeforeRuns = 3 }, inRuns: true);
        Assert.Equal(Enumerable.Range(0, 400).Select(id => $"0 {id}"), _seen);
        Assert.InRange(_fromBatches, 390, 397);
    }

    [Fact]
    public void Runs_of_an_array_give_the_results_and_errors_of_one_plain_pass()
    {
        string[] odd = ["7", "[{\"id\":1},{\"id\":2}]", "{\"id\":\"},{\\\"id\\\":\"}", "/* },{\"id\": */ {id:3}", "{\"id\":"];
        foreach (int seed in FuzzSeeds.Take(300))
        {
            var random = new Random(seed);
            IEnumerable<string> elements = Enumerable.Range(0, random.Next(300)).Select(id =>
                random.Next(90) == 0 ? odd[random.Next(odd.Length)] : Record(random, id));
            string array = $"[{string.Join(random.Next(2) == 0 ? "," : ",\n  ", elements)}]\n";
            string text = random.Next(8) == 0 ? array[..random.Next(array.Length)] : array + Record(random, 0);
            string path = Save(random, text, "array");
            ReadOptions options = RandomOptions(random) with { CheckedBytes = random.Next(700, 9000) };
            string[] plain = Observe(() => Read(path, options, inRuns: false, takesRecords: true));
            Assert.Equal(plain, Observe(() => Read(path, options, inRuns: true, takesRecords: true)));
        }

        Assert.NotEqual(0, _fromBatches);
    }

    [Fact]
    public void Files_in_batches_give_what_they_give_one_by_one()
    {
        foreach (int seed in FuzzSeeds.Take(20))
        {
            var random = new Random(seed);
            string[] files = [.. Enumerable.Range(0, 30).Select(i => Save(random, Log(random, random.Next(9)), $"{i}"))];
            ReadOptions options = RandomOptions(random);
            string[] plain = Observe(() => Array.ForEach(files, file => Read(file, options, inRuns: false)));
            Assert.Equal(plain, Observe(() => ReadInBatches(files, options)));
        }

        Assert.NotEqual(0, _fromBatches);
    }

    private static string Log(Random random, int lines)
    {
        int oneOddIn = random.Next(2) == 0 ? 15 : 150;
        return string.Join(random.Next(3) == 0 ? "\r\n" : "\n", Enumerable.Range(0, lines).Select(id => random.Next(oneOddIn) == 0
            ? OddLines[random.Next(OddLines.Length)]
            : Record(random, id)));
    }

    private static string Record(Random random, int id) =>
        $"{{\"id\":{(id % 3 == 0 ? $"{{\"k\":[{id}.50]}}" : $"{id}.0")},\"n\":{random.Next(1000)},\"s\":\"\\n{{\"}}";

    private ReadOptions RandomOptions(Random random) => new()
    {
        RunSize = random.Next(40, 1500),
        PageSize = random.Next(64, 600),
        RecordsBeforeRuns = random.Next(1, 4),
        SpareCores = random.Next(6),
        VectorsAfter = 0,
        Strict = random.Next(4) == 0,
        Extract = random.Next(4) == 0,
        Warn = _seen.Add,
    };

    private string Save(Random random, string text, string name)
    {
        Encoding encoding = random.Next(5) == 0 ? Encoding.Unicode : new UTF8Encoding(random.Next(4) == 0);
        byte[] bytes = [.. encoding.Preamble, .. encoding.GetBytes(text)];
        return Save(name + (random.Next(2) == 0 ? ".jsonl" : ".json"), bytes, isPacked: random.Next(4) == 0);
    }

    private string Save(string name, byte[] bytes, bool isPacked)
    {
        string path = Path.Combine(_folder.FullName, name + (isPacked ? ".gz" : ""));
        using Stream file = isPacked ? new GZipStream(File.Create(path), CompressionLevel.Fastest) : File.Create(path);
        file.Write(bytes);
        return path;
    }

    private string[] Observe(Action read)
    {
        _seen.Clear();
        read();
        return [.. _seen];
    }

    private MatchBatch StartBatch(ReadOptions options) => new(Paths, options, (path, match) =>
    {
        _fromBatches++;
        return Note(path, match);
    }, error => throw error);

    private bool Note(int path, Node match)
    {
        _seen.Add($"{path} {match.GetRawText()}");
        return true;
    }

    private void Take(Node record)
    {
        for (int path = 0; path < Paths.Length; path++)
            Paths[path].Run(record, (in Match match) => Note(path, match.Node));
    }

    private void TakeElements(Node array)
    {
        array.PassOnce();
        foreach (Child element in array.Children)
        {
            Take(element.Value);
            if (element.Value.Type != JsonType.Object)
                _seen.Add($"at {element.Index}");
        }
    }

    private void ReadInBatches(string[] files, ReadOptions options)
    {
        using var batches = new FileBatches(files, options, null, _ => StartBatch(options));
        foreach (string file in files)
        {
            if (batches.Take() is { } batch)
                batch.Commit();
            else
                Read(file, options, inRuns: false);
        }
    }

    private void Read(string file, ReadOptions options, bool inRuns, bool takesRecords = false)
    {
        using ByteSource source = ByteSource.OpenFile(file);
        using var reader = new DocumentReader(source, options);
        using var runs = new RecordRuns(source, options, () => inRuns ? StartBatch(options) : null, () => false);
        while (true)
        {
            try
            {
                if (!reader.TryRead(out Node document))
                    return;
                if (runs.TryCommitFrom(reader))
                    continue;
                using RecordRuns elements = takesRecords ? runs.ShareElements(reader) : null;
                if (takesRecords && document.Type == JsonType.Array)
                    TakeElements(document);
                else
                    Take(document);
            }
            catch (InvalidJsonException error)
            {
                _seen.Add(error.Message);
            }
        }
    }
}
