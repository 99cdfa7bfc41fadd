using JsonPathTools.Paths;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>Replaces each match by a value computed from it, or drops it if there is none.</summary>
internal sealed class ComputeStep(Operand function, Segment segment, Step next) : Step
{
    public override bool Apply(in Match match, Evaluation run) =>
        function.Evaluate(match, run) is not { Exists: true } value || next.Apply(Derive(match, value, segment), run);

    /// <summary>The match for a value that <paramref name="segment"/> computed from another.</summary>
    public static Match Derive(in Match source, Node value, Segment segment) => source.Location is { } location
        ? new Match(Location.OfComputed(value, location.Path.AppendVerbatim(PathPrinter.Print(segment))))
        : new Match(value);
}
