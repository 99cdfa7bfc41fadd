using JsonPathTools.Paths;

namespace JsonPathTools.Queries;

/// <summary>Replaces each match by a value computed from it, or drops it if there is none.</summary>
internal sealed class ComputeStep(Operand function, Segment segment, Step next) : Step
{
    public override bool Apply(in Match match, Evaluation run) =>
        function.Evaluate(match, run) is not { Exists: true } value || next.Apply(match.Derive(value, segment), run);
}
