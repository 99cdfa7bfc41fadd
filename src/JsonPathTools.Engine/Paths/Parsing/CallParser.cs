using JsonPathTools.Errors;

namespace JsonPathTools.Paths;

/// <summary>Reads a call of a function that follows a path, and checks its arguments against the function's signature.</summary>
internal sealed class CallParser(PathParser parser)
{
    private const int Any = int.MaxValue;

    private static readonly Signature[] Signatures =
    [
        new("length", PathFunction.Length),
        new("size", PathFunction.Length),
        new("keys", PathFunction.Keys),
        new("type", PathFunction.Type),
        new("json", PathFunction.Json),
        new("split", PathFunction.Split, 1, 1, "','"),
        new("replace", PathFunction.Replace, 2, 2, "/a+/, 'b'"),
        new("concat", PathFunction.Concat, 0, Any),
        new("append", PathFunction.Append, 0, Any),
        new("count", PathFunction.Count),
        new("min", PathFunction.Min),
        new("max", PathFunction.Max),
        new("sum", PathFunction.Sum),
        new("avg", PathFunction.Avg),
        new("stddev", PathFunction.StdDev),
        new("first", PathFunction.First),
        new("last", PathFunction.Last),
        new("index", PathFunction.Index, 1, 1, "0"),
        new("distinct", PathFunction.Distinct),
        new("reverse", PathFunction.Reverse),
        new("join", PathFunction.Join, 1, 1, "', '"),
        new("sort", PathFunction.Sort, 0, Any),
    ];

    private readonly PathScanner _scanner = parser.Scanner;

    public static bool IsFunction(string name) => Find(name) is not null;

    /// <summary>Reads from the parenthesis after <paramref name="name"/>, which stands at <paramref name="start"/>.</summary>
    public CallSegment Parse(string name, int start)
    {
        Signature signature = Find(name) ?? throw Unknown(name, start);
        PathFunction function = signature.Function;

        // Jayway's numeric functions take further numbers as arguments.
        bool isJayway = _scanner.Dialect == JsonPathDialect.Jayway;
        int most = isJayway && function is >= PathFunction.Min and <= PathFunction.StdDev ? Any : signature.Most;

        Expression[] arguments = parser.WithinExpression(() => parser.Expressions.ParseList(index => ParseArgument(function, index)));
        if (arguments.Length >= signature.Least && arguments.Length <= most)
            return new CallSegment(function, arguments, AppliesToEach: isJayway);

        string count = most switch { 0 => "no arguments", 1 => "one argument", _ => "two arguments" };
        throw _scanner.Error(start, $"{name}() takes {count}", $"Call it after the path that it works on: $.a.{name}({signature.Example})");
    }

    private static Signature? Find(string name) => Array.Find(Signatures, signature => signature.Name == name);

    private Expression ParseArgument(PathFunction function, int index)
    {
        if (function == PathFunction.Replace && index == 0)
            return parser.Expressions.ParsePattern();

        int start = _scanner.Position;
        bool takesLists = function is PathFunction.Concat or PathFunction.Append or (>= PathFunction.Min and <= PathFunction.StdDev);
        Expression argument = parser.Expressions.ParseValue(takesLists);
        return (function, (argument as LiteralExpression)?.Value) switch
        {
            (PathFunction.Split or PathFunction.Join, { Type: not JsonType.String }) =>
                throw _scanner.Error(start, "the separator must be a string", "Quote it: ','"),
            (PathFunction.Index, { } position) when position.Type != JsonType.Number || !position.GetNumber().TryGetInt64(out _) =>
                throw _scanner.Error(start, "the index must be a whole number"),
            (PathFunction.Sort, not null) =>
                throw _scanner.Error(start, "a sort key must be a path from the element", "Write sort(@.name), and add .reverse() to descend."),
            _ => argument,
        };
    }

    private InvalidJsonPathException Unknown(string name, int start)
    {
        string[] names = Array.ConvertAll(Signatures, signature => signature.Name);
        string fix = LikelyFix.ForMethod(name)
            ?? (Spelling.NearestOf(name, names) is { } nearest ? $"Did you mean {nearest}()?" : $"The functions are {string.Join(", ", names)}.");
        return _scanner.Error(start, $"there is no function {Printable.Of(name, maxLength: 40)}()", fix);
    }

    private sealed record Signature(string Name, PathFunction Function, int Least = 0, int Most = 0, string Example = "");
}
