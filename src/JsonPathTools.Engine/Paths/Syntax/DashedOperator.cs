namespace JsonPathTools.Paths;

/// <summary>What one of PowerShell's comparison operators asks, apart from negation and letter case.</summary>
internal enum DashedTest
{
    Equal,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Like,
    Match,
    In,
    Contains,
}

/// <summary>One of PowerShell's comparison operators.</summary>
/// <param name="Name">Its spelling without the dash and the letter for case.</param>
/// <param name="Test">What it asks.</param>
/// <param name="IsNegated">Whether it is the exact opposite of that.</param>
internal sealed record DashedOperator(string Name, DashedTest Test, bool IsNegated = false)
{
    public static DashedOperator[] All { get; } =
    [
        new("eq", DashedTest.Equal),
        new("ne", DashedTest.Equal, IsNegated: true),
        new("lt", DashedTest.Less),
        new("le", DashedTest.LessOrEqual),
        new("gt", DashedTest.Greater),
        new("ge", DashedTest.GreaterOrEqual),
        new("like", DashedTest.Like),
        new("notlike", DashedTest.Like, IsNegated: true),
        new("match", DashedTest.Match),
        new("notmatch", DashedTest.Match, IsNegated: true),
        new("in", DashedTest.In),
        new("notin", DashedTest.In, IsNegated: true),
        new("contains", DashedTest.Contains),
        new("notcontains", DashedTest.Contains, IsNegated: true),
    ];

    public bool IgnoresCase { get; private init; } = true;

    /// <summary>
    /// The operator that a word after a dash names: <c>eq</c>, <c>ceq</c> or <c>ieq</c>, in any case.
    /// </summary>
    public static DashedOperator? Find(string word)
    {
        if (Named(word) is { } plain)
            return plain;
        if (word is not ['c' or 'C' or 'i' or 'I', .. var rest] || Named(rest) is not { } prefixed)
            return null;
        return prefixed with { IgnoresCase = word[0] is 'i' or 'I' };
    }

    public override string ToString() => (IgnoresCase ? "-" : "-c") + Name;

    private static DashedOperator? Named(string name) =>
        Array.Find(All, each => each.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
}
