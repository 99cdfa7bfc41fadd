using JsonPathTools.Errors;
using JsonPathTools.Values;

namespace JsonPathTools.Paths;

/// <summary>
/// Guesses what was meant where the steps of a path stop parsing, from the habits of PowerShell, jq and other tools.
/// <see cref="FilterFix"/> does the same inside filters.
/// </summary>
internal static class LikelyFix
{
    public const string SingleQuotes =
        "If PowerShell replaced a $name in the path, put the path in single quotes and pass the value with -Variable.";

    public static string? ForFileName(string text) =>
        JsonFile.HasExtension(text) && text.AsSpan().ContainsAny('/', '\\')
            ? "This looks like a file. The JSONPath comes first, and the file after it or with -Path."
            : null;

    public static Fix ForMissingName(PathScanner scanner) => scanner.Peek() switch
    {
        '\0' when scanner.Text.Trim() is "." or "$." => scanner.Replace(.., "$", "Write $ for the whole document."),
        '\0' when scanner.Text.EndsWith("..", StringComparison.Ordinal) =>
            scanner.Replace(0, "*", "Name what to look for, or write ..* for everything."),
        '\0' => scanner.Replace(^1.., "", "Remove the last dot, or add a name after it."),
        '?' => "A filter stands in brackets: [?a -eq 1].",
        '.' => scanner.Replace(1, "", "Write two dots for any depth, and one for a child."),
        ' ' => scanner.Replace(1, "", "Remove the blank, or quote a name that starts with one: [' a']."),
        '{' when scanner.Position > 0 => scanner.Replace(0, "*.", "Select the values first, and then shape each."),
        '{' when scanner.Text.Contains("\":") =>
            "This looks like JSON text. Pipe it in or give it to -InputObject, and put the path here.",
        '{' when scanner.Rest[1..].TrimStart() is ['.' or '$' or '[', ..] || scanner.Rest.StartsWith("{range ") =>
            "A kubectl template is for Format-JsonTemplate. A path needs no braces.",
        '{' => scanner.Replace(0, ".", "A dot stands before the braces of a new object."),
        >= '0' and <= '9' => "Write [0] for an index, and ['0'] for a name.",
        _ => QuoteName(scanner),
    };

    public static Fix ForMissingSelector(PathScanner scanner)
    {
        ReadOnlySpan<char> before = scanner.Text.AsSpan(0, scanner.Position).TrimEnd();
        string item = Ahead(scanner, "],").TrimEnd();
        return scanner.Peek() switch
        {
            '\0' => "Write a name, an index or * after the bracket, and close it with ].",
            ']' when before is [.., ','] =>
                scanner.Replace((before.Length - 1)..scanner.Position, "", "Remove the last comma."),
            ']' => scanner.Replace(0, "*", $"Write [*] for every element. {SingleQuotes}"),
            '.' => "Dots stand outside brackets: ..name, or ..['name'].",
            _ when StartsTest(item) => scanner.Replace(0, "?", "A filter starts with a question mark: [?a -eq 1]."),
            '$' => "A path cannot serve as a key. Read the key first, and pass it with -Variable: [$key].",
            _ => scanner.Replace(item.Length, JsonString.Quote(item), $"Quote the name: [{Quoted(item)}]."),
        };
    }

    public static Fix BeforeClosing(PathScanner scanner, char closing, bool afterOperand)
    {
        if (scanner.AtEnd || scanner.Peek() is ')' or ']' or '}')
        {
            return scanner.Peek(1) == closing
                ? scanner.Replace(1, "", $"Remove the '{scanner.Peek()}'.")
                : scanner.Replace(0, closing.ToString(), $"Add the '{closing}'.");
        }

        if (closing == '}' && scanner.Peek() == ';')
            return scanner.Replace(1, ",", "Put commas between the members.");
        if (afterOperand)
            return FilterFix.AfterOperand(scanner);
        if (closing == ')' && AtComparison(scanner))
            return "A test stands in a filter, as in [?a -eq 1].count().";
        return scanner.Rest.StartsWith("..")
            ? "A range is a slice, without its end: [0:3]."
            : "Put commas between items, and quotes around names: [0, 1] or ['1st'].";
    }

    public static Fix AfterPath(PathScanner scanner) => scanner.Peek() switch
    {
        ']' or ')' or '}' => scanner.Replace(1, "", $"Remove the '{scanner.Peek()}', or open it earlier."),
        '|' => "A path has no pipes: go on with a dot, as in a[*].b or a.length().",
        ',' => "Pass several paths as separate strings, or make one object of them with .{a, b}.",
        '{' when scanner.Peek(-1) == '@' && !scanner.IsStrict => scanner.Replace(
            (scanner.Position - 1)..scanner.Position, scanner.Peek(-2) == '.' ? "" : ".", "A new object is .{a: b}."),
        '{' when !scanner.IsStrict => scanner.Replace(0, ".", "A dot stands before the braces of a new object."),
        '=' when scanner.Peek(1) is '$' && scanner.Peek(2) is '.' or '[' => ForNamedPaths(scanner),
        _ when AtComparison(scanner) => "A comparison stands in a filter, as in items[?a -eq 1], or in -Where.",
        '\\' when scanner.Peek(1) == '.' => ForEscapedDot(scanner),
        ':' or '/' or '\\' => ForSeparator(scanner),
        _ when scanner.Peek(-1) is ']' or ')' && PathScanner.IsWordCharacter(scanner.Peek()) =>
            scanner.Replace(0, ".", "Put a dot before the name."),
        _ when PathScanner.IsBlank(scanner.Peek()) => "Remove the blank.",
        _ => QuoteName(scanner),
    };

