using JsonPathTools.Paths;
using JsonPathTools.Runtime;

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
            ComparisonOperator.LessOrEqual or ComparisonOperator.GreaterOrEqual =>
                OnlyFor(JsonType.Number, JsonType.String, comparison with { IsLoose = false }),
            ComparisonOperator.Size => OnlyFor(JsonType.Array, JsonType.String, comparison),
            ComparisonOperator.Contains => new JaywaySetCondition(ValueOf(right), kind, ValueOf(left)),
            ComparisonOperator.In or ComparisonOperator.Nin =>
                new JaywaySetCondition(ValueOf(left), kind, expressions.CompileList(right)),
            ComparisonOperator.SubsetOf or ComparisonOperator.AnyOf or ComparisonOperator.NoneOf =>
                new JaywaySetCondition(expressions.CompileList(left), kind, expressions.CompileList(right)),
            _ => AsDefault(comparison),
        };
    }

    private Operand ValueOf(Expression expression) => expressions.CompileValue(expression);

    private Condition AsDefault(ComparisonExpression comparison) =>
        expressions.CompileTest(comparison with { IsJayway = false });

    private LogicalCondition OnlyFor(JsonType one, JsonType other, ComparisonExpression comparison) =>
        new(needsAll: true, [AsDefault(comparison), new TypeCondition(ValueOf(comparison.Left), one, other)]);
}
