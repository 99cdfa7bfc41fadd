using System.Collections;
using System.Management.Automation;
using System.Management.Automation.Language;
using JsonPathTools.LiveObjects;
using JsonPathTools.Parameters;
using JsonPathTools.Queries;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Completion;

/// <summary>
/// A command as far as it has been typed: the values that the argument under the cursor would run on.
/// </summary>
internal sealed class TypedCommand(
    string name, CommandAst command, IDictionary bound, Grammar grammar, CancellationToken cancellation)
{
    public JsonPathDialect Dialect => Choice<JsonPathDialect>("Dialect");

    public string? Delimiter => LiveValue.Unwrap(bound["Delimiter"]) as string;

    private bool IsTable => name.EndsWith("Get-JsonTable", StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// Hands the values at the end of each way to <paramref name="visit"/>, until that returns false.
    /// </summary>
    public void Visit(Leg[][] ways, Func<Node, bool> visit)
    {
        var engine = (EngineIntrinsics)LiveValue.Unwrap(ScriptBlock.Create("$ExecutionContext").InvokeReturnAsIs())!;
        var input = new CommandLineInput(engine.SessionState, cancellation);
        IEnumerable<Node> documents = input.Documents(command, bound);
        object? rows = IsTable && grammar != Grammar.Path ? bound["JsonPath"] : null;

        // Where the path is optional, a lone argument may be the file.
        if (grammar != Grammar.Path && input.IsLoneFile(command, bound))
            (documents, rows) = (input.OfFiles(bound["JsonPath"], isLiteral: false), null);

        Func<Node, bool>[] walks = Array.ConvertAll(ways, way => WalkOf(way, visit));
        Func<Node, bool> walkAll = start => Array.TrueForAll(walks, walk => walk(start));
        bool startsAtRecords = grammar != Grammar.Path || (!IsTable && bound.Contains("Where"));
        Func<Node, bool> walkDocument = startsAtRecords ? WalkOfRecords(rows, walkAll) : walkAll;
        foreach (Node root in documents)
        {
            if (cancellation.IsCancellationRequested || !walkDocument(root))
                return;
        }
    }

    private static bool Run(Query query, bool entersArrays, Node root, in Match start, MatchHandler onMatch) =>
        query.Run(root, start, entersArrays ? (in match) => query.ForEachItem(match, onMatch) : onMatch);

    private Func<Node, bool> WalkOfRecords(object? rows, Func<Node, bool> walkRecord)
    {
        object? path = LiveValue.Unwrap(rows) is IList and [var first, ..] ? first : rows;
        Query query = Options(Delimiter).Compile(path ?? JsonPath.Parse("$"));
        return root => Run(query, entersArrays: true, root, new Match(root), (in record) => walkRecord(record.Node));
    }

    private Func<Node, bool> WalkOf(Leg[] way, Func<Node, bool> visit)
    {
        PathOptions options = Options(grammar == Grammar.Path ? Delimiter : null);
        Query[] queries = Array.ConvertAll(way, leg => options.Compile(PathOf(leg)));
        return root => Follow(0, root, new Match(root));

        bool Follow(int leg, Node root, in Match start) => leg == way.Length
            ? visit(start.Node)
            : Run(queries[leg], way[leg].EntersArrays, root, start, (in match) => Follow(leg + 1, root, match));
    }

    private object PathOf(Leg leg)
    {
        string path = leg.Path.Trim();
        if (path.StartsWith("$_", StringComparison.Ordinal))
            path = "@" + path[2..];
        if (path is "")
            return JsonPath.Parse("@");

        // RFC 9535 reads a path from @ only inside a filter.
        return Dialect == JsonPathDialect.Rfc9535 && Delimiter is null ? JsonPath.Parse(path) : path;
    }

    private PathOptions Options(string? delimiter)
    {
        var variables = LiveValue.Unwrap(bound["Variable"]) as IDictionary;
        return new PathOptions(variables, Choice<KeyMatch>("KeyMatch"), Dialect, delimiter, cancellation);
    }

    private T Choice<T>(string parameter)
        where T : struct, Enum => LanguagePrimitives.TryConvertTo(bound[parameter], out T choice) ? choice : default;
}
