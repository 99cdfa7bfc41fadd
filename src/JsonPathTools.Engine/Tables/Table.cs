using JsonPathTools.Errors;
using JsonPathTools.Paths;
using JsonPathTools.Queries;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Tables;

/// <summary>Rows with uniform columns: rows are scanned, then the columns are fixed, then rows are written.</summary>
internal sealed class Table
{
    private readonly Field _root = new(null, "");
    private readonly List<Field> _matched = [];
    private readonly TableOptions _options;
    private readonly ITableWriter _writer;
    private readonly Action<Query, Node> _onMiss;
    private readonly ColumnScan _scan;
    private RowBuilder? _builder;
    private long _wanted;

    public Table(TableOptions options, ITableWriter writer, Action<Query, Node> onMiss)
    {
        _options = options;
        _writer = writer;
        _onMiss = onMiss;
        _wanted = options.First;
        _scan = new ColumnScan(_root, options);
        foreach (Query path in options.Expand)
            FieldNamedBy(path.Path.Syntax).Request();
    }

    public bool HasColumns => _builder is not null;

    public bool IsFull => _wanted == 0;

    public void Scan(Node row, Header? header)
    {
        try
        {
            _scan.Add(Shape(row, header));
        }
        catch (LimitExceededException)
        {
            // Writing the row meets the same limit, and reports it in its place among the rows.
        }
    }

    public void FixColumns()
    {
        List<Field> columns = _scan.Columns();
        for (int i = 0; i < columns.Count; i++)
            columns[i].Column = i;
        _builder = new RowBuilder(_root, _options, columns.Count, _writer);
        _writer.WriteColumns(ColumnNames.Of(columns, _options.Qualify, _writer.AllowsName));
    }

    public void Write(Node row, Header? header)
    {
        if (IsFull)
            return;

        // The error is reported outside the catch block, which runs on top of a stack that may be exhausted.
        LimitExceededException failure;
        try
        {
            _wanted -= _builder!.Write(Shape(row, header), _wanted);
            return;
        }
        catch (LimitExceededException error)
        {
            failure = error;
        }

        _writer.ReportError(failure);
    }

    private Node Shape(Node row, Header? header)
    {
        row = header?.Name(row) ?? row;
        row = _options.Columns?.Select(row, _onMiss) ?? row;
        if (_options.Expand.Length > 0)
            RequestMatchedArrays(row);
        return row;
    }

    // A match counts for its own row only. Otherwise a later row would change how an earlier one is walked, after it was scanned.
    private void RequestMatchedArrays(Node row)
    {
        _matched.ForEach(field => field.WithdrawRequest());
        _matched.Clear();
        foreach (Query path in _options.Expand)
        {
            List<Match> matches = path.FindAll(row, withLocations: true);
            if (matches.Count == 0)
                _onMiss(path, row);
            foreach (Match match in matches)
            {
                if (match.Location is not { IsInDocument: true } location || match.Node.Type != JsonType.Array)
                    continue;
                _matched.Add(FieldAt(location));
                _matched[^1].Request();
            }
        }
    }

    // Reading the names off the path lets orders.lines mean orders[*].lines, as the column names suggest, and holds for rows that lack the array.
    private Field FieldNamedBy(PathSyntax path)
    {
        Field field = _root;
        foreach (Segment segment in path.Segments)
        {
            if (segment is SelectorSegment { IsDescendant: false, Selectors: [NameSelector selector] })
                field = field.Child(selector.Name);
            else if (field == _root || segment is not SelectorSegment { IsDescendant: false, Selectors: [WildcardSelector] })
                break;
        }

        return field;
    }

    private Field FieldAt(Location location)
    {
        if (location.Parent is null)
            return _root;

        Limits.EnsureStack();
        Field parent = FieldAt(location.Parent);
        if (location.Child.IsMember)
            return parent.Child(location.Child.Name.GetString());

        // Only the elements of the row itself have fields of their own.
        return parent == _root ? parent.Child(location.Child.Index) : parent;
    }
}
