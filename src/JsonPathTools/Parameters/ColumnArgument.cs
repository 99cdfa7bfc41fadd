using System.Collections;
using System.Management.Automation;
using JsonPathTools.Errors;
using JsonPathTools.LiveObjects;
using JsonPathTools.Paths;
using JsonPathTools.Tables;
using JsonPathTools.Values;

namespace JsonPathTools.Parameters;

/// <summary>
/// Reads -Column, -GroupBy and -SortBy. An item is text, a script block, Select-Object's <c>@{ n = ...; e = ... }</c>,
/// or a dictionary of names and their paths or blocks.
/// </summary>
/// <param name="parameter">The name that messages use.</param>
/// <param name="compile">Makes a script block into a function of a row.</param>
internal sealed class ColumnArgument(
    string parameter, PathOptions paths, Func<string, ScriptBlock, Func<Node, Node>> compile)
{
    private readonly HashSet<string> _taken = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether the paths run on a group. A total such as count() then works in any dialect.</summary>
    public bool TakesTotals { get; init; }

    /// <summary>Null if the parameter was not given.</summary>
    public Column[]? Read(object[]? argument)
    {
        if (argument is null)
            return null;

        object?[] items = Array.ConvertAll(argument, LiveValue.Unwrap);
        List<Column> columns = [];
        for (int next = 0; next < items.Length;)
        {
            // PowerShell splits text at its commas unless it is quoted, also at those inside a path.
            string[] pieces = [.. items.Skip(next).TakeWhile(item => item is string).Cast<string>()];
            columns.AddRange(pieces is [] ? ReadItem(items[next], isAlone: items.Length == 1) : ReadText(pieces));
            next += Math.Max(pieces.Length, 1);
        }

        return [.. columns];
    }

    /// <summary>A key may also be Sort-Object's <c>@{ e = ...; Descending = $true }</c>.</summary>
    public SortColumn[] ReadOrder(object[] argument, bool descends, Predicate<string> isColumn)
    {
        List<SortColumn> order = [];
        foreach (object? item in argument.Select(LiveValue.Unwrap))
        {
            object?[] keys = item is string text && !isColumn(text) && !text.Any("([{'\"".Contains)
                ? [.. text.Split(',', StringSplitOptions.TrimEntries)]
                : [item];
            order.AddRange(keys.Select(key => key is IDictionary table && Find(table, "expression") is { } source
                ? new SortColumn(ReadKey(source, isColumn), DirectionOf(table) ?? descends)
                : new SortColumn(ReadKey(key, isColumn), descends)));
        }

        return [.. order];
    }

    // As in Select-Object, a key may be cut short.
    private static bool Abbreviates(object key, string word) =>
        LiveValue.Unwrap(key) is string { Length: > 0 } text
        && word.StartsWith(text, StringComparison.OrdinalIgnoreCase);

    private static object? Find(IDictionary dictionary, string word) =>
        dictionary.Keys.Cast<object>().Where(key => Abbreviates(key, word))
            .Select(key => LiveValue.Unwrap(dictionary[key])).FirstOrDefault();

    private static bool? DirectionOf(IDictionary key) =>
        Find(key, "descending") is { } descends ? LanguagePrimitives.IsTrue(descends)
        : Find(key, "ascending") is { } ascends ? !LanguagePrimitives.IsTrue(ascends)
        : null;

    // As the only item and without a script block, @{ n = 'a'; e = 'b' } is a dictionary of the columns n and e.
    private static bool IsCalculatedProperty(IDictionary item, bool isAlone)
    {
        object? expression = Find(item, "expression"), name = Find(item, "name") ?? Find(item, "label");
        bool hasThatForm = expression is not null && item.Count == (name is string ? 2 : 1);
        return hasThatForm && (expression is ScriptBlock || !isAlone);
    }

    // Jayway applies a list function to each match, but a total takes the matches of all the rows.
    private static JsonPath WithTotal(JsonPath path)
    {
        Segment[] steps = [.. path.Syntax.Segments];
        int index = Array.FindIndex(steps, step => step is CallSegment { Function.TakesList: true });
        if (index >= 0 && steps[index] is CallSegment call)
            steps[index] = new CallSegment(call.Function, call.Arguments);
        return path.With(path.Syntax with { Segments = steps });
    }

    private JsonPath ParseOrCompute(string text)
    {
        try
        {
            return Parse(text);
        }
        catch (InvalidJsonPathException) when (text.Contains(' ') && ColumnFormula.TryParse(text) is { } formula)
        {
            return formula;
        }
    }

    private JsonPath Parse(string text)
    {
        try
        {
            JsonPath path = paths.Parse(text);
            return TakesTotals && path.Dialect == JsonPathDialect.Jayway ? WithTotal(path) : path;
        }
        catch (InvalidJsonPathException) when (TakesTotals && JsonPath.TryParse(text, out JsonPath? total))
        {
            return total;
        }
    }

    private List<Column> ReadText(string[] pieces)
    {
        var text = new ColumnText(string.Join(',', pieces), Parse, paths.QueryOptions, _taken)
        {
            PrefersDialect = TakesTotals
                ? paths.Dialect != JsonPathDialect.Default
                : paths.Dialect == JsonPathDialect.JmesPath,
        };
        return text.Read();
    }

    private IEnumerable<Column> ReadItem(object? item, bool isAlone) => item switch
    {
        IDictionary calculated when IsCalculatedProperty(calculated, isAlone) =>
            [Named(Find(calculated, "name") ?? Find(calculated, "label"), Find(calculated, "expression"))],
        IDictionary { Count: > 0 } dictionary =>
            dictionary.Keys.Cast<object>().Select(key => Named(key, dictionary[key])),
        ScriptBlock or JsonPath => [Named(null, item)],
        _ => throw new UsageException(
            $"-{parameter} takes paths such as name, address.ip; text such as 'IP:address.ip'; "
            + "@{ n = 'Name'; e = { ... } }; or a dictionary such as [ordered] @{ IP = 'address.ip' }."),
    };

    private Column ReadKey(object? item, Predicate<string> isColumn) => item switch
    {
        // The name of a column need not be a path.
        string name when isColumn(name) => Column.OfMember(name, paths.QueryOptions),
        string path => ColumnText.OfBare(path, Parse, paths.QueryOptions),
        ScriptBlock or JsonPath => Create(NameOf(item), item),
        int or long => ColumnText.OfBare(NameOf(item), Parse, paths.QueryOptions),
        _ => throw new UsageException(
            $"-{parameter} takes the names of columns, paths, script blocks, or @{{ e = 'ms'; Descending = $true }}."),
    };

    private static string NameOf(object? item) =>
        item is JsonPath { Source: { } typed } ? typed : ArgumentText.Of(item, "A column's name");

    private Column Named(object? key, object? source)
    {
        string name = NameOf(key ?? source);
        if (_taken.Add(name))
            return Create(name, LiveValue.Unwrap(source));
        throw new UsageException(
            $"-{parameter} has two columns named '{Printable.Of(name, 80)}'. Letter case does not tell columns apart.");
    }

    private Column Create(string name, object? source) => source is ScriptBlock block
        ? new Column(name, Script: compile(name, block))
        : new Column(name, paths.Compile(source is string text ? ParseOrCompute(text) : source));
}
