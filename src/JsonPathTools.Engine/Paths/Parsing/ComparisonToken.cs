namespace JsonPathTools.Paths;

/// <summary>One spelling of a comparison operator.</summary>
internal sealed record ComparisonToken(string Text, ComparisonOperator Operator, bool IsRfc = false)
{
    // Longer spellings come first, so that <= is not read as <.
    private static readonly ComparisonToken[] All =
    [
        new("===", ComparisonOperator.Equal),
        new("!==", ComparisonOperator.NotEqual),
        new("==", ComparisonOperator.Equal, IsRfc: true),
        new("!=", ComparisonOperator.NotEqual, IsRfc: true),
        new("<=", ComparisonOperator.LessOrEqual, IsRfc: true),
        new(">=", ComparisonOperator.GreaterOrEqual, IsRfc: true),
        new("<", ComparisonOperator.Less, IsRfc: true),
        new(">", ComparisonOperator.Greater, IsRfc: true),
        new("=~", ComparisonOperator.Matches),
        new("=", ComparisonOperator.Equal),
        new("in", ComparisonOperator.In),
        new("nin", ComparisonOperator.Nin),
        new("contains", ComparisonOperator.Contains),
        new("subsetof", ComparisonOperator.SubsetOf),
        new("anyof", ComparisonOperator.AnyOf),
        new("noneof", ComparisonOperator.NoneOf),
        new("size", ComparisonOperator.Size),
        new("empty", ComparisonOperator.Empty),
    ];

    public bool TakesListOnLeft =>
        ComparesSets || Operator is ComparisonOperator.Contains or ComparisonOperator.Size or ComparisonOperator.Empty;

    public bool TakesListOnRight => ComparesSets || Operator is ComparisonOperator.In or ComparisonOperator.Nin;

    public bool IsWord => char.IsLetter(Text[0]);

    private bool ComparesSets =>
        Operator is ComparisonOperator.SubsetOf or ComparisonOperator.AnyOf or ComparisonOperator.NoneOf;

    /// <summary>Reads blanks and an operator, or nothing at all.</summary>
    public static ComparisonToken? TryRead(PathScanner scanner)
    {
        int before = scanner.Position;
        int start = scanner.SkipBlanks();
        string word = scanner.ReadWord();
        foreach (ComparisonToken token in All)
        {
            bool isThere = word.Length > 0
                ? word.Equals(token.Text, StringComparison.OrdinalIgnoreCase)
                : scanner.Rest.StartsWith(token.Text);
            if (isThere && (token.IsRfc || !scanner.IsStrict))
            {
                scanner.Position = start + token.Text.Length;
                return token;
            }
        }

        scanner.Position = before;
        return null;
    }
}
