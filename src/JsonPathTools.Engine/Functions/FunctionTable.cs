using JsonPathTools.Values;

namespace JsonPathTools.Functions;

/// <summary>
/// Every function of the path language. The parser, the planner and the compiler all work from these rows.
/// </summary>
internal static class FunctionTable
{
    private static readonly Parameter Separator = new("separator", ParameterKind.Text);
    private static readonly Parameter Pattern = new("pattern", ParameterKind.Pattern);
    private static readonly Parameter Path = new("path", ParameterKind.Path);

    private static readonly Function[] Rows =
    [
        // On each match.
        new("length", Notation.Method, [])
        {
            Alias = "size",
            Compute = (in call) => ValueFunctions.Length(call.Subject),
        },
        new("keys", Notation.Method, []) { Compute = (in call) => ValueFunctions.Keys(call.Subject) },
        new("type", Notation.Method, [])
        {
            Compute = (in call) => ComputedValue.Of(ValueFunctions.NameOf(call.Subject.Type)),
        },
        new("json", Notation.Method, []) { Compute = (in call) => ValueFunctions.ParseJson(call.Subject) },
        new("split", Notation.Method, [Separator])
        {
            Example = "','",
            Compute = (in call) => TextFunctions.Split(call.Subject, call.Text(0), call.Number(1)?.ToDouble() ?? -1),
        },
        new("replace", Notation.Method, [Pattern, Parameter.Value])
        {
            Example = "/a+/, 'b'",
            Compute = (in call) => TextFunctions.Replace(call, needsChange: false),
        },
        new("concat", Notation.Method, [Parameter.Values])
        {
            Compute = (in call) => TextFunctions.Concat(call.Subject, call.Values()),
        },
        new("append", Notation.Method, [Parameter.Values])
        {
            Compute = (in call) => ValueFunctions.Append(call.Subject, call.Values()),
        },
        new("lower", Notation.Method, [])
        {
            Compute = (in call) => TextFunctions.ChangeCase(call.Subject, toUpper: false),
        },
        new("upper", Notation.Method, [])
        {
            Compute = (in call) => TextFunctions.ChangeCase(call.Subject, toUpper: true),
        },
        new("number", Notation.Method, []) { Compute = (in call) => NumberFunctions.ToNumber(call.Subject) },
        new("round", Notation.Method, [new("number of digits", ParameterKind.Integer) { IsOptional = true }])
        {
            Example = "2",
            Compute = (in call) => NumberFunctions.Round(call.Subject, call.Arguments is [] ? 0 : call.Integer(0)),
        },
        new("truncate", Notation.Method, []) { Compute = (in call) => NumberFunctions.Truncate(call.Subject) },

        // On a list.
        new("count", Notation.Method, [])
        {
            Memory = ListMemory.NoMatches,
            IsTotal = true,
            Accumulate = (in _) => new CountAccumulator(),
        },
        Numeric("min", ListMemory.SomeMatches, () => new ExtremeAccumulator(seeksGreatest: false)),
        Numeric("max", ListMemory.SomeMatches, () => new ExtremeAccumulator(seeksGreatest: true)),
        Numeric("sum", ListMemory.NoMatches, () => new SumAccumulator(averages: false), isTotal: true),
        Numeric("avg", ListMemory.NoMatches, () => new SumAccumulator(averages: true)),
        Numeric("stddev", ListMemory.NoMatches, () => new DeviationAccumulator()),
        Numeric("median", ListMemory.NoMatches, () => new PercentileAccumulator(new JsonNumber(50))),
        new("percentile", Notation.Method, [new("percentile", ParameterKind.Percentage)])
        {
            Example = "95",
            Memory = ListMemory.NoMatches,
            Accumulate = (in call) =>
                new PercentileAccumulator(Parameter.IsPercentage(call[0]) ? call.Number(0) : null),
        },
        new("first", Notation.Method, [])
        {
            Memory = ListMemory.SomeMatches,
            StopsEarly = true,
            Accumulate = (in _) => new IndexAccumulator(0),
        },
        new("last", Notation.Method, []) { StopsEarly = true, Accumulate = (in _) => new IndexAccumulator(-1) },
        new("index", Notation.Method, [new("index", ParameterKind.Integer)])
        {
            Example = "0",
            StopsEarly = true,
            Accumulate = (in call) => new IndexAccumulator(call.Integer(0)),
        },
        new("distinct", Notation.Method, [])
        {
            Memory = ListMemory.SomeMatches,
            Accumulate = (in _) => new DistinctAccumulator(),
        },
        new("list", Notation.Method, []) { Accumulate = (in _) => new ListAccumulator() },
        new("reverse", Notation.Method, []) { Accumulate = (in _) => new ListAccumulator(reverses: true) },
        new("join", Notation.Method, [Separator])
        {
            Example = "', '",
            Memory = ListMemory.NoMatches,
            Accumulate = (in call) => new JoinAccumulator(call.Text(0)),
        },
        new("sort", Notation.Method, [new("sort key", ParameterKind.Key) { Repeats = true }])
        {
            Accumulate = (in call) => new SortAccumulator(call.Arguments),
        },

        // RFC 9535's five.
        new("length", Notation.Filter, [Parameter.Value])
        {
            Example = "length(@.a) > 1",
            Compute = (in call) => ValueFunctions.Length(call[0]),
        },
        new("count", Notation.Filter, [Path])
        {
            Example = "count(@.a[*]) > 1",
            Compute = (in call) => ComputedValue.Of(call.Count(0).Count),
        },
        new("value", Notation.Filter, [Path])
        {
            Example = "value(@..a) == 1",
            Compute = (in call) => call.Count(0, most: 2) is { Count: 1 } only ? only.First : default,
        },
        new("match", Notation.Filter, [Parameter.Value, new("pattern", ParameterKind.WholeIRegexp)])
        {
            Example = "match(@.a, 'web[0-9]+')",
            IsTest = true,
            Compute = TextFunctions.IsMatch,
        },
        new("search", Notation.Filter, [Parameter.Value, new("pattern", ParameterKind.PartIRegexp)])
        {
            Example = "search(@.a, 'web')",
            IsTest = true,
            Compute = TextFunctions.IsMatch,
        },

        // jsonpath-ng's own.
        new("sub", Notation.Backquotes, [Pattern, Parameter.Value])
        {
            Compute = (in call) => TextFunctions.Replace(call, needsChange: true),
        },
        new("str", Notation.Backquotes, [])
        {
            Compute = (in call) => ComputedValue.Of(TextFunctions.TextOf(call.Subject)),
        },
    ];

    public static Function? Find(string name, Notation notation = Notation.Method) =>
        Array.Find(RowsWith(notation), row => row.Notation == notation && (row.Name == name || row.Alias == name));

    /// <summary>A function that a dialect spells in another way.</summary>
    public static Function Get(string name, Notation notation = Notation.Method) => Find(name, notation)!;

    public static string[] NamesIn(Notation notation) =>
    [
        .. RowsWith(notation).Where(row => row.Notation == notation)
            .SelectMany(row => new[] { row.Name, row.Alias }).OfType<string>(),
    ];

    private static Function[] RowsWith(Notation notation) =>
        notation == Notation.JmesPath ? JmesPathFunctions.Rows : Rows;

    private static Function Numeric(
        string name, ListMemory memory, Func<NumberAccumulator> create, bool isTotal = false) =>
        new(name, Notation.Method, [])
        {
            Memory = memory,
            IsNumeric = true,
            IsTotal = isTotal,
            Accumulate = (in call) => create().WithArguments(call),
        };
}
