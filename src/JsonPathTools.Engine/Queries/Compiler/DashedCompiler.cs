using JsonPathTools.Paths;
using JsonPathTools.Patterns;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>Turns PowerShell's comparisons into conditions.</summary>
internal sealed class DashedCompiler(ExpressionCompiler expressions, Variables variables)
{
    public Condition Compile(DashedExpression dashed)
    {
        (DashedTest test, bool ignoresCase) = (dashed.Operator.Test, dashed.Operator.IgnoresCase);
        Operand left = expressions.CompileValue(dashed.Left);
        Condition condition = test switch
        {
            DashedTest.Like or DashedTest.Match => new DashedPatternCondition(left, CompilePattern(dashed)),
            DashedTest.In or DashedTest.Contains => CompileMembership(left, dashed),
            _ => new DashedComparison(left, test, expressions.CompileValue(dashed.Right), ignoresCase),
        };
        return dashed.Operator.IsNegated ? new NotCondition(condition) : condition;
    }

    // Whichever way it is written, a constant list becomes a set, and a list of the document is searched.
    private Condition CompileMembership(Operand left, DashedExpression dashed)
    {
        Operand right = expressions.CompileValue(dashed.Right);
        (Operand item, Operand list) = dashed.Operator.Test == DashedTest.In ? (left, right) : (right, left);
        return list.IsConstant
            ? new DashedMembership(item, list, dashed.Operator.IgnoresCase)
            : new DashedComparison(list, DashedTest.Contains, item, dashed.Operator.IgnoresCase);
    }

    private Operand CompilePattern(DashedExpression dashed)
    {
        (bool isRegex, bool ignoresCase) = (dashed.Operator.Test == DashedTest.Match, dashed.Operator.IgnoresCase);
        string flags = ignoresCase ? "i" : "";
        Expression pattern = dashed.Right;
        if (pattern is RegexExpression regex)
            return new ConstantPatternOperand(Pattern.Of(regex.Pattern, regex.Flags + flags, isWhole: false));
        if (pattern is VariableExpression variable)
            pattern = LiteralExpression.Of(TextOf(variable, isRegex));
        return expressions.CompilePattern(pattern, Build);

        ITextPattern? Build(string text)
        {
            if (FaultOf(text, isRegex) is not null)
                return null;
            return isRegex ? Pattern.Of(text, flags, isWhole: false) : new Wildcard(text, ignoresCase);
        }
    }

    private string TextOf(VariableExpression variable, bool isRegex)
    {
        Node value = variables.ValueOf(variable);
        if (value.Type is not (JsonType.String or JsonType.Number))
            throw variables.Misuse(variable, "is not a pattern", "Give it one string with -Variable.");

        string text = value.Type == JsonType.String ? value.GetString() : value.GetNumber().ToString();
        return FaultOf(text, isRegex) is { } fault
            ? throw variables.Misuse(variable, $"is not a valid pattern: {fault}")
            : text;
    }

    private static string? FaultOf(string text, bool isRegex) =>
        isRegex ? Pattern.FaultOf(text) : Wildcard.FaultOf(text);
}
