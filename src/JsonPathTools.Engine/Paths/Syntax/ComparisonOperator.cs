namespace JsonPathTools.Paths;

/// <summary>
/// The operators between two operands of a filter. From <see cref="In"/> on, each is spelled as its name.
/// </summary>
internal enum ComparisonOperator
{
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,

    /// <summary><c>=~</c>: the pattern is the whole string.</summary>
    Matches,

    /// <summary>jsonpath-ng's <c>=~</c>: the pattern is anywhere in the string.</summary>
    Finds,

    In,
    Nin,
    Contains,
    SubsetOf,
    AnyOf,
    NoneOf,
    Size,
    Empty,
}
