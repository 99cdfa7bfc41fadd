using JsonPathTools.Functions;
using JsonPathTools.Paths;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>Turns Jayway's comparisons into conditions, where they are not those of the default dialect.</summary>
internal sealed class JaywayCompiler(ExpressionCompiler expressions)
{
    public Condition Compile(ComparisonExpression comparison)
    {
        (Expression left, ComparisonOperator kind, Expression right, bool isLoose) = comparison;
        return kind switch
        {
            ComparisonOperator.Equal => new JaywayEqualCondition(ValueOf(left), ValueOf(right), isLoose),
            ComparisonOperator.NotEqual =>
                new NotCondition(Compile(comparison with { Operator = ComparisonOperator.Equal })),
            ComparisonOperator.Less or ComparisonOperator.Greater => AsDefault(comparison with { IsLoose = false }),
            ComparisonOperator.LessOrEqual => new JaywayAtMostCondition(ValueOf(left), ValueOf(right)),
            ComparisonOperator.GreaterOrEqual => new JaywayAtMostCondition(ValueOf(right), ValueOf(left)),
            ComparisonOperator.Size =>
                new SizeCondition(new CallOperand(SizeOf, [ValueOf(left)]), ValueOf(right), asksIfEmpty: false),
            ComparisonOperator.Contains => new JaywaySetCondition(ValueOf(right), kind, ValueOf(left)),
            ComparisonOperator.In or ComparisonOperator.Nin =>
                new JaywaySetCondition(ValueOf(left), kind, expressions.CompileList(right)),
            ComparisonOperator.SubsetOf or ComparisonOperator.AnyOf or ComparisonOperator.NoneOf =>
                new JaywaySetCondition(expressions.CompileList(left), kind, expressions.CompileList(right)),
            _ => AsDefault(comparison),
        };
    }

    // An object has no size.
    private static Node SizeOf(in FunctionCall call) =>
        call[0] is { Exists: true, Type: not JsonType.Object } value ? ValueFunctions.Length(value) : default;

    private Operand ValueOf(Expression expression) => expressions.CompileValue(expression);

    private Condition AsDefault(ComparisonExpression comparison) =>
        expressions.CompileTest(comparison with { IsJayway = false });
}
