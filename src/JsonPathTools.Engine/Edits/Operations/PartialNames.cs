using JsonPathTools.Errors;
using JsonPathTools.Paths;
using JsonPathTools.Patterns;
using JsonPathTools.Queries;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Edits;

/// <summary>
/// A pattern for names must match a whole name, so <c>[/password/i]</c> leaves dbPassword alone. This finds such names.
/// </summary>
internal sealed class PartialNames
{
    private readonly RegexExpression _regex;
    private readonly Pattern _whole;
    private readonly Query _anywhere;

    private PartialNames(Query query, int index, RegexExpression regex)
    {
        _regex = regex;
        _whole = Pattern.Of(regex.Pattern, regex.Flags, isWhole: true);

        // Under the flag x, the pattern may end in a comment.
        string widened = $"(?s:.*)(?:{regex.Pattern}{(regex.Flags.Contains('x') ? "\n" : "")})(?s:.*)";
        Segment[] segments = query.Path.Syntax.Segments[..(index + 1)];
        RegexSelector names = new(regex with { Pattern = widened });
        segments[index] = (SelectorSegment)segments[index] with { Selectors = [names] };
        _anywhere = new Query(new JsonPath(query.Path.Syntax with { Segments = segments }), query.Options);
    }

    /// <summary>One for each pattern of a path that is not anchored at both ends.</summary>
    public static IEnumerable<PartialNames> In(Query query)
    {
        Segment[] segments = query.Path.Syntax.Segments;
        for (int index = 0; index < segments.Length; index++)
        {
            foreach (Selector selector in (segments[index] as SelectorSegment)?.Selectors ?? [])
            {
                if (selector is RegexSelector { Regex: { Pattern: not ['^', .., '$'] } regex })
                    yield return new PartialNames(query, index, regex);
            }
        }
    }

    /// <summary>The warning for the first name that the pattern matches only in part; null if there is none.</summary>
    public string? FindWarning(Node root)
    {
        string? name = null;
        _anywhere.Run(root, Check, withLocations: true);
        if (name is null)
            return null;
        string pattern = Printable.Of(_regex.Pattern, 200), flags = _regex.Flags;
        string grouped = pattern.Contains('|') ? $"({pattern})" : pattern;
        string widened = $"{(grouped[0] == '^' ? "" : ".*")}{grouped}{(grouped[^1] == '$' ? "" : ".*")}";
        string anchored = $"^{grouped.Trim('^', '$')}$";
        return $"The pattern /{pattern}/{flags} must match a whole name, so '{Printable.Of(name, 200)}' was left as it "
            + $"is. To include it, write /{widened}/{flags}; to leave it out, write /{anchored}/{flags}.";

        bool Check(in Match match)
        {
            string each = match.Location!.Child.Name.GetString();
            name = _whole.IsMatch(each, _anywhere.Options.Cancellation) ? null : each;
            return name is null;
        }
    }
}
