using JsonPathTools.Errors;
using JsonPathTools.Values;

namespace JsonPathTools.Tables;

/// <summary>The first pass over rows: notes which fields hold cells, and keeps none of their values.</summary>
internal sealed class ColumnScan(Field root, TableOptions options) : RowWalk(root, options)
{
    private readonly List<Field> _seen = [];

    public void Add(Node row) => WalkRow(row);

    /// <summary>Takes in the scan of later rows, in which nothing was joined.</summary>
    public void Merge(ColumnScan later)
    {
        foreach (Field theirs in later._seen)
        {
            Field field = Adopt(theirs);
            OnCell(field, default, isVacant: !theirs.HasContent);
        }
    }

    /// <summary>The fields that need a column, in the order first seen.</summary>
    public List<Field> Columns() =>
        _seen.FindAll(field => (field.HasContent || !field.IsSpread) && IsTakenApart(field.Parent!));

    protected override void OnCell(Field field, Node value, bool isVacant)
    {
        if (!field.HasCell)
            _seen.Add(field);
        field.HasCell = true;
        field.HasContent |= !isVacant;
    }

    // A later row may yet show that a join lies inside.
    // Until the scan ends, both the object and its members may be columns.
    protected override void OnWholeObject(Field field, Node value)
    {
        OnCell(field, value, isVacant: true);
        if (Options.ExpandAll || Options.Expand.Length > 0)
            WalkMembers(value, field);
    }

    private Field Adopt(Field theirs)
    {
        Limits.EnsureStack();
        Field field = theirs.Parent is null ? Root : Adopt(theirs.Parent).Child(theirs.Name);
        field.IsFlattened |= theirs.IsFlattened;
        return field;
    }

    private bool IsTakenApart(Field field) => field.Parent is null || field.LeadsToJoin || Options.Flatten;
}
