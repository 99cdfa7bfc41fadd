using System.Runtime.CompilerServices;
using JsonPathTools.Queries;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Tables;

/// <summary>Adds each row to the totals of its group, and keeps nothing else of it.</summary>
internal sealed class GroupedRows(TableOptions options, Grouping plan, ITableListener listener) : RowStage
{
    private readonly GroupIndex _index = new();
    private readonly Node[] _keys = new Node[plan.Keys.Columns.Length];
    private readonly Evaluation _run = GroupQuery.CreateRun(options.Cancellation);

    [MethodImpl(Hot.Path)]
    public override bool Add(in Row row)
    {
        plan.Keys.Fill(row, _keys, listener);
        Group group = _index.Find(_keys) ?? _index.Add(_keys, StartTotals());
        for (int i = 0; i < group.Totals.Length; i++)
            plan.Totals[i].Query.Add(group.Totals[i], row.Match, _run);
        return true;
    }

    public override RowStage? Fork(ITableListener listener) => new GroupedRows(options, plan, listener);

    [MethodImpl(Hot.Path)]
    public override void Join(RowStage fork)
    {
        foreach (Group later in ((GroupedRows)fork)._index.Groups)
        {
            if (_index.Find(later) is not { } group)
            {
                _index.Add(later);
                continue;
            }

            for (int i = 0; i < group.Totals.Length; i++)
                group.Totals[i].Merge(later.Totals[i], _run);
        }
    }

    public override Gathered Finish()
    {
        TableOptions remaining = options with { Grouping = null, Columns = plan.Shown, Observers = [] };

        // Only flattening and expanding read the rows twice. Otherwise each can go as soon as it is written.
        IEnumerable<Row> rows = _index.Groups.Select(RowOf);
        return new Gathered(options.FindsColumns ? rows.ToList() : rows, remaining);
    }

    private Accumulator[] StartTotals()
    {
        var totals = new Accumulator[plan.Totals.Length];
        for (int i = 0; i < totals.Length; i++)
            totals[i] = plan.Totals[i].Query.Start(_run);
        return totals;
    }

    private Row RowOf(Group group)
    {
        options.Cancellation.ThrowIfCancellationRequested();
        var cells = new Node[plan.All.Columns.Length];
        group.Keys.CopyTo(cells, 0);
        for (int i = 0; i < plan.Totals.Length; i++)
        {
            Node value = plan.Totals[i].Query.Finish(group.Totals[i], _run);
            value = plan.Totals[i].Script?.Invoke(value) ?? value;
            cells[group.Keys.Length + i] = value.Exists ? value : ComputedValue.Null;
        }

        return new Row(new Match(plan.All.ObjectOf(cells)), ComputedValue.Null);
    }
}
