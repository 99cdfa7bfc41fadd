using JsonPathTools.Errors;
using JsonPathTools.Functions;
using JsonPathTools.Values;

namespace JsonPathTools.Paths;

/// <summary>
/// Reads a call from the parenthesis after its name, and checks the arguments against the function's row of the table.
/// </summary>
internal sealed class CallParser(PathParser parser)
{
    private readonly PathScanner _scanner = parser.Scanner;

    /// <summary>A function that follows a path. Its name stands at <paramref name="start"/>.</summary>
    public CallSegment Parse(string name, int start)
    {
        Function function = FunctionTable.Find(name) ?? throw Unknown(name, start);
        bool isJayway = _scanner.Dialect == JsonPathDialect.Jayway;
        int most = isJayway && function.IsNumeric ? int.MaxValue : function.MostArguments;

        Expression[] arguments = parser.WithinExpression(() => ParseArguments(function));
        if (arguments.Length >= function.LeastArguments && arguments.Length <= most)
            return new CallSegment(function, arguments, AppliesToEach: isJayway);

        Fix fix = _scanner.Text[..start].Trim() is "" && CallFix.AsMethod(_scanner, start, name) is { } turned
            ? turned
            : $"Call it after the path that it works on: $.a.{name}({function.Example})";
        throw _scanner.Error(start, $"{name}() takes {CountOf(most)}", fix);
    }

    /// <summary>A function that stands before its arguments, in a filter.</summary>
    public FunctionExpression ParseFilterCall(string name, int start)
    {
        if (FunctionTable.Find(name, Notation.Filter) is not { } function)
        {
            string problem = $"a filter has no function {Printable.Of(name, maxLength: 40)}()";
            throw _scanner.Error(start, problem, CallFix.ForFilterFunction(_scanner, start, name));
        }

        Expression[] arguments = ParseArguments(function);
        if (arguments.Length >= function.LeastArguments && arguments.Length <= function.MostArguments)
            return new FunctionExpression(function, arguments);

        Fix fix = name == "count" && arguments is [] && !_scanner.IsStrict
            ? _scanner.Replace(start..start, "@.", $"{ExampleOf(function)}. For the rows of a group, write @.count().")
            : ExampleOf(function);
        throw _scanner.Error(start, $"{name}() takes {CountOf(function.MostArguments)}", fix);
    }

    private static string CountOf(int arguments) =>
        arguments switch { 0 => "no arguments", 1 => "one argument", _ => "two arguments" };

    private static bool IsWhole(Node value) => value.Type == JsonType.Number && value.GetNumber().TryGetInt64(out _);

    private static string ExampleOf(Function function) => $"For example: {function.Example}";

    private Expression[] ParseArguments(Function function) =>
        parser.Expressions.ParseList(index => ParseArgument(function, function.ParameterAt(index)));

    private Expression ParseArgument(Function function, Parameter parameter)
    {
        if (parameter.Kind == ParameterKind.Pattern)
            return parser.Expressions.ParsePattern();

        int start = _scanner.Position;
        bool takesLists = parameter.Kind is ParameterKind.Values or ParameterKind.Path;
        Expression argument = parser.Expressions.ParseValue(takesLists);
        string subject = "the " + parameter.Name;
        return (parameter.Kind, (argument as LiteralExpression)?.Value) switch
        {
            (ParameterKind.Path, _) when argument is not PathExpression =>
                throw _scanner.Error(start, $"{function.Name}() takes a path", ExampleOf(function)),
            (ParameterKind.Text, { Type: not JsonType.String }) =>
                throw _scanner.Error(start, $"{subject} must be a string", "Quote it: ','"),
            (ParameterKind.Number, { Type: not JsonType.Number }) =>
                throw _scanner.Error(start, $"{subject} must be a number"),
            (ParameterKind.Percentage, { } value) when !Parameter.IsPercentage(value) =>
                throw _scanner.Error(start, $"{subject} must be a number from 0 to 100"),
            (ParameterKind.Integer, { } value) when !IsWhole(value) =>
                throw _scanner.Error(start, $"{subject} must be a whole number"),
            (ParameterKind.Key, { } value) => throw _scanner.Error(
                start, "a sort key must be a path from the element", CallFix.ForSortKey(_scanner, start, value)),
            _ => argument,
        };
    }

    private InvalidJsonPathException Unknown(string name, int start) => _scanner.Error(
        start, $"there is no function {Printable.Of(name, maxLength: 40)}()", CallFix.ForMethod(_scanner, start, name));
}
