using JsonPathTools.Errors;
using JsonPathTools.Functions;
using JsonPathTools.Paths;
using JsonPathTools.Queries;
using JsonPathTools.Tables;
using JsonPathTools.Values;

namespace JsonPathTools.Hints;

/// <summary>Looks at the first rows for totals that are valid, and cannot give what was meant.</summary>
internal sealed class ColumnSlips : RecordObserver
{
    private const int SampledRows = 64;

    private readonly List<Suspect> _suspects;
    private volatile int _rows;

    public ColumnSlips(TableOptions options)
    {
        IEnumerable<Suspect?> suspects = options.Grouping is { } groups
            ? groups.All.Columns.Skip(groups.Keys.Columns.Length).Select(SuspectOfTotal)
            : options.Columns?.Columns.Select(SuspectOfColumn) ?? [];
        _suspects = [.. suspects.OfType<Suspect>()];
    }

    public bool HasSuspects => _suspects.Count > 0;

    public string? Warning => _suspects.Find(suspect => suspect is { IsShown: true, IsCleared: false })?.Warning;

    public override void Observe(Node record, bool hasPassed = true)
    {
        if (_rows >= SampledRows)
            return;
        lock (_suspects)
        {
            _rows++;
            _suspects.ForEach(suspect => suspect.Examine(record));
        }
    }

    private static Suspect? SuspectOfColumn(Column column) =>
        column.Path is { Path.Syntax.Segments: [CallSegment { Function.Name: "count" }] } path
            ? new Suspect(
                PartOf(path, 0),
                JsonType.Object,
                $"Without -GroupBy, the column {NameOf(column)} counts each row by itself. "
                + "For the number of all rows, use: Get-JsonValue 'count()' -Collect")
            : null;

    private static Suspect? SuspectOfTotal(Column column)
    {
        if (column.Path is not { Path.Syntax.Segments: var segments } path)
            return null;

        int call = Array.FindIndex(segments, segment => segment.Gathers);
        if (call >= 0)
        {
            return segments[call] is CallSegment { Function: { IsNumeric: true, Name: var name } }
                ? SuspectOfText(column, PartOf(path, call), name)
                : null;
        }

        // Measure-Object's words, or a function without its parentheses.
        if (segments is not [_, .., SelectorSegment { Selectors: [NameSelector last] }])
            return null;
        string word = last.Name.ToLowerInvariant();
        word = word switch { "average" => "avg", "maximum" or "minimum" => word[..3], _ => word };
        if (FunctionTable.Find(word) is not { TakesList: true })
            return null;
        Query values = PartOf(path, segments.Length - 1);
        string advice = $"The column {NameOf(column)} reads a member of a number. Try: '{Shown(values)}.{word}()'";
        return new Suspect(values, JsonType.Number, advice);
    }

    private static Suspect SuspectOfText(Column column, Query values, string function)
    {
        string path = Shown(values);
        string ofText = function is "min" or "max"
            ? $" For timestamps or other text, try: '{path}.sort().{(function == "min" ? "first" : "last")}()'"
            : "";
        return new Suspect(
            values,
            JsonType.String,
            $"The column {NameOf(column)} is given text, and {function}() takes only numbers. "
            + $"For digits in text, try: '{path}.number().{function}()'{(ofText == "" ? "" : ".")}{ofText}");
    }

    private static string NameOf(Column column) => $"'{Printable.Of(column.Name, 80)}'";

    private static string Shown(Query path) =>
        Printable.Of(path.Path.ToString() is ['$', '.', not '.', ..] text ? text[2..] : path.Path.ToString())
            .Replace("'", "''");

    private static Query PartOf(Query path, int length) =>
        new(new JsonPath(path.Path.Syntax with { Segments = path.Path.Syntax.Segments[..length] }), path.Options);

    /// <summary>The warning holds if the path finds values, and all are of this type or null.</summary>
    private sealed class Suspect(Query values, JsonType type, string warning)
    {
        public string Warning => warning;

        public bool IsShown { get; private set; }

        public bool IsCleared { get; private set; }

        public void Examine(Node row)
        {
            if (!values.TryFindFirst(row, out Node value) || value.Type == JsonType.Null)
                return;
            IsShown |= value.Type == type;
            IsCleared |= value.Type != type;
        }
    }
}
