using JsonPathTools.Errors;
using JsonPathTools.Functions;

namespace JsonPathTools.Paths;

/// <summary>An argument of a JMESPath function.</summary>
/// <param name="IsForEach">Whether it follows an <c>&amp;</c>, and so runs on each element of another argument.</param>
internal readonly record struct JmesPathArgument(Expression Value, bool IsForEach, int Position);

/// <summary>
/// Says JMESPath's operators in the shared syntax tree. Wherever an RFC 9535 test means the same it is used, so that a
/// filter runs as the same steps in both languages.
/// </summary>
internal static class JmesPathTerms
{
    private static readonly (ComparisonOperator Operator, string Sign)[] Orderings =
    [
        (ComparisonOperator.Less, "<"),
        (ComparisonOperator.LessOrEqual, "<="),
        (ComparisonOperator.Greater, ">"),
        (ComparisonOperator.GreaterOrEqual, ">="),
    ];

    public static Expression Current => PathOf();

    public static Expression PathOf(params Segment[] segments) =>
        new PathExpression(new PathSyntax(IsRelative: true, segments));

    public static Expression Key(KeySelector key) => PathOf(new SelectorSegment([key]));

    /// <summary>Only a path can give no value.</summary>
    public static Expression OrNull(Expression value) => value is PathExpression ? Apply("not_null", value) : value;

    /// <summary><c>[a, b]</c>, which is null for null.</summary>
    public static Expression List(Expression[] elements) =>
        PathOf(new NotNullSegment(), new ValueSegment(new ArrayExpression(Array.ConvertAll(elements, OrNull))));

    /// <summary>
    /// <c>{a: b}</c>, which is null for null. The last value of a name wins, in the first one's place.
    /// </summary>
    public static Expression Object((string Name, Expression Value)[] members)
    {
        var byName = members.GroupBy(member => member.Name, member => member.Value).ToList();
        var value = new ObjectExpression([.. byName.Select(each => each.Key)], [.. byName.Select(Enumerable.Last)]);
        return PathOf(new NotNullSegment(), new ValueSegment(value));
    }

    public static Expression Not(Expression operand) => new NotExpression(AsTest(operand));

    public static Expression Logical(bool needsAll, Expression[] operands) => Apply(needsAll ? "&&" : "||", operands);

    public static Expression Compare(Expression left, ComparisonOperator comparison, Expression right)
    {
        if (comparison is not (ComparisonOperator.Equal or ComparisonOperator.NotEqual))
            return Apply(Array.Find(Orderings, each => each.Operator == comparison).Sign, left, right);

        // Only beside null does it matter that a missing value is null.
        return IsNeverNull(left) || IsNeverNull(right)
            ? new ComparisonExpression(left, comparison, right)
            : new ComparisonExpression(OrNull(left), comparison, OrNull(right));
    }

    /// <summary>Whether a value is true to JMESPath: not null, false or empty.</summary>
    public static Expression AsTest(Expression value)
    {
        if (value.IsTest)
            return value;
        if (value is not FunctionExpression { Function.Name: var name, Arguments: var operands })
            return Apply("!!", value);
        if (name is "&&" or "||")
            return new LogicalExpression(NeedsAll: name == "&&", Array.ConvertAll(operands, AsTest));

        // RFC 9535 differs only in that two equal values without an order pass <= and >=.
        int ordering = Array.FindIndex(Orderings, each => each.Sign == name);
        return ordering >= 0 && Array.Exists(operands, HasOrder)
            ? new ComparisonExpression(operands[0], Orderings[ordering].Operator, operands[1])
            : Apply("!!", value);
    }

    /// <param name="start">The position of the function's name.</param>
    public static Expression Call(PathScanner scanner, string name, int start, JmesPathArgument[] arguments)
    {
        Function function = FunctionTable.Find(name, Notation.JmesPath) ?? throw Unknown(scanner, name, start);
        string example = $"For example: {name}({function.Example})";
        if (arguments.Length < function.LeastArguments || arguments.Length > function.MostArguments)
        {
            string count = function.LeastArguments == 1 ? "one argument" : "two arguments";
            string more = function.MostArguments > function.LeastArguments ? " or more" : "";
            throw scanner.Error(start, $"{name}() takes {count}{more}", example);
        }

        for (int i = 0; i < arguments.Length; i++)
        {
            bool needsSign = function.ParameterAt(i).Kind == ParameterKind.Key;
            if (arguments[i].IsForEach != needsSign)
            {
                string problem = $"this argument of {name}() {(needsSign ? "needs an" : "takes no")} & before it";
                throw scanner.Error(arguments[i].Position, problem, example);
            }
        }

        return new FunctionExpression(function, Array.ConvertAll(arguments, argument => argument.Value));
    }

    private static InvalidJsonPathException Unknown(PathScanner scanner, string name, int start)
    {
        string[] names = Array.FindAll(FunctionTable.NamesIn(Notation.JmesPath), each => char.IsLetter(each[0]));
        string? nearest = name is "count" or "size" or "len" ? "length" : Spelling.NearestOf(name, names);
        string fix = nearest is null ? $"Its functions are {string.Join(", ", names)}." : $"Write {nearest}().";
        return scanner.Error(start, $"JMESPath has no function {Printable.Of(name, maxLength: 40)}()", fix);
    }

    private static FunctionExpression Apply(string name, params Expression[] arguments) =>
        new(FunctionTable.Get(name, Notation.JmesPath), arguments);

    private static bool IsNeverNull(Expression value) => value is LiteralExpression { Value.Type: not JsonType.Null };

    private static bool HasOrder(Expression value) =>
        value is VariableExpression or LiteralExpression { Value.Type: JsonType.Number or JsonType.String };
}
