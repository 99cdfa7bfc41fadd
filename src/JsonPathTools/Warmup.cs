using System.Management.Automation;
using JsonPathTools.Input;
using JsonPathTools.Output;
using JsonPathTools.Parameters;
using JsonPathTools.Queries;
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
            // In the order in which a call needs them: the token scanner for a small text, then the vector kernels.
            Answer("a.0.b", ReadOptions.Default);
            Answer("$.a[*]", ReadOptions.Default with { VectorsAfter = 0 });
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
}
