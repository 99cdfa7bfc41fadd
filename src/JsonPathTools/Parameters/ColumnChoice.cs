using JsonPathTools.Errors;
using JsonPathTools.Paths;
using JsonPathTools.Queries;
using JsonPathTools.Tables;

namespace JsonPathTools.Parameters;

/// <summary>Puts the columns of -PathColumn, -GroupBy and -Column together, and refuses those that clash.</summary>
internal sealed class ColumnChoice
{
    private readonly Column[]? _keys;
    private readonly Column[]? _chosen;

    /// <param name="keys">Null without -GroupBy, as <paramref name="chosen"/> is without -Column.</param>
    public ColumnChoice(Column[]? keys, Column[]? chosen, string? pathColumn)
    {
        // The file is the first key of a group. Naming it again, or a key among the columns as SQL does, is harmless.
        Column[] file = pathColumn is null ? [] : [new Column(pathColumn)];
        _keys = keys is null ? null : [.. file, .. Without(file, keys)];
        _chosen = chosen is null ? null : _keys is null ? [.. file, .. Without(file, chosen)] : Without(_keys, chosen);
    }

    private IEnumerable<Column> All => [.. _keys ?? [], .. _chosen ?? []];

    public bool Has(string name) => All.Any(column => IsNamed(column, name));

    /// <summary>Why -Where cannot read this name, if it is that of a column which the table computes.</summary>
    public string? ExplainInWhere(string name)
    {
        bool isComputed = All.Any(column => column.Name == name && !column.IsMember) || IsCount(name);
        return isComputed
            ? "-Where tests the records, before any column is made. To test a column, pipe the rows to Where-Object."
            : null;
    }

    public TableOptions ApplyTo(TableOptions options, QueryOptions queries)
    {
        // A key of the sort may be a column's name, in any case. Flattening makes names that no row has.
        IEnumerable<Column> order = options.SortBy.Select(key => key.Source).Where(key => !Has(key.Name));
        QueryOptions inAnyCase = queries with { KeyMatch = KeyMatch.IgnoreCase };
        RecordObserver?[] observers =
        [
            Watch("-GroupBy", _keys?.SelectMany(PathOf) ?? [], queries),
            Watch("-Column", _chosen?.SelectMany(PathsOf) ?? [], queries),
            Watch("-SortBy", options.FindsColumns ? [] : order.SelectMany(PathsOf), inAnyCase),
        ];
        options = options with { Observers = [.. observers.OfType<RecordObserver>()] };
        if (_keys is null && _chosen is null)
            return options;

        options = options with { Expand = Array.ConvertAll(options.Expand, InColumn) };
        if (_keys is null)
            return options with { Columns = new ColumnList(_chosen!) };
        var grouping = new Grouping(_keys, _chosen, options.SortBy, queries);
        return options with { Grouping = grouping, SortBy = grouping.SortBy };
    }

    private static RecordObserver? Watch(string parameter, IEnumerable<JsonPath> read, QueryOptions options)
    {
        JsonPath[] paths = [.. read];
        return paths is [] ? null : options.Observer?.WatchNames(parameter, paths, options);
    }

    private static IEnumerable<JsonPath> PathOf(Column column) => column.Path is null ? [] : [column.Path.Path];

    private IEnumerable<JsonPath> PathsOf(Column column) => _keys is null ? PathOf(column) : Grouping.PathsOf(column);

    private bool IsCount(string name) =>
        _keys is not null && name.Equals(Grouping.CountName, StringComparison.OrdinalIgnoreCase);

    private static bool IsNamed(Column column, string name) =>
        column.Name.Equals(name, StringComparison.OrdinalIgnoreCase);

    private static bool Repeats(Column column, Column namesake) =>
        column.Path is { Path: var path } && (path == namesake.Path?.Path || path.Source == column.Name);

    private static Column[] Without(Column[] earlier, Column[] columns)
    {
        List<Column> others = [];
        foreach (Column column in columns)
        {
            if (Array.Find(earlier, each => IsNamed(each, column.Name)) is not { } namesake)
            {
                others.Add(column);
            }
            else if (!Repeats(column, namesake))
            {
                throw new UsageException(
                    $"Two columns are named '{Printable.Of(column.Name, 80)}'. Letter case does not count.");
            }
        }

        return [.. others];
    }

    // An expansion starts with the name of a column, or is one that is named as a path, such as user.roles.
    private Query InColumn(Query expansion)
    {
        if (All.FirstOrDefault(column => IsNamed(column, expansion.Path.Source ?? "")) is { } named)
            return Column.OfMember(named.Name, expansion.Options).Path!;
        if (expansion.Path.Syntax.Segments is not [SelectorSegment { IsDescendant: false } first, ..]
            || first.Selectors is not [NameSelector { Name: var name }]
            || Has(name))
        {
            return expansion;
        }

        throw new UsageException(
            "-Expand joins the arrays in the columns that -Column chose, "
            + $"and none is named '{Printable.Of(name, 80)}'. "
            + "Add that column, or pipe the expanded rows to Select-Object.");
    }
}
