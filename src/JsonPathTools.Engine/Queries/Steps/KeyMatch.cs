namespace JsonPathTools;

/// <summary>How a name in a path is compared with the names in a document. An exact name always wins.</summary>
public enum KeyMatch
{
    Exact,

    IgnoreCase,

    /// <summary>Ignores case, and everything but letters and digits.</summary>
    Similar,
}
