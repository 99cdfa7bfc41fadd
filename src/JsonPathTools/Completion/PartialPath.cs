using JsonPathTools.Paths;
using JsonPathTools.Values;

namespace JsonPathTools.Completion;

/// <summary>An argument as far as it has been typed, cut before the unfinished last step of its last path.</summary>
/// <param name="Parents">Ways to the values whose children may follow.</param>
/// <param name="Prefix">What has been typed of the child's name.</param>
/// <param name="WithName">Finishes the argument with a member's name; null where it cannot say that.</param>
/// <param name="WithIndex">Finishes it with an index or with <c>*</c>; null where it cannot say that.</param>
internal sealed record PartialPath(
    Leg[][] Parents, string Prefix, Func<string, string?> WithName, Func<string, string?> WithIndex)
{
    /// <summary>Null where no name can follow, as inside a filter's string.</summary>
    public static PartialPath? Of(string text, Grammar grammar, JsonPathDialect dialect, string? delimiter)
    {
        if (grammar == Grammar.Path && !string.IsNullOrEmpty(delimiter))
            return OfSteps(text, delimiter, name => name);
        if (grammar == Grammar.Path && text.StartsWith('/'))
            return OfSteps(text, "/", JsonPointer.Escape);

        bool isJmesPath = dialect == JsonPathDialect.JmesPath;
        var open = new OpenExpression(text, grammar, isJmesPath);
        if (Cut(text, open) is not (string head, string prefix))
            return null;
        if (head is "" && !open.TakesBareName)
            return null;

        string before = text[..open.PathStart];
        if (isJmesPath)
            return OfJmesPath(before, head, prefix, open.Legs);
        if (head is "" && dialect == JsonPathDialect.Rfc9535)
            head = open.IsWholePath ? "$" : "@";
        return OfJsonPath(before, head, prefix, open);
    }

    private static PartialPath OfSteps(string text, string separator, Func<string, string?> spell)
    {
        int cut = text.LastIndexOf(separator, StringComparison.Ordinal);
        string head = cut < 0 ? "" : text[..(cut + separator.Length)];
        return new PartialPath(
            [[new Leg(text[..Math.Max(cut, 0)])]],
            text[head.Length..],
            name => spell(name) is { } step ? head + step : null,
            index => index == "*" ? null : head + index);
    }

    // Splits the last path into its finished steps and the start of a name.
    private static (string Head, string Prefix)? Cut(string text, OpenExpression open)
    {
        string path = text[open.PathStart..];
        if (open.OpenQuote >= 0)
        {
            int quote = open.OpenQuote - open.PathStart;
            return path[..quote].EndsWith('[') ? (path[..(quote - 1)], path[(quote + 1)..]) : null;
        }

        if (path.EndsWith('['))
            return (path[..^1], "");
        if (path is "$" or "@" or "$_" || path.EndsWith(']'))
            return (path, "");

        int start = path.Length;
        while (start > 0 && IsNameCharacter(path[start - 1]))
            start--;
        string head = path[..start];
        if (head is "" || head.EndsWith("..", StringComparison.Ordinal))
            return (head, path[start..]);
        return head.EndsWith('.') ? (head[..^1], path[start..]) : null;
    }

    private static PartialPath OfJsonPath(string before, string head, string prefix, OpenExpression open)
    {
        bool isDescendant = head.EndsWith("..", StringComparison.Ordinal);
        string parent = isDescendant ? head[..^2] : head;
        Leg[] toParent = [.. open.Legs, new Leg(parent)];
        return new PartialPath(
            isDescendant ? [toParent, [.. open.Legs, new Leg(parent + "..*")]] : [toParent],
            prefix,
            name => before + head + StepTo(name),
            index => isDescendant || (head is "" && !open.IsWholePath) ? null : $"{before}{head}[{index}]");

        string StepTo(string name)
        {
            string step = PathPrinter.Name(name);
            if (head is not "")
                return isDescendant ? step.TrimStart('.') : step;

            // In an expression, a bracket would start an array, and these words are literals.
            bool needsSign = !open.IsWholePath && (step[0] == '[' || name is "true" or "false" or "null");
            return needsSign ? "@" + step : step.TrimStart('.');
        }
    }

    private static PartialPath OfJmesPath(string before, string head, string prefix, Leg[] legs)
    {
        // A projection gives an array, and the next step applies to its elements.
        bool projects = head.Contains("[]") || head.AsSpan().ContainsAny("*?:");
        return new PartialPath(
            [[.. legs, new Leg(head, EntersArrays: projects)]],
            prefix,
            name => $"{before}{head}{(head is "" ? "" : ".")}{JmesPathScanner.SpellName(name)}",
            index => $"{before}{head}[{index.Trim('*')}]");
    }

    private static bool IsNameCharacter(char c) => char.IsLetterOrDigit(c) || c is '_' or '-' or '$' or '@' or > '\x7F';
}
