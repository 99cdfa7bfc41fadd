using JsonPathTools.Paths;
using JsonPathTools.Queries;
using JsonPathTools.Values;

namespace JsonPathTools.Tables;

/// <summary>The plan of a grouped table: its keys, and the totals from which its other columns are made.</summary>
internal sealed class Grouping
{
    public const string CountName = "Count";

    private readonly List<Column> _all;
    private readonly Query _count;

    /// <param name="totals">Null for the count of rows alone. A script gets the group's rows as an array.</param>
    /// <param name="sortBy">A key that is no column but has a list function is computed too, and not shown.</param>
    public Grouping(Column[] keys, Column[]? totals, SortColumn[] sortBy, QueryOptions options)
    {
        _all = [.. keys];
        _count = new Query(JsonPath.Parse("$.count()"), options);
        Keys = new ColumnList(keys);
        string countName = Keys.IndexOf(CountName) < 0 ? CountName : ColumnNames.Numbered(CountName, 2);
        Shown = new ColumnList([.. Keys.AsMembers().Columns, .. (totals ?? [new(countName, _count)]).Select(Plan)]);
        SortBy = Array.ConvertAll(sortBy, key => IsHiddenTotal(key.Source) ? new(Plan(key.Source), key.Descends) : key);
        All = new ColumnList([.. _all]);
        Totals = [.. All.Columns[keys.Length..].Select(TotalOf)];

        Total TotalOf(Column column) =>
            new(new GroupQuery(column.Path?.Path ?? new JsonPath(PathSyntax.Current), options), column.Script);
    }

    public ColumnList Keys { get; }

    public Total[] Totals { get; }

    /// <summary>The keys and then the totals, which are the members of a group's row.</summary>
    public ColumnList All { get; }

    /// <summary>The columns of the table, as they are read from a group's row.</summary>
    public ColumnList Shown { get; }

    /// <summary>The keys of the sort, as they are read from a group's row.</summary>
    public SortColumn[] SortBy { get; }

    /// <summary>The paths that a group's column reads from each row.</summary>
    public static IEnumerable<JsonPath> PathsOf(Column column)
    {
        if (ColumnFormula.TotalsIn(column) is [_, ..] parts)
            return parts.SelectMany(PathsOf);
        if (column.Path is not { Path: var path } || IsCount(column))
            return [];
        return LeadingFilterOf(path) is { } filter
            ? [.. JsonPath.RelativePathsIn(filter.Test), new(PathSyntax.From(path.Syntax.Segments[1..]))]
            : [path];
    }

    // The bare name Count stands for the column that a table without totals has.
    private static bool IsCount(Column column) =>
        column.Name.Equals(CountName, StringComparison.OrdinalIgnoreCase) && column.IsMember;

    private static FilterSelector? LeadingFilterOf(JsonPath path) =>
        path.Syntax.Segments is [SelectorSegment { IsDescendant: false, Selectors: [FilterSelector filter] }, ..]
            ? filter
            : null;

    // In [?ms -gt 500].count() the filter is meant for the rows, not for the members of each.
    private static Column FilteringRows(Column column)
    {
        if (column.Path is not { Path: var path } query
            || LeadingFilterOf(path) is not { Scope: SelectorScope.Children } filter)
        {
            return column;
        }

        var onRows = new SelectorSegment([filter with { Scope = SelectorScope.ElementsOrObject }]);
        JsonPath filtered = path.With(path.Syntax with { Segments = [onRows, .. path.Syntax.Segments[1..]] });
        return column with { Path = new Query(filtered, query.Options) };
    }

    private bool IsHiddenTotal(Column key) => Shown.IndexOf(key.Name) < 0
        && (IsCount(key) || key.Path is { Path.Syntax.Gathers: true } || ColumnFormula.TotalsIn(key) is not []);

    // Adds the totals that a column needs, and gives the column that reads them from a group's row.
    private Column Plan(Column column)
    {
        if (ColumnFormula.TotalsIn(column) is [_, ..] parts)
        {
            Array.ForEach(parts, Add);
            return ColumnFormula.OnTotals(column);
        }

        Add(IsCount(column) ? new Column(column.Name, _count) : column);
        return Column.OfMember(column.Name, QueryOptions.Default);
    }

    private void Add(Column total)
    {
        if (!_all.Exists(known => known.Name == total.Name))
            _all.Add(FilteringRows(total));
    }

    /// <summary>A column whose value comes from all the rows of a group.</summary>
    internal sealed record Total(GroupQuery Query, Func<Node, Node>? Script);
}
