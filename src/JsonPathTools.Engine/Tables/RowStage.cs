namespace JsonPathTools.Tables;

/// <summary>
/// What becomes of rows. A stage either writes them, or gathers them all, as grouping and sorting must, and then hands
/// its own rows to the next.
/// </summary>
internal abstract class RowStage
{
    /// <summary>Whether all the rows that are wanted have been written.</summary>
    public virtual bool IsFull => false;

    /// <summary>Returns whether more rows of this document are wanted.</summary>
    public abstract bool Add(in Row row);

    /// <summary>An empty stage for a run of rows on another thread; null if rows must come one by one.</summary>
    public virtual RowStage? Fork(ITableListener listener) => null;

    /// <summary>Takes in a fork, whose rows follow those so far.</summary>
    public virtual void Join(RowStage fork)
    {
    }

    /// <summary>After the last row. A stage that gathers gives its rows, and what is left to do with them.</summary>
    public abstract Gathered? Finish();
}

/// <param name="Rows">They can be enumerated twice, without side effects.</param>
internal sealed record Gathered(IEnumerable<Row> Rows, TableOptions Remaining);
