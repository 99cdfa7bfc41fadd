using System.Collections;
using System.Globalization;
using JsonPathTools.Input;
using JsonPathTools.Queries;
using JsonPathTools.Values;

namespace JsonPathTools.Commands;

/// <summary>Turns the arguments of -JsonPath into queries, under the parameters that say how a path is read.</summary>
internal sealed class PathOptions(IDictionary? variables, KeyMatch keyMatch, JsonPathDialect dialect, string? delimiter, CancellationToken cancellation)
{
    public QueryOptions QueryOptions => field ??= new() { KeyMatch = keyMatch, Variables = variables is null ? null : VariableOf, Cancellation = cancellation };

    /// <summary>The text of a path argument. PowerShell binds the bareword 1.10 as a number, and remembers how it was typed.</summary>
    public static string TextOf(object? argument) => LiveValue.Unwrap(argument) switch
    {
        string text => text,
        null => "",
        IDictionary or IList => throw new UsageException("A path is text, or a JsonPath. To query an object, pipe it in or pass it with -InputObject."),
        _ => Convert.ToString(argument, CultureInfo.InvariantCulture)!,
    };

    /// <summary>For a cmdlet that emits matches as they are found, and runs this many paths on each document.</summary>
    public QueryOptions ForStreaming(int pathCount) => QueryOptions with { Streams = true, IsOnlyReader = pathCount == 1 };

    public JsonPath Parse(object? path) => LiveValue.Unwrap(path) switch
    {
        JsonPath parsed => parsed,
        JsonMatch match => JsonPath.Parse(match.JsonPath),
        _ => JsonPath.Parse(TextOf(path), dialect, delimiter),
    };

    public Query Compile(object? path) => new(Parse(path), QueryOptions);

    public Query[] CompileAll(object?[] paths) => Array.ConvertAll(paths, Compile);

    // The dictionary's own idea of equal keys decides: a hashtable literal ignores case, as PowerShell's variables do.
    private Node VariableOf(string name) => variables!.Contains(name) ? LiveValue.From(variables[name]) : default;
}
