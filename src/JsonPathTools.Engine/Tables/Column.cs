using System.Runtime.CompilerServices;
using JsonPathTools.Paths;
using JsonPathTools.Queries;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Tables;

/// <summary>One value that is to become a row of the table.</summary>
/// <param name="file">The path of its file, or null for other input.</param>
internal readonly struct Row(Match match, Node file)
{
    // Fields, since a property would copy the whole match at each use.
    public readonly Match Match = match;
    public readonly Node File = file;

    public Node Node => Match.Node;
}

/// <summary>A name, and how to get a value from each row: by a path, by a script, or else as the row's file.</summary>
internal sealed record Column(string Name, Query? Path = null, Func<Node, Node>? Script = null)
{
    private bool _hasMatched;

    public bool IsShareable => Script is null && Path?.IsShareable != false;

    /// <summary>Whether this is the row's member of the same name.</summary>
    public bool IsMember =>
        Path?.Path.Syntax.Segments is [SelectorSegment { Selectors: [NameSelector name] }] && name.Name == Name;

    /// <summary>The member of a row that has this name.</summary>
    public static Column OfMember(string name, QueryOptions options)
    {
        var syntax = new PathSyntax(IsRelative: false, [new SelectorSegment([new NameSelector(name)])]);
        return new Column(name, new Query(new JsonPath(syntax), options));
    }

    /// <summary>The one match, an array of several, or the default node for none.</summary>
    [MethodImpl(Hot.Inline)]
    public Node ValueIn(in Row row)
    {
        if (Path is null)
            return Script?.Invoke(row.Node) ?? row.File;
        if (!Path.IsSingular || Path.NeedsLocations)
            return Gather(Path, row.Match);
        Path.TryFindFirst(row.Node, out Node value);
        return value;
    }

    /// <summary>The same, but a miss is told, and gives null.</summary>
    [MethodImpl(Hot.Inline)]
    public Node CellIn(in Row row, ITableListener listener)
    {
        Node value = ValueIn(row);
        if (value.Exists && _hasMatched)
            return value;

        if (value.Exists)
        {
            _hasMatched = true;
            Path?.NoteMatch();
        }
        else if (Path is not null)
        {
            listener.OnMiss(Path, row.Node);
        }

        return value.Exists ? value : ComputedValue.Null;
    }

    [MethodImpl(Hot.Rare)]
    private static Node Gather(Query path, in Match row)
    {
        List<Node> matches = [];
        path.Run(row.Node, row, (in Match match) =>
        {
            matches.Add(match.Node);
            return true;
        });
        return matches switch
        {
            [] => default,
            [Node only] => only,
            _ => ComputedValue.ArrayOf(matches),
        };
    }
}
