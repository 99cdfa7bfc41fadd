using System.Collections;
using System.Globalization;
using System.Management.Automation;
using JsonPathTools.Errors;
using JsonPathTools.Input;
using JsonPathTools.LiveObjects;
using JsonPathTools.Paths;
using JsonPathTools.Queries;
using JsonPathTools.Values;

namespace JsonPathTools.Parameters;

/// <summary>Turns the arguments of -JsonPath into queries, under the parameters that say how a path is read.</summary>
internal sealed class PathOptions(
    IDictionary? variables,
    KeyMatch keyMatch,
    JsonPathDialect dialect,
    string? delimiter,
    CancellationToken cancellation)
{
    public static PathOptions Default => new(null, KeyMatch.Exact, JsonPathDialect.Default, null, default);

    /// <summary>The path where none was given. As text it would be read as a name under -Delimiter.</summary>
    public static JsonPath Root => JsonPath.Parse("$");

    public JsonPathDialect Dialect => dialect;

    /// <summary>Is told of what the queries probably did not mean.</summary>
    public QueryObserver? Observer { get; init; }

    public QueryOptions QueryOptions => field ??= new()
    {
        KeyMatch = keyMatch,
        Variables = variables is null ? null : VariableOf,
        Observer = Observer,
        Cancellation = cancellation,
    };

    // A lone $_ or $PSItem is the value under test, unless -Variable has that name.
    private SyntaxRewriter? Rebinding =>
        variables is not null && variables.Keys.Cast<object>().Any(key => PathParser.NamesCurrent(key as string))
            ? SyntaxRewriter.PreferringVariables(name => VariableOf(name).Exists)
            : null;

    /// <summary>For a cmdlet that emits matches as they are found, and runs this many paths on each document.</summary>
    public QueryOptions ForStreaming(int pathCount) =>
        QueryOptions with { Streams = true, IsOnlyReader = pathCount == 1 };

    public JsonPath Parse(object? path)
    {
        JsonPath parsed = Read(path);
        return Rebinding is { } rebinding ? parsed.With(rebinding.Rewrite(parsed.Syntax)) : parsed;
    }

    public Query Compile(object? path) => new(Parse(path), QueryOptions);

    public Query[] CompileAll(object?[] paths) => Array.ConvertAll(paths, Compile);

    /// <summary>Reads an argument that <see cref="WhereAttribute"/> has let through; null if there was none.</summary>
    public RecordTest? CompileWhere(object? where, JsonDateKind dates = default) => LiveValue.Unwrap(where) switch
    {
        ScriptBlock block => new RecordTest(block, dates, cancellation),
        string text => new RecordTest(new RecordFilter(ParseTest(text), text, QueryOptions, dialect)),
        _ => null,
    };

    private static string TextOf(object? path)
    {
        try
        {
            return Convert.ToString(path, CultureInfo.InvariantCulture) ?? "";
        }
        catch (Exception error) when (error is not PipelineStoppedException)
        {
            throw new UsageException($"A path is text, and this {path!.GetType().Name} fails to give any.");
        }
    }

    private JsonPath Read(object? path) => LiveValue.Unwrap(path) switch
    {
        JsonPath parsed => parsed,
        JsonMatch match => JsonPath.Parse(match.JsonPath),
        string text => JsonPath.Parse(text, dialect, delimiter),
        double or decimal => throw new UsageException(
            "PowerShell has read a path such as 1.10 as a number, and lost how it was written. Put it in quotes."),
        IDictionary or IList or PSObject => throw new UsageException(
            "A path is text, or a JsonPath. To query an object, pipe it in or pass it with -InputObject."),
        ScriptBlock => throw new UsageException("A path is text, such as 'a.b', and no script block."),
        var other => JsonPath.Parse(TextOf(other), dialect, delimiter),
    };

    private Expression ParseTest(string text)
    {
        Expression test = Dialects.ParseRecordTest(text, dialect);
        return Rebinding?.Rewrite(test) ?? test;
    }

    // The dictionary's own idea of equal keys decides: a hashtable literal ignores case, as PowerShell's variables do.
    private Node VariableOf(string name)
    {
        try
        {
            return variables!.Contains(name) ? LiveValue.From(variables[name], cancellation: cancellation) : default;
        }
        catch (InvalidOperationException)
        {
            throw new UsageException("-Variable takes a dictionary whose keys are names, such as @{ who = 'app1' }.");
        }
    }
}
