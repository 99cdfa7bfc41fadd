using JsonPathTools.Errors;
using JsonPathTools.Paths;
using JsonPathTools.Queries;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Tables;

/// <summary>Named paths that choose the cells of each row.</summary>
internal sealed class ColumnList
{
    private const string Form = "Write each column as NAME:.path, with commas between them.";

    private readonly List<(Node Name, Query Path)> _columns = [];
    private readonly HashSet<string> _names = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Reads kubectl's custom columns: <c>NAME:.a.b,IP:.c</c>.</summary>
    public static ColumnList Parse(string text, QueryOptions options)
    {
        try
        {
            var columns = new ColumnList();
            var parser = new KubectlParser(text);
            do
                columns.ReadColumn(parser, options);
            while (parser.Scanner.TryRead(','));
            return parser.Scanner.AtEnd ? columns : throw parser.Scanner.Expected("a comma before the next column", Form);
        }
        catch (InvalidJsonPathException error)
        {
            throw error.About(text, "list of columns");
        }
    }

    /// <summary>Fails if a column has that name, in any case.</summary>
    public bool TryAdd(string name, Query path)
    {
        if (!_names.Add(name))
            return false;
        _columns.Add((ComputedValue.Of(name), path));
        return true;
    }

    public bool Contains(string name) => _names.Contains(name);

    /// <summary>An object with a member for each column.</summary>
    public Node Select(Node row, Action<Query, Node> onMiss)
    {
        var members = new Child[_columns.Count];
        for (int i = 0; i < members.Length; i++)
        {
            (Node name, Query path) = _columns[i];
            Node cell = CellOf(path, row);
            if (!cell.Exists)
                onMiss(path, row);
            members[i] = new Child(name, cell.Exists ? cell : ComputedValue.Null);
        }

        return ComputedValue.ObjectOf(members);
    }

    private static Node CellOf(Query path, Node row)
    {
        if (path.IsSingular)
            return path.TryFindFirst(row, out Node value) ? value : default;
        return path.FindAll(row) switch
        {
            [] => default,
            [Match only] => only.Node,
            var several => ComputedValue.ArrayOf(several.ConvertAll(match => match.Node)),
        };
    }

    // A colon or a comma between brackets or double quotes is part of the name.
    private static string ReadName(PathScanner scanner)
    {
        int start = scanner.Position;
        while (!scanner.AtEnd && scanner.Peek() is not (':' or ','))
        {
            int bracket = "([\"".IndexOf(scanner.Text[scanner.Position++]);
            scanner.Position += bracket < 0 ? 0 : scanner.Rest.IndexOf(")]\""[bracket]) + 1;
        }

        return scanner.Text[start..scanner.Position].TrimEnd();
    }

    private void ReadColumn(KubectlParser parser, QueryOptions options)
    {
        PathScanner scanner = parser.Scanner;
        int start = scanner.SkipBlanks();
        string name = ReadName(scanner);
        if (name.Length == 0)
            throw scanner.Expected("the name of a column", Form);
        if (!scanner.TryRead(':'))
        {
            string shown = Printable.Of(name.TrimStart('$', '.'), maxLength: 40);
            throw scanner.Expected("':' and a path", $"{Form} For example: {shown}:.{shown}");
        }

        bool hasBraces = scanner.TryReadPastBlanks("{");
        scanner.SkipBlanks();
        if (scanner.AtEnd || scanner.Peek() == ',')
            throw scanner.Expected("a path", Form);
        if (!TryAdd(name, new Query(new JsonPath(parser.ReadPath()), options)))
            throw scanner.Error(start, "an earlier column has this name", "Give it another name; letter case does not tell columns apart.");
        if (hasBraces && !scanner.TryReadPastBlanks("}"))
            throw scanner.Expected("'}'", Form);
        scanner.SkipBlanks();
    }
}
