namespace JsonPathTools.Paths;

/// <summary>The five functions of RFC 9535, which stand before their arguments in a filter.</summary>
internal enum FilterFunction
{
    Length,
    Count,
    Value,
    Match,
    Search,
}
