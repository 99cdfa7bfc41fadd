namespace JsonPathTools;

/// <summary>Why a path matched nothing, or an edit failed. None is 0, which a script takes for false.</summary>
public enum JsonPathMissReason
{
    /// <summary>There was no document.</summary>
    EmptyInput = 1,

    /// <summary>The object has no member of that name.</summary>
    NameNotFound,

    /// <summary>The array is too short.</summary>
    IndexOutOfRange,

    /// <summary>The step does not apply to the type of value that stood there, or -Type kept no match.</summary>
    WrongType,

    /// <summary>A filter, wildcard, slice or pattern selected no child.</summary>
    NothingSelected,

    /// <summary>A function, ^ or ~ gave no value.</summary>
    NoResult,

    /// <summary>An edit would put a value or a name where another one is.</summary>
    Conflict,
}
