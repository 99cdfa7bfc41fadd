using System.Diagnostics;
using System.Globalization;

namespace JsonPathTools.Tests;

/// <summary>The seeds of a fuzz test: the same few in an ordinary run, and as many as the time allows under `build.ps1 Fuzz`.</summary>
internal static class FuzzSeeds
{
    public static IEnumerable<int> Take(int quickCount)
    {
        int seconds = Setting("JSONPATHTOOLS_FUZZ_SECONDS");
        int first = Setting("JSONPATHTOOLS_FUZZ_SEED");
        var clock = Stopwatch.StartNew();
        for (int count = 0; count < Rounds.Of(quickCount) || clock.Elapsed.TotalSeconds < seconds; count++)
            yield return first + count;
    }

    private static int Setting(string name) => int.Parse(Environment.GetEnvironmentVariable(name) ?? "0", CultureInfo.InvariantCulture);
}
