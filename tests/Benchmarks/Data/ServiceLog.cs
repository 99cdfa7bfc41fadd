using System.Globalization;
using System.IO.Compression;
using System.Text.Unicode;

namespace JsonPathTools.Benchmarks.Data;

internal enum LogForm
{
    Lines,
    Gzip,
    Array,

    /// <summary>A folder of files, each <c>{"Records":[...]}</c>, as cloud audit logs are.</summary>
    Files,
}

/// <summary>A web service's log of records of about 266 bytes, and its true answers. Always the same.</summary>
internal sealed class ServiceLog
{
    private const int RecordsInAFile = 40, Hosts = 40;

    private static readonly DateTime s_start = new(2026, 3, 1, 0, 0, 0, DateTimeKind.Utc);
    private static readonly string[] s_methods = ["GET", "GET", "POST", "PUT"];
    private static readonly string[] s_roles =
        ["", "", "\"read\"", "\"admin\"", "\"read\",\"write\"", "\"write\",\"admin\""];

    private static readonly string[] s_messages =
    [
        "request served", "cache miss", "upstream said \\\"busy\\\"", "Timeout after retry", "größe exceeded",
        "C:\\\\temp is full",
    ];

    private readonly Random _random = new(7);
    private readonly PriorityQueue<long, double> _slowest = new();
    private readonly byte[] _record = new byte[1024];
    private readonly long[] _changed;

    private ServiceLog(long count, int changes) =>
        _changed = [.. Enumerable.Range(1, changes).Select(change => change * count / (changes + 1))];

    public long Count { get; private set; }

    /// <summary>How many records have the level "error" and more than 1000 ms.</summary>
    public long SlowErrors { get; private set; }

    public long Errors { get; private set; }

    /// <summary>The ids of the ten records with the most ms, slowest first.</summary>
    public IEnumerable<long> Slowest =>
        _slowest.UnorderedItems.OrderByDescending(item => item.Priority).Select(item => item.Element);

    /// <param name="changes">In how many records, spread evenly, the status differs from the usual log's.</param>
    public static ServiceLog Write(string path, LogForm form, long count, int changes)
    {
        var log = new ServiceLog(count, changes);
        if (form == LogForm.Files)
        {
            Directory.CreateDirectory(path);
            while (log.Count < count)
            {
                using FileStream part = File.Create(Path.Join(path, $"{log.Count / RecordsInAFile:d5}.json"));
                log.WriteRecords(part, RecordsInAFile, "{\"Records\":["u8, ","u8, "]}"u8);
            }

            return log;
        }

        using FileStream file = File.Create(path);
        using Stream stored = form == LogForm.Gzip ? new GZipStream(file, CompressionLevel.Optimal) : file;
        using var buffered = new BufferedStream(stored, 1 << 20);
        if (form == LogForm.Array)
            log.WriteRecords(buffered, count, "[\n"u8, ",\n"u8, "\n]\n"u8);
        else
            log.WriteRecords(buffered, count, [], "\n"u8, "\n"u8);
        return log;
    }

    private void WriteRecords(
        Stream stream, long count, ReadOnlySpan<byte> head, ReadOnlySpan<byte> separator, ReadOnlySpan<byte> tail)
    {
        for (long written = 0; written < count; written++)
        {
            stream.Write(written == 0 ? head : separator);
            stream.Write(NextRecord());
        }

        stream.Write(tail);
    }

    private ReadOnlySpan<byte> NextRecord()
    {
        long id = Count++;
        string level = _random.Next(100) switch { < 85 => "info", < 95 => "warn", _ => "error" };
        int status = _random.Next(10) switch { 0 => 404, 1 => 500, _ => 200 };
        if (_changed.Contains(id))
            status++;
        double ms = NextDuration();
        Tally(id, level, ms);

        string time = s_start.AddMilliseconds(id * 250).ToString("O", CultureInfo.InvariantCulture);
        Utf8.TryWrite(
            _record,
            CultureInfo.InvariantCulture,
            $"{{\"id\":{id},\"time\":\"{time.AsSpan(0, "2026-03-01T00:00:00.000".Length)}Z\",\"level\":\"{level}\","
            + $"\"host\":\"web{_random.Next(Hosts):d2}\",\"http\":{{\"method\":\"{Pick(s_methods)}\","
            + $"\"path\":\"/api/v1/items/{_random.Next(100_000)}\",\"status\":{status}}},\"ms\":{ms},"
            + $"\"user\":{{\"id\":{_random.Next(50_000)},\"roles\":[{Pick(s_roles)}]}},"
            + $"\"message\":\"{Pick(s_messages)}\",\"trace\":\"{_random.NextInt64():x16}{_random.NextInt64():x16}\"}}",
            out int length);
        return _record.AsSpan(0, length);
    }

    // Log-normal around 55 ms. Never a whole number, which the contenders would spell in different ways.
    private double NextDuration()
    {
        double radius = Math.Sqrt(-2 * Math.Log(1 - _random.NextDouble()));
        long microseconds = (long)(1000 * Math.Exp(4 + (radius * Math.Cos(Math.Tau * _random.NextDouble()))));
        return (microseconds % 1000 == 0 ? microseconds + 1 : microseconds) / 1000.0;
    }

    private void Tally(long id, string level, double ms)
    {
        Errors += level == "error" ? 1 : 0;
        SlowErrors += level == "error" && ms > 1000 ? 1 : 0;
        if (_slowest.Count < 10)
            _slowest.Enqueue(id, ms);
        else
            _slowest.EnqueueDequeue(id, ms);
    }

    private string Pick(string[] choices) => choices[_random.Next(choices.Length)];
}
