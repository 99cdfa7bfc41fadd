namespace JsonPathTools.Paths;

/// <summary>
/// Hands a path to the parser of its dialect, and names another dialect if only that one can read it.
/// </summary>
internal static class Dialects
{
    public static PathSyntax Parse(string text, JsonPathDialect dialect)
    {
        // To RFC 9535 a typographic quote after a dot is part of a name, and its queries keep their meaning.
        bool mayDiffer = dialect == JsonPathDialect.Default && QuotedText.HasTypographicQuote(text);
        if (mayDiffer && TryParse(text, JsonPathDialect.Rfc9535) is { } rfc)
            return rfc;

        try
        {
            return ParseAs(text, dialect);
        }
        catch (InvalidJsonPathException fault) when (LikelyFix.ForFileName(text) is { } fix)
        {
            throw new InvalidJsonPathException(text, fault.Position, fault.Problem, fix);
        }
        catch (InvalidJsonPathException fault) when (!fault.ExceedsLimit)
        {
            string? proposal = Fix.Propose(fault, mended => ParserOf(mended, dialect).Parse());
            bool isOneSlip = proposal is not null && proposal == fault.Corrected;
            string? jmesPath = dialect == JsonPathDialect.Default ? AdviseJmesPath(text) : null;
            throw fault.Advising(text, Fix.Offer(proposal), jmesPath ?? AdviseDialect(text, dialect, isOneSlip));
        }
    }

    /// <summary>
    /// Reads a filter without its brackets, as -Where takes it. A lone path in it is tested for truth.
    /// </summary>
    public static Expression ParseRecordTest(string text, JsonPathDialect dialect)
    {
        try
        {
            return dialect == JsonPathDialect.JmesPath
                ? JmesPathParser.ParseTest(text)
                : ParserOf(text, dialect).ParseRecordTest();
        }
        catch (InvalidJsonPathException fault)
        {
            string? proposal = Fix.Propose(fault, mended => ParserOf(mended, dialect).ParseRecordTest());
            string? other = dialect == JsonPathDialect.Default ? AdviseJmesPath(text) : null;
            throw (fault.ExceedsLimit ? fault : fault.Advising(text, Fix.Offer(proposal), other)).About(text, "filter");
        }
    }

    // Jayway and jsonpath-ng accept many slips with another meaning, so they are named only as a last resort.
    private static string? AdviseDialect(string text, JsonPathDialect failed, bool isOneSlip)
    {
        if (failed != JsonPathDialect.Default)
        {
            return TryParse(text, JsonPathDialect.Default) is null
                ? null
                : $"The default dialect reads this path as it stands: leave out -Dialect {failed}.";
        }

        if (isOneSlip || LikelyFix.HasDashedOperator(text))
            return null;

        // Jayway's paths start with $. It would read a:b:c as one name, and find nothing.
        if (TryParse(text, JsonPathDialect.Jayway) is not null)
            return text is ['$', ..] ? "If the path was written for Jayway JsonPath, add -Dialect Jayway." : null;
        return TryParse(text, JsonPathDialect.JsonPathNg) is null
            ? null
            : "If the path was written for jsonpath-ng, add -Dialect JsonPathNg.";
    }

    private static string? AdviseJmesPath(string text) =>
        JmesPathFix.HasOwnSyntax(text) && TryParse(text, JsonPathDialect.JmesPath) is not null
            ? "If this was written for az --query or aws --query, add -Dialect JmesPath."
            : null;

    private static PathSyntax ParseAs(string text, JsonPathDialect dialect) =>
        dialect == JsonPathDialect.JmesPath ? JmesPathParser.Parse(text) : ParserOf(text, dialect).Parse();

    private static PathSyntax? TryParse(string text, JsonPathDialect dialect)
    {
        try
        {
            return ParseAs(text, dialect);
        }
        catch (InvalidJsonPathException)
        {
            return null;
        }
    }

    private static PathParser ParserOf(string text, JsonPathDialect dialect) => dialect switch
    {
        JsonPathDialect.Jayway => new JaywayParser(text),
        JsonPathDialect.JsonPathNg => new NgParser(text),
        _ => new PathParser(text, dialect),
    };
}
