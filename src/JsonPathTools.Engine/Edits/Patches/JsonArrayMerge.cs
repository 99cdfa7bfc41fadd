namespace JsonPathTools;

/// <summary>What Merge-Json does where both the document and the patch have an array.</summary>
public enum JsonArrayMerge
{
    /// <summary>The patch's array takes the place of the document's, as in RFC 7396.</summary>
    Replace,

    /// <summary>The patch's elements follow the document's.</summary>
    Append,

    /// <summary>The same, without those that the array has already.</summary>
    Union,
}
