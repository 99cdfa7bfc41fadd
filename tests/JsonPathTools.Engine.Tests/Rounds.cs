using System.Globalization;

namespace JsonPathTools.Tests;

/// <summary>How many rounds a property test runs. An emulated processor is given only a share of them.</summary>
internal static class Rounds
{
    private static readonly int Percent = int.Parse(
        Environment.GetEnvironmentVariable("JSONPATHTOOLS_ROUNDS_PERCENT") ?? "100", CultureInfo.InvariantCulture);

    public static int Of(int usual) => Math.Max(1, (int)((long)usual * Percent / 100));
}
