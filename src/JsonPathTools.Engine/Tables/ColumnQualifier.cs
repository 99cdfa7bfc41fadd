namespace JsonPathTools;

/// <summary>How much of its path names a column that comes from an expanded array.</summary>
public enum ColumnQualifier
{
    /// <summary>The path inside the element: <c>sku</c>.</summary>
    None,

    /// <summary>The array's name too: <c>lines.sku</c>.</summary>
    Parent,

    /// <summary>The whole path from the row: <c>orders.lines.sku</c>.</summary>
    Full,
}
