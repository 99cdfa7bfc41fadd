using System.Diagnostics;
using JsonPathTools.Benchmarks.Data;

namespace JsonPathTools.Benchmarks.Peers;

/// <summary>A .NET way to answer a question, from the file to a list of strings.</summary>
internal abstract class Peer
{
    public static Peer Named(string name, ScaledFile data, Question question) => name switch
    {
        "JsonDocument" => new DocumentPeer(data, question),
        "Utf8JsonReader" => new ReaderPeer(data, question),
        "JsonPath.Net" => new JsonPathNetPeer(data.JsonPaths[question]),
        "plain read" => new PlainRead(),
        _ => throw new ArgumentException($"There is no peer '{name}'."),
    };

    /// <summary>Answers at least twice, and until the time is used up.</summary>
    public object Measure(string file, double seconds, string answerPath)
    {
        List<double> times = [];
        List<string> answer = [];
        for (var total = Stopwatch.StartNew(); times.Count < 2 || total.Elapsed.TotalSeconds < seconds;)
        {
            answer = [];
            GC.Collect();
            var clock = Stopwatch.StartNew();
            Answer(file, answer);
            times.Add(clock.Elapsed.TotalSeconds);
        }

        long peak = Process.GetCurrentProcess().PeakWorkingSet64;
        File.WriteAllLines(answerPath, answer);
        return new { First = times[0], Best = times.Min(), Peak = peak };
    }

    protected abstract void Answer(string file, List<string> answer);
}
