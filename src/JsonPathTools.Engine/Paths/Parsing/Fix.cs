using JsonPathTools.Errors;

namespace JsonPathTools.Paths;

/// <summary>What to do about a syntax error.</summary>
/// <param name="Advice">The rule, in a sentence.</param>
/// <param name="Corrected">The whole text with this one mistake mended, where the intent is plain.</param>
internal readonly record struct Fix(string? Advice, string? Corrected = null)
{
    private const int MostCorrections = 8, LongestProposal = 200;

    public static implicit operator Fix(string? advice) => new(advice);

    /// <summary>Mends one mistake after another, and gives the text if it then parses.</summary>
    public static string? Propose(InvalidJsonPathException fault, Action<string> parse)
    {
        string? text = fault.Corrected;
        for (int left = MostCorrections; left > 0 && text?.Length <= LongestProposal; left--)
        {
            try
            {
                parse(text);
                return Printable.Of(text) == text ? text : null;
            }
            catch (InvalidJsonPathException next)
            {
                text = next.Corrected;
            }
        }

        return null;
    }

    /// <summary>The line that offers a mended text, quoted so that it can be pasted into PowerShell.</summary>
    public static string? Offer(string? text) => text is null ? null : $"Try: {Quote(text)}";

    /// <summary>Text as PowerShell's single quotes hold it.</summary>
    public static string Quote(string text)
    {
        foreach (char quote in "'\u2018\u2019\u201A\u201B")
            text = text.Replace(quote.ToString(), new string(quote, 2));
        return $"'{text}'";
    }
}