    /// <summary>
    /// For a string, which opens at <paramref name="opening"/>, whose backslashes were meant as they are.
    /// </summary>
    public static Fix ForBackslash(PathScanner scanner, int opening)
    {
        const string Advice = "Write \\\\ for a backslash. A dot inside quotes needs none.";
        int closing = scanner.Text.IndexOf(scanner.Text[opening], opening + 1);
        if (closing < 0)
            return Advice;

        string text = scanner.Text[opening..closing];
        bool isDottedName = opening > 0 && scanner.Text[opening - 1] == '[' && !text.Replace("\\.", "").Contains('\\');
        string mended = isDottedName ? text.Replace("\\", "") : text.Replace(@"\\", @"\").Replace(@"\", @"\\");
        return scanner.Replace(opening..closing, mended, Advice);
    }

    /// <summary>Whether the text has one of PowerShell's comparisons, and so was written for no other tool.</summary>
    public static bool HasDashedOperator(string text) =>
        Array.Exists(text.Split(' '), word => word is ['-', .. var name] && DashedOperator.Find(name) is not null);

    /// <summary>The text from here up to one of <paramref name="stops"/>.</summary>
    public static string Ahead(PathScanner scanner, string stops)
    {
        int length = scanner.Rest.IndexOfAny(stops);
        return (length < 0 ? scanner.Rest : scanner.Rest[..length]).ToString();
    }

    public static string Quoted(string text) => Shown(PathPrinter.Quote(text));

    public static string Shown(string text) => Printable.Of(text, maxLength: 60);

    private static bool AtComparison(PathScanner scanner) =>
        scanner.Peek() is '=' or '<' or '>' or '!' || DashedOperator.Find(scanner.PeekDashedWord()) is not null;

    private static bool StartsTest(string item) =>
        item is ['@', '.' or '[' or ' ', ..] or ['$', '_', ..]
        || item.AsSpan().ContainsAny('=', '<', '>')
        || HasDashedOperator(item);

    // a=$..x;b=$..y, as some tools take several paths in one argument.
    private static Fix ForNamedPaths(PathScanner scanner)
    {
        string[] members = scanner.Text.Split(';', StringSplitOptions.RemoveEmptyEntries);
        string shape = string.Join(", ", members.Select(member => string.Join(": ", member.Split('=', 2))));
        return scanner.Replace(.., $".{{{shape}}}", "Named paths are the members of a new object.");
    }

    private static Fix ForEscapedDot(PathScanner scanner)
    {
        int start = StartOfName(scanner), end = scanner.Position;
        while (end < scanner.Text.Length && scanner.Text[end] != '[' && (scanner.Text[end] != '.' || IsEscaped(end)))
            end++;
        string name = scanner.Text[start..end].Replace("\\.", ".");
        string advice = $"A backslash does not escape a dot. Quote the name: [{Quoted(name)}].";
        return InBrackets(scanner, start..end, name, advice);

        bool IsEscaped(int dot) => scanner.Text[dot - 1] == '\\';
    }

    // Logging:LogLevel, or the label in labels.app.kubernetes.io/name.
    private static string ForSeparator(PathScanner scanner)
    {
        string? quoting = QuoteName(scanner).Advice;
        return scanner.Text.AsSpan(0, scanner.Position).ContainsAny('.', '[', '$')
            ? $"{quoting} Any dots of that name go inside the quotes too, as in labels['app.kubernetes.io/name']."
            : $"If '{scanner.Peek()}' separates the steps, add -Delimiter '{scanner.Peek()}'. {quoting}";
    }

    private static Fix QuoteName(PathScanner scanner)
    {
        Range part = StartOfName(scanner)..(scanner.Position + Ahead(scanner, ".[").Length);
        string name = scanner.Text[part];
        string advice = $"Quote a name that holds blanks or punctuation: [{Quoted(name)}].";

        // Text with operators or quotes was hardly meant as a name, so no mended path is offered.
        return name.Any("*+?|&`'\"^~]".Contains) ? advice : InBrackets(scanner, part, name, advice);
    }

    private static int StartOfName(PathScanner scanner) =>
        scanner.Text.AsSpan(0, scanner.Position).LastIndexOfAny('.', ']') + 1;

    // The brackets take the place of a single dot before the name.
    private static Fix InBrackets(PathScanner scanner, Range part, string name, string advice)
    {
        int start = part.Start.Value;
        bool dropsDot = scanner.Text.AsSpan(0, start) is ['.'] or [.., not '.', '.'];
        return scanner.Replace((dropsDot ? start - 1 : start)..part.End, $"[{JsonString.Quote(name)}]", advice);
    }
}
