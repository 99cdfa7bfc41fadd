using JsonPathTools.Paths;

namespace JsonPathTools.Queries;

/// <summary>A regular expression that is written in the path, or read from a string.</summary>
internal sealed class PatternSource
{
    private readonly Operand? _operand;
    private readonly bool _isWhole;
    private string? _text;
    private Pattern? _pattern;

    public PatternSource(StepCompiler compiler, Expression expression, bool isWhole)
    {
        _isWhole = isWhole;
        if (expression is RegexExpression regex)
        {
            _pattern = Pattern.Of(regex.Pattern, regex.Flags, isWhole);
            return;
        }

        if (expression is VariableExpression variable && compiler.ValueOf(variable) is var value
            && (value.Type == JsonType.String ? Pattern.FaultOf(value.GetString()) : "It is not a string.") is { } fault)
        {
            throw compiler.Misuse(variable, $"is not a regular expression. {fault}");
        }

        _operand = compiler.Filters.CompileValue(expression);
    }

    /// <summary>Null if what the document holds is not a regular expression.</summary>
    public Pattern? Evaluate(in Match current, Evaluation run)
    {
        if (_operand is null)
            return _pattern;
        if (_operand.EvaluateText(current, run) is not { } text)
            return null;
        if (text != _text)
            (_text, _pattern) = (text, Pattern.FaultOf(text) is null ? Pattern.Of(text, "", _isWhole) : null);
        return _pattern;
    }
}
