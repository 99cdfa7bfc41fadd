using System.Management.Automation;
using JsonPathTools.Output;
using JsonPathTools.Queries;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Commands;

/// <summary>
/// Compiles the code of a first query on another core, while PowerShell finishes the import and binds the first call's parameters.
/// It is public only because PowerShell looks for no other kind.
/// </summary>
public sealed class Warmup : IModuleAssemblyInitializer
{
    private const string Sample = """{"a": [{"b": "c\n", "d": 1.5, "e": true}], "f": null}""";

    private static int s_hasStarted;

    void IModuleAssemblyInitializer.OnImport()
    {
        if (Environment.ProcessorCount > 1 && Interlocked.Exchange(ref s_hasStarted, 1) == 0)
            new Thread(Run) { IsBackground = true, Name = "JsonPathTools warm-up" }.UnsafeStart();
    }

    // In the order in which a call needs them.
    private static void Run()
    {
        var options = new PathOptions(null, KeyMatch.Exact, JsonPathDialect.Default, null, default);
        var form = new ValueForm(new TypeFilter(null), false, null, false, false, false, _ => true, null!);
        Answer(new ValueReader(new Query(options.Parse("a.0.b"), options.ForStreaming(1)), form), ReadOptions.Default);
        Answer(new ValueReader(new Query(options.Parse("$.a[*]"), options.ForStreaming(1)), form), ReadOptions.Default with { VectorsAfter = 0 });
    }

    private static void Answer(ValueReader path, ReadOptions options)
    {
        using var text = new PipedText(options);
        text.Append(Sample);
        while (text.Reader.TryRead(out Node root))
            path.Read(root);
    }
}
