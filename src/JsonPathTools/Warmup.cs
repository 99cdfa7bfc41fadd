using System.Management.Automation;
using JsonPathTools.Input;
using JsonPathTools.Jobs;
using JsonPathTools.Output;
using JsonPathTools.Parameters;
using JsonPathTools.Queries;
using JsonPathTools.Runtime;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Commands;

/// <summary>
/// Compiles the code of a first query on another core, while PowerShell finishes the import and binds the first call's
/// parameters. It is public only because PowerShell looks for no other kind.
/// </summary>
public sealed class Warmup : IModuleAssemblyInitializer
{
    private const string Sample = """{"a": [{"b": "c\n", "d": 1.5, "e": true}], "f": null}""";

    // Enough of these make a page that is dense with tokens, and not all ASCII.
    private const string Record = """{"a":"é","b":1.5,"c":{"d":2}}""" + "\n";
    private const int Records = 160;

    private static int _hasStarted;

    void IModuleAssemblyInitializer.OnImport()
    {
        if (Environment.ProcessorCount > 1 && Interlocked.Exchange(ref _hasStarted, 1) == 0)
            new Thread(Run) { IsBackground = true, Name = "JsonPathTools warm-up" }.UnsafeStart();
    }

    private static void Run()
    {
        try
        {
            // In the order of need: the token scanner for a small text, the vector kernels, and then runs of records.
            Answer("a.0.b", ReadOptions.Default);
            Answer("$.a[*]", ReadOptions.Default with { VectorsAfter = 0 });
            FilterInRuns(ReadOptions.Default with { VectorsAfter = 0, RecordsBeforeRuns = 1 });
        }
        catch (Exception)
        {
            // On this thread a failure would end the process. A real call meets it again, and reports it.
        }
    }

    private static void Answer(string path, ReadOptions reading)
    {
        PathOptions options = PathOptions.Default;
        var form = new ValueForm(new TypeFilter(null), Emit: _ => true, Recover: (failure, out _) => throw failure);
        var values = new ValueReader(new Query(options.Parse(path), options.ForStreaming(1)), form);
        using var text = new PipedText(reading);
        text.Append(Sample);
        while (text.Reader.TryRead(out Node root))
            values.Read(new InputDocument(root, null));
    }

    private static void FilterInRuns(ReadOptions reading)
    {
        RecordFilter filter = PathOptions.Default.CompileWhere("""@.a == "é" && b -gt 1""")!.Filter!;
        Query[] paths = [PathOptions.Default.Compile("b")];
        using ByteSource source = ByteSource.FromText(string.Concat(Enumerable.Repeat(Record, Records)));
        using var reader = new DocumentReader(source, reading);
        using var runs = new RecordRuns(source, reading, StartBatch, isStopped: () => false);
        while (reader.TryRead(out _))
            runs.TryCommitFrom(reader);

        RecordBatch StartBatch() =>
            new FilteredBatch(filter, new MatchBatch(paths, reading, (_, _) => true, _ => { }), _ => { });
    }
}
