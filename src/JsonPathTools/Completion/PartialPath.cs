using JsonPathTools.Paths;
using JsonPathTools.Queries;
using JsonPathTools.Text;

namespace JsonPathTools.Completion;

/// <summary>A path as far as it has been typed, cut before its unfinished last step.</summary>
/// <param name="Parents">Paths to the values whose children may follow.</param>
/// <param name="Prefix">What has been typed of the child's name.</param>
/// <param name="WithName">Gives the typed path, finished with a member's name.</param>
/// <param name="WithIndex">Gives the typed path, finished with an index or with <c>*</c>; null where it cannot say that.</param>
internal sealed record PartialPath(string[] Parents, string Prefix, Func<string, string?> WithName, Func<string, string?> WithIndex)
{
    /// <summary>Null where no name can follow, as inside a filter's string.</summary>
    public static PartialPath? Of(string text, string? delimiter)
    {
        if (!string.IsNullOrEmpty(delimiter))
            return OfSteps(text, delimiter, name => name.Contains(delimiter, StringComparison.Ordinal) ? null : name);
        if (text.StartsWith('/'))
            return OfSteps(text, "/", name => name.Replace("~", "~0").Replace("/", "~1"));

        int quote = Scan(text).OpenQuote;
        if (quote >= 0)
            return text[..quote].EndsWith('[') ? After(text[..(quote - 1)], text[(quote + 1)..]) : null;
        if (text.EndsWith('['))
            return After(text[..^1], "");
        if (text is "$" or "@")
            return After(text, "");

        int start = text.Length;
        while (start > 0 && IsNameCharacter(text[start - 1]))
            start--;
        string before = text[..start];
        return before is "" || before.EndsWith("..", StringComparison.Ordinal) ? After(before, text[start..])
            : before.EndsWith('.') ? After(before[..^1], text[start..])
            : start == text.Length && before.EndsWith(']') ? After(before, "")
            : null;
    }

    private static PartialPath OfSteps(string text, string separator, Func<string, string?> spell)
    {
        int cut = text.LastIndexOf(separator, StringComparison.Ordinal);
        string head = cut < 0 ? "" : text[..(cut + separator.Length)];
        return new PartialPath(
            [text[..Math.Max(cut, 0)]],
            text[head.Length..],
            name => spell(name) is { } step ? head + step : null,
            index => index == "*" ? null : head + index);
    }

    private static PartialPath? After(string head, string prefix)
    {
        bool isDescendant = head.EndsWith("..", StringComparison.Ordinal);
        if (Resolve(isDescendant ? head[..^2] : head) is not { } parent)
            return null;
        return new PartialPath(
            isDescendant ? [parent, parent + "..*"] : [parent],
            prefix,
            name => head + (isDescendant || head is "" ? PathPrinter.Name(name).TrimStart('.') : PathPrinter.Name(name)),
            index => isDescendant ? null : $"{head}[{index}]");
    }

    // Inside an open filter, `a[?@.x > 1 && @.b` stands for the values of `a[*].b`.
    private static string? Resolve(string head)
    {
        if (!Scan(head).OpenBrackets.TryPeek(out (int Position, int Operand) bracket))
            return head;
        if (bracket.Operand < 0)
            return null;
        if (head[bracket.Operand] == '$')
            return head[bracket.Operand..];
        return Resolve(head[..bracket.Position]) is { } filtered ? $"{filtered}[*]{head[(bracket.Operand + 1)..]}" : null;
    }

    // Finds what the text leaves open: a quote, and brackets, each with the start of the last path inside it.
    private static (int OpenQuote, Stack<(int Position, int Operand)> OpenBrackets) Scan(string text)
    {
        int quote = -1;
        var brackets = new Stack<(int Position, int Operand)>();
        for (int i = 0; i < text.Length; i++)
        {
            char c = text[i];
            if (quote >= 0 && c == '\\')
                i++;
            else if (quote >= 0)
                quote = c == text[quote] ? -1 : quote;
            else if (c is '\'' or '"')
                quote = i;
            else if (c == '[')
                brackets.Push((i, -1));
            else if (c == ']')
                brackets.TryPop(out _);
            else if (c is '@' or '$' && brackets.Count > 0 && text[i - 1] != '.' && !IsNameCharacter(text[i - 1]))
                brackets.Push((brackets.Pop().Position, i));
        }

        return (quote, brackets);
    }

    private static bool IsNameCharacter(char c) => char.IsLetterOrDigit(c) || c is '_' or '-' or '$' or '@' or > '\x7F';
}
