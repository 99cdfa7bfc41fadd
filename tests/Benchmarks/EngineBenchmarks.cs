using BenchmarkDotNet.Attributes;
using JsonPathTools.Benchmarks.Data;
using JsonPathTools.Queries;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Benchmarks;

/// <summary>
/// The engine alone, from a file to a count of matches. No value is made, so what is allocated is the cost of passing
/// over values: the two sizes show whether it grows with them.
/// </summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class EngineBenchmarks
{
    private readonly Dictionary<Question, Query> _queries = [];
    private ScaledFile _data = null!;

    /// <summary>A file of records, or <see cref="RecordSet.Generated"/>.</summary>
    internal static string Source { get; set; } = RecordSet.Generated;

    internal static double Scale { get; set; } = 1;

    public static IEnumerable<long> Sizes => [(long)(10e6 * Scale), (long)(100e6 * Scale)];

    [ParamsSource(nameof(Sizes))]
    public long Bytes { get; set; }

    [GlobalSetup]
    public void WriteFile()
    {
        _data = ScaledFile.Write(RecordSet.Load(Source)!, Layout.Indented, Bytes, Path.GetTempFileName());
        foreach ((Question question, string path) in _data.JsonPaths)
            _queries[question] = new Query(JsonPath.Parse(path), new QueryOptions { Streams = true });
        if (Field() != _data.Count || Filter() != _data.Matches || Last() != 1)
            throw new InvalidOperationException("The engine's counts are not those of the file.");
    }

    [GlobalCleanup]
    public void DeleteFile() => File.Delete(_data.Path);

    [Benchmark(Baseline = true)]
    public long ValidateOnly() => Count(null);

    [Benchmark]
    public long Field() => Count(_queries[Question.Field]);

    [Benchmark]
    public long Filter() => Count(_queries[Question.Filter]);

    [Benchmark]
    public long Descendant() => Count(_queries[Question.Descendant]);

    [Benchmark]
    public long Last() => Count(_queries[Question.Last]);

    private long Count(Query? query)
    {
        long count = 0;
        using ByteSource source = ByteSource.OpenFile(_data.Path);
        using var reader = new DocumentReader(source, ReadOptions.Default);
        while (reader.TryRead(out Node root))
            query?.Run(root, (in _) => ++count > 0);
        return count;
    }
}
