using System.Diagnostics;
using JsonPathTools.Paths;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>Binds each function that follows a path to its arguments. In an argument, <c>@</c> is the value that the function is called on.</summary>
internal sealed class FunctionCompiler(StepCompiler steps)
{
    /// <summary>The values of all the operands in turn; a list gives each of its matches.</summary>
    public static List<Node> EvaluateAll(Operand[] operands, in Match current, Evaluation run)
    {
        List<Node> values = [];
        foreach (Operand operand in operands)
            values.AddRange(operand.EvaluateEach(current, run));
        return values;
    }

    public Step CompileForEach(CallSegment call, Step next)
    {
        if (call.Function < PathFunction.Count)
            return new ComputeStep(new FunctionOperand(Bind(call)), call, next);

        Reducer reducer = CompileReducer(call);
        return new ReduceStep(new ListElementsStep(reducer), reducer, list => list.Path.AppendVerbatim(PathPrinter.Print(call)), next);
    }

    public Reducer CompileReducer(CallSegment call) => call.Function switch
    {
        PathFunction.Count => new CountReducer(),
        PathFunction.First => new IndexReducer(Integer(0)),
        PathFunction.Last => new IndexReducer(Integer(-1)),
        PathFunction.Index => new IndexReducer(Argument(call, 0, JsonType.Number)),
        PathFunction.Distinct => new DistinctReducer(),
        PathFunction.Reverse => new ListReducer(reverses: true),
        PathFunction.Join => new JoinReducer(Argument(call, 0, JsonType.String)),
        PathFunction.Sort => new SortReducer(steps.Filters, call.Arguments),
        _ => new NumberReducer(call.Function, Arguments(call)),
    };

    private static FunctionOperand Integer(long value) => new((in _, _) => ComputedValue.Of(value));

    private FunctionOperand.Body Bind(CallSegment call)
    {
        switch (call.Function)
        {
            case PathFunction.Length:
                return (in match, _) => ValueFunctions.Length(match.Node);
            case PathFunction.Keys:
                return (in match, _) => ValueFunctions.Keys(match.Node);
            case PathFunction.Type:
                return (in match, _) => ComputedValue.Of(ValueFunctions.NameOf(match.Node.Type));
            case PathFunction.Json:
                return (in match, _) => ValueFunctions.ParseJson(match.Node);
            case PathFunction.Str:
                return (in match, _) => ComputedValue.Of(TextFunctions.TextOf(match.Node));
            case PathFunction.Split:
                Operand separator = Argument(call, 0, JsonType.String);
                double mostSplits = call.Arguments is [_, LiteralExpression most] ? most.Value.GetNumber().ToDouble() : -1;
                return (in match, run) => TextFunctions.Split(match.Node, separator.EvaluateText(match, run), mostSplits);
            case PathFunction.Replace or PathFunction.Sub:
                return BindReplace(call);
            case PathFunction.Concat:
                Operand[] texts = Arguments(call);
                return (in match, run) => TextFunctions.Concat(match.Node, EvaluateAll(texts, match, run));
            case PathFunction.Append:
                Operand[] elements = Arguments(call);
                return (in match, run) => ValueFunctions.Append(match.Node, EvaluateAll(elements, match, run));
            default:
                throw new UnreachableException();
        }
    }

    private FunctionOperand.Body BindReplace(CallSegment call)
    {
        var pattern = new PatternSource(steps, call.Arguments[0], isWhole: false);
        Operand replacement = steps.Filters.CompileValue(call.Arguments[1]);

        // Only a replacement written in the path can name groups: a value from elsewhere stays text.
        bool namesGroups = call.Arguments[1] is LiteralExpression;
        return (in match, run) =>
        {
            if (match.Node.Type != JsonType.String || pattern.Evaluate(match, run) is not { } regex)
                return default;
            if (replacement.Evaluate(match, run) is not { Exists: true } with)
                return default;

            string before = match.Node.GetString(), text = TextFunctions.TextOf(with);
            string after = regex.Replace(before, namesGroups ? text : text.Replace("$", "$$"), run.Cancellation);
            return call.Function == PathFunction.Sub && after == before ? default : ComputedValue.Of(after);
        };
    }

    private Operand[] Arguments(CallSegment call) => Array.ConvertAll(call.Arguments, steps.Filters.CompileValue);

    private Operand Argument(CallSegment call, int index, JsonType type) =>
        call.Arguments[index] is VariableExpression variable && steps.ValueOf(variable).Type != type
            ? throw steps.Misuse(variable, $"is not a {ValueFunctions.NameOf(type)}", "Give it one with -Variable.")
            : steps.Filters.CompileValue(call.Arguments[index]);
}
