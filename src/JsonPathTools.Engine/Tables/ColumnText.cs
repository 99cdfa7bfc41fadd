using JsonPathTools.Errors;
using JsonPathTools.Paths;
using JsonPathTools.Queries;

namespace JsonPathTools.Tables;

/// <summary>
/// Reads columns from text, with commas between them. A column is a path, named as it is typed, or NAME:path as in
/// kubectl's custom columns.
/// </summary>
/// <param name="parse">Reads a path in the dialect that was asked for.</param>
/// <param name="taken">The names so far, which this adds to.</param>
internal sealed class ColumnText(string text, Func<string, JsonPath> parse, QueryOptions options, ISet<string> taken)
{
    private const string Form = "Write each column as a path or as NAME:.path, with commas between them.";

    private readonly KubectlParser _kubectl = new(text);

    /// <summary>Whether a named path that starts like no path of kubectl's is first read in the dialect.</summary>
    public bool PrefersDialect { get; init; }

    private PathScanner Scanner => _kubectl.Scanner;

    /// <summary>A path, an expression, or the plain name of a member, such as <c>First Name</c>.</summary>
    public static Column OfBare(string path, Func<string, JsonPath> parse, QueryOptions options)
    {
        try
        {
            return new Column(path, new Query(parse(path), options));
        }
        catch (InvalidJsonPathException) when (IsPlainName(path) && !LikelyFix.HasDashedOperator(path))
        {
            return Column.OfMember(path, options);
        }
        catch (InvalidJsonPathException) when (path.Contains(' ') && ColumnFormula.TryParse(path) is { } formula)
        {
            return new Column(path, new Query(formula, options));
        }
    }

    public List<Column> Read()
    {
        List<(string Name, JsonPath? Path)> columns;
        try
        {
            columns = [ReadColumn()];
            while (Scanner.TryRead(','))
                columns.Add(ReadColumn());
        }
        catch (InvalidJsonPathException error)
        {
            throw error.About(text, "list of columns");
        }

        return columns.ConvertAll(column => column.Path is null
            ? OfBare(column.Name, parse, options)
            : new Column(column.Name, new Query(column.Path, options)));
    }

    // Size (GB) is a name, but sum(ms) was meant as a call.
    private static bool IsPlainName(string text) => !text.Replace(" (", "").Any("([]{}.$'\"".Contains);

    // What kubectl would take for part of a name: the steps ~ and ^, and a dot between quotes.
    private static bool IsMisreadByKubectl(string path) =>
        path.AsSpan().ContainsAny('~', '^') || (path[0] is not ('.' or '{') && path.Contains("['"));

    // As in a=$.b, which is how other tools name a column.
    private static bool IsAssignment(string bare) =>
        bare.IndexOf('=') is > 0 and int equals && !bare[..equals].Any("[({'\"".Contains);

    // A bare path comes back as the name.
    private (string Name, JsonPath? Path) ReadColumn()
    {
        int start = Scanner.SkipBlanks();
        Scanner.Position = EndOf(start, stops: ":,");
        string name = text[start..Scanner.Position].TrimEnd();
        if (name.Length == 0)
            throw Scanner.Expected("a column", Form);
        if (Scanner.Peek() != ':' && IsAssignment(name))
            throw Scanner.Error(start + name.IndexOf('='), "a colon, not =, follows the name of a column", Form);

        string column = text[start..EndOf(start, stops: ",")].TrimEnd();
        if (column.Split(':')[^1].Trim().Equals("count(*)", StringComparison.OrdinalIgnoreCase))
            throw Scanner.Error(start + column.Length - 2, "count() takes no star", "Write count() to count the rows.");

        JsonPath? path = Scanner.TryRead(':') ? ReadNamedPath(name) : null;
        if (taken.Add(name))
            return (name, path);
        throw Scanner.Error(
            start, "an earlier column has this name", "Give it another name; letter case does not tell columns apart.");
    }

    // Each grammar is tried where the other fails, and then an expression.
    private JsonPath ReadNamedPath(string name)
    {
        int start = Scanner.SkipBlanks(), end = EndOf(start, stops: ",");
        string path = text[start..end].TrimEnd();
        if (path.Length == 0)
            throw Scanner.Expected("a path", Form);

        bool looksLikeKubectl = path[0] is '.' or '{';
        bool mayBeFormula = !looksLikeKubectl && path.AsSpan().ContainsAny(' ', '(');
        JsonPath? own = IsMisreadByKubectl(path) || (PrefersDialect && !looksLikeKubectl) ? TryParse(path) : null;
        try
        {
            if (own is null)
                return ReadAsKubectl();
        }
        catch (InvalidJsonPathException) when (TryParse(path) is not null || mayBeFormula)
        {
            own = TryParse(path) ?? ParseFormula(name, path, start);
        }

        Scanner.Position = end;
        return own;
    }

    private JsonPath ReadAsKubectl()
    {
        bool hasBraces = Scanner.TryRead('{');
        Scanner.SkipBlanks();
        var path = new JsonPath(_kubectl.ReadPath(), text);
        if (hasBraces && !Scanner.TryReadPastBlanks("}"))
            throw Scanner.Expected("'}'", Form);
        Scanner.SkipBlanks();
        return Scanner.AtEnd || Scanner.Peek() == ','
            ? path
            : throw Scanner.Expected("a comma before the next column", Form);
    }

    private JsonPath ParseFormula(string name, string expression, int start)
    {
        if (ColumnFormula.TryParse(expression) is { } formula)
            return formula;

        (int position, string problem, Fix fix) = ColumnFormula.FaultOf(expression);
        string? offer = Fix.Offer(fix.Corrected is null ? null : $"{name}:{fix.Corrected}");
        throw Scanner.Error(start + position, problem, fix.Advice ?? Form).Advising(text, offer);
    }

    private JsonPath? TryParse(string path)
    {
        try
        {
            return parse(path);
        }
        catch (InvalidJsonPathException)
        {
            return null;
        }
    }

    // The first of the stops that stands outside brackets and quotes. One that is never closed is a plain character.
    private int EndOf(int start, string stops)
    {
        int at = start;
        while (at < text.Length && !stops.Contains(text[at]))
        {
            // An apostrophe inside a word, as in Bob's, opens nothing.
            bool isInWord = text[at] == '\'' && at > start && char.IsLetterOrDigit(text[at - 1]);
            at = Math.Max(isInWord ? -1 : LastOfGroup(at), at) + 1;
        }

        return at;
    }

    // The last character of the escape, string or bracketed text that starts here; -1 if none does.
    private int LastOfGroup(int start)
    {
        int depth = 0;
        char quote = '\0';
        for (int at = start; at < text.Length; at++)
        {
            char next = text[at];
            if (next == '\\')
                at++;
            else if (quote != '\0')
                quote = next == quote ? '\0' : quote;
            else if (next is '"' or '\'')
                quote = next;
            else if (next is '(' or '[' or '{')
                depth++;
            else if (next is ')' or ']' or '}')
                depth--;
            if (depth <= 0 && quote == '\0')
                return Math.Min(at, text.Length - 1);
        }

        return -1;
    }
}
