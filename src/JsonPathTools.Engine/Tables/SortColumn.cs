using System.Runtime.CompilerServices;
using JsonPathTools.Queries;
using JsonPathTools.Values;

namespace JsonPathTools.Tables;

/// <summary>One key of a sort: the name of a column, or else what its source gives for the row.</summary>
internal sealed record SortColumn(Column Source, bool Descends)
{
    private readonly Column _member =
        Column.OfMember(Source.Name, QueryOptions.Default with { KeyMatch = KeyMatch.IgnoreCase });

    public string Name => Source.Name;

    /// <summary>
    /// Where rows make their own columns, the name is also that of a member, in any case, or that of a scalar's column.
    /// </summary>
    [MethodImpl(Hot.Path)]
    public Node ValueIn(in Row row)
    {
        Node value = Source.ValueIn(row);
        if (value.Exists || Source.Path is null)
            return value;
        if (row.Node.IsContainer)
            return _member.ValueIn(row);
        return Name.Equals(RowWalk.ScalarColumn, StringComparison.OrdinalIgnoreCase) ? row.Node : default;
    }
}

/// <summary>Finds out which keys of a sort no row has. Rows in their old order would pass for sorted.</summary>
internal sealed class SortKeyWatch(SortColumn[] order, ITableListener listener)
{
    private readonly bool[] _isFound = new bool[order.Length];
    private readonly bool[] _isMissed = new bool[order.Length];

    /// <summary>Gives the key to sort by, in which a missing value is null, as its cell would be.</summary>
    [MethodImpl(Hot.Inline)]
    public Node Note(int key, Node value)
    {
        (value.Exists ? _isFound : _isMissed)[key] = true;
        return value.Exists ? value : ComputedValue.Null;
    }

    public void Merge(SortKeyWatch later)
    {
        for (int key = 0; key < order.Length; key++)
        {
            _isFound[key] |= later._isFound[key];
            _isMissed[key] |= later._isMissed[key];
        }
    }

    public void Finish()
    {
        for (int key = 0; key < order.Length; key++)
        {
            if (_isMissed[key] && !_isFound[key])
                listener.OnUnknownSortKey(order[key].Name);
        }
    }
}
