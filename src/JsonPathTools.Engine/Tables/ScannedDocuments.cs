using System.Runtime.CompilerServices;

namespace JsonPathTools.Tables;

/// <summary>
/// Counts the documents of each file that were scanned for columns and have yet to be written. So the second pass
/// leaves out what has been appended to a log since, and the files whose rows are held.
/// </summary>
internal sealed class ScannedDocuments
{
    private readonly Dictionary<string, StrongBox<long>> _counts = [];
    private (string? File, StrongBox<long> Count)? _recent;
    private long _total;

    public bool IsEmpty => _total == 0;

    public void Add(string? file, long count)
    {
        CountOf(file).Value += count;
        _total += count;
    }

    public bool HasAnyOf(string? file) => CountOf(file).Value > 0;

    public void Remove(string? file, long count) => Add(file, -Math.Min(count, CountOf(file).Value));

    private StrongBox<long> CountOf(string? file)
    {
        if (_recent is { } recent && ReferenceEquals(recent.File, file))
            return recent.Count;
        if (!_counts.TryGetValue(file ?? "", out StrongBox<long>? count))
            _counts[file ?? ""] = count = new StrongBox<long>();
        _recent = (file, count);
        return count;
    }
}
