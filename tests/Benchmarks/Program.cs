using System.Globalization;
using System.Text.Json;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using JsonPathTools.Benchmarks;
using JsonPathTools.Benchmarks.Data;
using JsonPathTools.Benchmarks.Peers;

// The compiled half of build.ps1 Bench. The .NET peers run here and not in pwsh, which carries its own copy of
// JsonPath.Net's dependencies.
switch (args)
{
    case ["scale", string source, string layout, string bytes, string target]:
        if (RecordSet.Load(source) is { } records)
            Print(ScaledFile.Write(records, Named<Layout>(layout), (long)Number(bytes), target));
        return 0;
    case ["log", string form, string count, string changes, string target]:
        Print(ServiceLog.Write(target, Named<LogForm>(form), (long)Number(count), (int)Number(changes)));
        return 0;
    case ["digest", string format, string file, string answerPath]:
        File.WriteAllText(answerPath, WrittenRecords.Digest(file, isCsv: format == "csv"));
        return 0;
    case ["peer", string name, string question, string description, string file, string seconds, string answerPath]:
        Peer peer = Peer.Named(name, JsonSerializer.Deserialize<ScaledFile>(description)!, Named<Question>(question));
        Print(peer.Measure(file, Number(seconds), answerPath));
        return 0;
    case ["engine", string source, string scale, string seconds, string folder]:
        (EngineBenchmarks.Source, EngineBenchmarks.Scale) = (source, Number(scale));
        Job job = (seconds == "0" ? Job.Dry : Job.ShortRun).WithToolchain(InProcessEmitToolchain.Instance);
        IConfig config = DefaultConfig.Instance.AddJob(job).WithArtifactsPath(folder);
        return BenchmarkRunner.Run<EngineBenchmarks>(config).Reports.All(report => report.Success) ? 0 : 1;
    default:
        Console.Error.WriteLine("Run this through build.ps1 Bench.");
        return 2;
}

static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

static T Named<T>(string name)
    where T : struct, Enum => Enum.Parse<T>(name, ignoreCase: true);

static void Print<T>(T value) => Console.WriteLine(JsonSerializer.Serialize(value));
