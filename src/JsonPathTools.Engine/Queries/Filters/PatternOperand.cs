using JsonPathTools.Patterns;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>A pattern that is known when the path is compiled; null if what stands in its place is none.</summary>
internal sealed class ConstantPatternOperand(ITextPattern? pattern) : Operand
{
    public ITextPattern? Pattern => pattern;

    public override Node Evaluate(in Match current, Evaluation run) => default;

    public override ITextPattern? EvaluatePattern(in Match current, Evaluation run) => pattern;
}

/// <summary>A pattern that is read from the document.</summary>
/// <param name="compile">Gives null for text that is no pattern.</param>
internal sealed class PatternOperand(Operand source, Func<string, ITextPattern?> compile) : Operand
{
    public override Node Evaluate(in Match current, Evaluation run) => source.Evaluate(current, run);

    public override ITextPattern? EvaluatePattern(in Match current, Evaluation run)
    {
        if (source.EvaluateText(current, run) is not { } text)
            return null;

        Compiled? last = run.Recall<Compiled>(this);
        return (last?.Text == text ? last : run.Remember(this, new Compiled(text, compile(text)))).Pattern;
    }

    private sealed record Compiled(string Text, ITextPattern? Pattern);
}
