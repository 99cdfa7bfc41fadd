namespace JsonPathTools.Paths;

/// <summary>The functions that follow a path, each spelled as its name in lower case.</summary>
internal enum PathFunction
{
    // On each match.
    Length,
    Keys,
    Type,
    Json,
    Split,
    Replace,
    Concat,
    Append,

    // On each match, and only in jsonpath-ng's backquotes.
    Sub,
    Str,

    // On a list; Count is the first of these.
    Count,
    Min,
    Max,
    Sum,
    Avg,
    StdDev,
    First,
    Last,
    Index,
    Distinct,
    Reverse,
    Join,
    Sort,
}
