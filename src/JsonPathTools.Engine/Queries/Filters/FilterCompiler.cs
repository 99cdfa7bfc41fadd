using System.Diagnostics;
using JsonPathTools.Paths;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>Turns expressions into conditions and operands. Each part that does not read <c>@</c> is made to run only once.</summary>
internal sealed class FilterCompiler(StepCompiler steps)
{
    public Condition CompileTest(Expression expression)
    {
        Condition condition = expression switch
        {
            ExistsExpression exists => new Condition.Exists(FirstOf(exists.Operand.Path)),
            NotExpression not => new Condition.Not(CompileTest(not.Operand)),
            LogicalExpression logical => new Condition.Logical(logical.NeedsAll, Array.ConvertAll(logical.Operands, CompileTest)),
            ComparisonExpression comparison => Compile(comparison),
            FunctionExpression { Arguments: [var subject, var pattern] } call =>
                new IRegexpCondition(CompileValue(subject), CompileValue(pattern), isWhole: call.Function == FilterFunction.Match),
            _ => throw new UnreachableException(),
        };
        return HasPath(expression, isRelative: true) ? condition : new Condition.Constant(condition);
    }

    public Operand CompileValue(Expression expression)
    {
        Operand operand = expression switch
        {
            LiteralExpression literal => Fixed(literal.Value),
            VariableExpression variable => Fixed(steps.ValueOf(variable)),
            PathExpression { Path: var path } => path.IsSingular ? FirstOf(path) : new PathOperand(steps, path, new ListReducer()),
            FunctionExpression call => Compile(call),
            ArrayExpression array => ArrayOf(Array.ConvertAll(array.Elements, CompileValue)),
            ArithmeticExpression arithmetic => Calculate(Array.ConvertAll(arithmetic.Terms, CompileValue), arithmetic.Operators),
            _ => throw new UnreachableException(),
        };
        return HasPath(expression, isRelative: true) ? operand : new ConstantOperand(operand, readsRoot: HasPath(expression, isRelative: false));
    }

    private static bool HasPath(Expression expression, bool isRelative) =>
        expression is PathExpression { Path: var path } ? path.IsRelative == isRelative : Array.Exists(expression.Parts, part => HasPath(part, isRelative));

    private static FunctionOperand Fixed(Node value) => new((in _, _) => value);

    private static FunctionOperand ArrayOf(Operand[] elements) =>
        new((in current, run) => ComputedValue.ArrayOf(FunctionCompiler.EvaluateAll(elements, current, run)));

    private static FunctionOperand Calculate(Operand[] terms, string operators) => new((in current, run) =>
    {
        Node result = terms[0].Evaluate(current, run);
        for (int i = 1; i < terms.Length; i++)
            result = Arithmetic.Apply(result, operators[i - 1], terms[i].Evaluate(current, run));
        return result;
    });

    private static FunctionOperand LengthOf(Operand operand) => new((in current, run) => ValueFunctions.Length(operand.Evaluate(current, run)));

    private Operand FirstOf(PathSyntax path) =>
        path.IsRelative && steps.LeadingKeys(path.Segments) is var keys && keys.Length == path.Segments.Length
            ? new KeysOperand(keys)
            : new PathOperand(steps, path, new IndexReducer(Fixed(ComputedValue.Of(0))));

    private Operand Compile(FunctionExpression call) => call.Function == FilterFunction.Length
        ? LengthOf(CompileValue(call.Arguments[0]))
        : new PathOperand(steps, ((PathExpression)call.Arguments[0]).Path, call.Function == FilterFunction.Count ? new CountReducer() : new OnlyReducer());

    private Condition Compile(ComparisonExpression comparison)
    {
        (Expression left, ComparisonOperator kind, Expression right, bool isLoose) = comparison;
        return kind switch
        {
            <= ComparisonOperator.GreaterOrEqual => new ComparisonCondition(CompileValue(left), kind, CompileValue(right), isLoose),
            ComparisonOperator.Matches or ComparisonOperator.Finds =>
                new PatternCondition(CompileValue(left), new PatternSource(steps, right, isWhole: kind == ComparisonOperator.Matches), isLoose),
            ComparisonOperator.In => new MembershipCondition(CompileValue(left), CompileList(right), searchesText: false),
            ComparisonOperator.Nin => new Condition.Not(Compile(comparison with { Operator = ComparisonOperator.In })),
            ComparisonOperator.Contains => new MembershipCondition(CompileValue(right), CompileValue(left), searchesText: true),
            ComparisonOperator.Size or ComparisonOperator.Empty => new SizeCondition(
                CompileValue(new FunctionExpression(FilterFunction.Length, [left])), CompileValue(right), asksIfEmpty: kind == ComparisonOperator.Empty),
            _ => new SetCondition(CompileList(left), kind, CompileList(right)),
        };
    }

    // PowerShell unrolls a list of one, so a variable that holds a single value serves as that list.
    private Operand CompileList(Expression expression) =>
        CompileValue(expression is VariableExpression variable && steps.ValueOf(variable).Type != JsonType.Array
            ? new ArrayExpression([variable])
            : expression);
}
