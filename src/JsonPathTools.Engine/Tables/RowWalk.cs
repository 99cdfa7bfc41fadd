using JsonPathTools.Errors;
using JsonPathTools.Values;

namespace JsonPathTools.Tables;

/// <summary>
/// Takes a row apart into cells and joined elements. Finding the columns and filling them are one walk, so they agree.
/// </summary>
internal abstract class RowWalk(Field root, TableOptions options)
{
    public const string ScalarColumn = "Value";

    protected TableOptions Options { get; } = options;

    protected Field Root => root;

    protected void WalkRow(Node row)
    {
        Options.Cancellation.ThrowIfCancellationRequested();
        JsonType type = row.Type;
        if (type == JsonType.Object)
            WalkMembers(row, root);
        else if (type == JsonType.Array)
            WalkElements(row, root, long.MaxValue);
        else if (type != JsonType.Null)
            OnCell(root.Child(ScalarColumn), row, isVacant: false);
    }

    /// <param name="isVacant">Whether the value is null or an empty container.</param>
    protected abstract void OnCell(Field field, Node value, bool isVacant);

    /// <summary>An object that is not to be flattened, and is not known to hold a join.</summary>
    protected virtual void OnWholeObject(Field field, Node value) => OnCell(field, value, isVacant: false);

    protected virtual void OnJoinedElement(Field field, Node element) => WalkUnjoined(element, element.Type, field);

    /// <summary>Returns whether there were any.</summary>
    protected bool WalkMembers(Node value, Field field)
    {
        Limits.EnsureStack();
        int number = NameIndex.Start;
        foreach (Child member in value.Children)
            Walk(member.Value, field.Child(member.Name, ref number));
        return number != NameIndex.Start;
    }

    private static bool HoldsObject(Node array)
    {
        foreach (Child element in array.Children)
        {
            if (element.Value.Type == JsonType.Object)
                return true;
        }

        return false;
    }

    private void Walk(Node value, Field field)
    {
        Options.Cancellation.ThrowIfCancellationRequested();
        JsonType type = value.Type;
        if (type == JsonType.Array && (field.IsRequested || (Options.ExpandAll && HoldsObject(value))))
            Join(value, field);
        else
            WalkUnjoined(value, type, field);
    }

    private void Join(Node array, Field field)
    {
        field.MarkJoined();
        foreach (Child element in array.Children)
        {
            Options.Cancellation.ThrowIfCancellationRequested();
            OnJoinedElement(field, element.Value);
        }
    }

    private void WalkUnjoined(Node value, JsonType type, Field field)
    {
        if (type == JsonType.Array)
            WalkArray(value, field);
        else if (type != JsonType.Object)
            OnCell(field, value, isVacant: type == JsonType.Null);
        else if (!Options.Flatten && !field.LeadsToJoin)
            OnWholeObject(field, value);
        else if (WalkMembers(value, field))
            field.IsFlattened = true;
        else
            OnCell(field, value, isVacant: true);
    }

    // An array with more elements than get columns also stays whole, so that nothing is lost.
    private void WalkArray(Node array, Field field)
    {
        if (!array.TryGetElement(0, out _))
        {
            OnCell(field, array, isVacant: true);
            return;
        }

        field.IsFlattened |= Options.FlattenArray > 0;
        if (Options.FlattenArray == 0 || !WalkElements(array, field, Options.FlattenArray))
            OnCell(field, array, isVacant: false);
    }

    /// <summary>Returns whether that was all of them.</summary>
    private bool WalkElements(Node array, Field field, long count)
    {
        Limits.EnsureStack();
        foreach (Child element in array.Children)
        {
            if (element.Index == count)
                return false;
            Walk(element.Value, field.Child(element.Index));
        }

        return true;
    }
}
