using System.Globalization;
using System.Text.Json;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using JsonPathTools.Benchmarks;
using JsonPathTools.Benchmarks.Data;
using JsonPathTools.Benchmarks.Peers;

// The compiled half of build.ps1 Bench. The .NET peers run here and not in pwsh, which carries its own copy of JsonPath.Net's dependencies.
switch (args)
{
    case ["scale", string source, string layout, string bytes, string target]:
        if (RecordSet.Load(source) is { } records)
            Console.WriteLine(JsonSerializer.Serialize(ScaledFile.Write(records, Enum.Parse<Layout>(layout, ignoreCase: true), long.Parse(bytes, CultureInfo.InvariantCulture), target)));
        return 0;
    case ["peer", string name, string question, string description, string file, string seconds, string answerPath]:
        Peer peer = Peer.Named(name, JsonSerializer.Deserialize<ScaledFile>(description)!, Enum.Parse<Question>(question, ignoreCase: true));
        Console.WriteLine(JsonSerializer.Serialize(peer.Measure(file, double.Parse(seconds, CultureInfo.InvariantCulture), answerPath)));
        return 0;
    case ["engine", string source, string scale, string seconds, string folder]:
        (EngineBenchmarks.Source, EngineBenchmarks.Scale) = (source, double.Parse(scale, CultureInfo.InvariantCulture));
        Job job = (seconds == "0" ? Job.Dry : Job.ShortRun).WithToolchain(InProcessEmitToolchain.Instance);
        return BenchmarkRunner.Run<EngineBenchmarks>(DefaultConfig.Instance.AddJob(job).WithArtifactsPath(folder)).Reports.All(report => report.Success) ? 0 : 1;
    default:
        Console.Error.WriteLine("Run this through build.ps1 Bench.");
        return 2;
}
