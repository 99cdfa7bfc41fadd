using JsonPathTools.Errors;
using JsonPathTools.Paths;
using JsonPathTools.Queries;
using JsonPathTools.Tables;
using JsonPathTools.Values;

namespace JsonPathTools.Hints;

/// <summary>Looks at the first rows for columns that are valid, and cannot give what was meant.</summary>
internal sealed class ColumnSlips : RecordObserver
{
    private const int SampledRows = 64;

    private readonly List<Suspect> _suspects;
    private volatile int _rows;

    public ColumnSlips(TableOptions options)
    {
        Column[] chosen = options.Columns?.Columns ?? [];
        IEnumerable<Suspect?> suspects = options.Grouping is { } groups
            ? groups.All.Columns.Skip(groups.Keys.Columns.Length).Select(SuspectOfTotal)
            : [.. chosen.Select(SuspectOfColumn), SuspectOfProperty(chosen)];
        _suspects = [.. suspects.OfType<Suspect>()];
    }

    public bool HasSuspects => _suspects.Count > 0;

    public string? Warning => _suspects.Find(suspect => suspect.Warning is not null)?.Warning;

    public override void Observe(Node record, bool hasPassed = true)
    {
        if (_rows >= SampledRows)
            return;
        lock (_suspects)
        {
            _rows++;
            foreach (Suspect suspect in _suspects)
                suspect.Examine(record);
        }
    }

    private static Suspect? SuspectOfColumn(Column column) => column.Path is null
        ? null
        : Suspect.OfLoneValue(
            column.Path,
            _ => $"Without -GroupBy, the column {NameOf(column)} takes each row by itself. "
                + "For one total, make all the rows one group: -GroupBy 'type()'");

    // Alone, @{ n = 'IP'; e = 'address.ip' } is a dictionary of the two columns n and e.
    private static Suspect? SuspectOfProperty(Column[] columns)
    {
        Column? name = Array.Find(columns, column => column.Name.ToLowerInvariant() is "n" or "name" or "l" or "label");
        Column? value = Array.Find(columns, column => column.Name.ToLowerInvariant() is "e" or "expression");
        if (columns.Length != 2 || name is not { Path: { } label, IsMember: false } || value?.Path is not { } path)
            return null;

        string meant = Fix.Quote(Printable.Of($"{label.Path.Source}:{path.Path.Source}"));
        string warning = $"A dictionary of paths gives a column for each entry, here {NameOf(name)} and "
            + $"{NameOf(value)}. For one column, try: {meant}";
        return new Suspect(label, length: 0, row => label.TryFindFirst(row, out _) ? null : warning);
    }

    private static Suspect? SuspectOfTotal(Column column)
    {
        if (column.Path is not { Path.Syntax.Segments: var segments } path)
            return null;

        int index = Array.FindIndex(segments, segment => segment.Gathers);
        if (index < 0 || segments[index] is not CallSegment { Function.TakesNumbers: true } call)
            return null;
        return new Suspect(path, index, value => value.Type == JsonType.String ? WarningFor(value) : null);

        string WarningFor(Node text)
        {
            string finding =
                $"The column {NameOf(column)} is given text, and {call.Function.Name}() takes only numbers.";
            if (ListSlips.StepsForText(call, text) is not { } steps)
                return finding;
            Segment[] mended = [.. segments[..index], .. steps, .. segments[(index + 1)..]];
            return finding + Proposal.Offer(path.Path, path.Path.Syntax with { Segments = mended });
        }
    }

    private static string NameOf(Column column) => $"'{Printable.Of(column.Name, 80)}'";
}
