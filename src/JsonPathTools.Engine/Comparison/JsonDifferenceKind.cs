namespace JsonPathTools;

/// <summary>How the input departs from the reference at one place.</summary>
public enum JsonDifferenceKind
{
    /// <summary>Only the input has the value.</summary>
    Added,

    /// <summary>Only the reference has the value.</summary>
    Removed,

    /// <summary>Both have a value, and they differ.</summary>
    Changed,
}
