using JsonPathTools.Paths;
using JsonPathTools.Queries;
using JsonPathTools.Values;

namespace JsonPathTools.Tables;

/// <summary>The plan of a grouped table: its keys, and a total for each of its other columns.</summary>
internal sealed class Grouping
{
    public const string CountName = "Count";

    /// <param name="totals">Null for the count of rows alone. A script gets the group's rows as an array.</param>
    /// <param name="sortBy">A key that is no column but has a list function is computed too, and not shown.</param>
    public Grouping(Column[] keys, Column[]? totals, SortColumn[] sortBy, QueryOptions options)
    {
        Keys = new ColumnList(keys);
        var count = new Query(JsonPath.Parse("$.count()"), options);
        string countName = Keys.IndexOf(CountName) < 0 ? CountName : ColumnNames.Numbered(CountName, 2);
        Column[] shown = [.. keys, .. (totals ?? [new Column(countName, count)]).Select(Counting)];
        Shown = new ColumnList(shown).AsMembers();

        IEnumerable<Column> hidden = sortBy
            .Select(key => Counting(key.Source))
            .Where(key => Shown.IndexOf(key.Name) < 0 && Gathers(key))
            .DistinctBy(key => key.Name, StringComparer.OrdinalIgnoreCase);
        All = new ColumnList([.. shown, .. hidden]);
        Totals = [.. All.Columns[keys.Length..].Select(TotalOf)];

        Total TotalOf(Column column) =>
            new(new GroupQuery(column.Path?.Path ?? new JsonPath(PathSyntax.Current), options), column.Script);

        // The bare name Count stands for the column that a table without totals has.
        Column Counting(Column column) =>
            column.Name.Equals(CountName, StringComparison.OrdinalIgnoreCase)
            && column.Path?.Path.Syntax.Segments is [SelectorSegment { Selectors: [NameSelector name] }]
            && name.Name == column.Name
                ? new Column(column.Name, count)
                : column;
    }

    public ColumnList Keys { get; }

    public Total[] Totals { get; }

    /// <summary>The keys and then the totals.</summary>
    public ColumnList All { get; }

    /// <summary>The columns of the table, as members of a group's row.</summary>
    public ColumnList Shown { get; }

    private static bool Gathers(Column column) =>
        column.Path is { } path && Array.Exists(path.Path.Syntax.Segments, segment => segment.Gathers);

    /// <summary>A column whose value comes from all the rows of a group.</summary>
    internal sealed record Total(GroupQuery Query, Func<Node, Node>? Script);
}
