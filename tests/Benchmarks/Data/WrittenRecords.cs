using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace JsonPathTools.Benchmarks.Data;

/// <summary>Sums up the log records that a contender wrote, as their count and a hash, in their order.</summary>
internal static class WrittenRecords
{
    public static string Digest(string path, bool isCsv)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        long count = 0;
        foreach (string line in File.ReadLines(path).Skip(isCsv ? 1 : 0))
        {
            hash.AppendData(Encoding.UTF8.GetBytes((isCsv ? line.Replace("\"", "") : FieldsOf(line)) + "\n"));
            count++;
        }

        return $"{count} records, {Convert.ToHexString(hash.GetHashAndReset(), 0, 4)}";
    }

    // All but the time, which DuckDB respells.
    private static string FieldsOf(string line)
    {
        using var record = JsonDocument.Parse(line);
        return string.Join('\t', record.RootElement.EnumerateObject().Select(
            member => member.NameEquals("time") ? member.Name : $"{member.Name}={member.Value}"));
    }
}
