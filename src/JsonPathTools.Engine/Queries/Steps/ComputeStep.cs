using JsonPathTools.Paths;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>Replaces each match by a value computed from it, or drops it if there is none.</summary>
internal sealed class ComputeStep(Operand function, Segment segment, Step next) : Step
{
    // Two threads may both print it; either text serves.
    private string Spelling => field ??= PathPrinter.Print(segment);

    public override bool Apply(in Match match, Evaluation run)
    {
        if (function.Evaluate(match, run) is not { Exists: true } value)
            return true;
        return next.Apply(match.Location is { } source ? Derive(source, value, Spelling) : new Match(value), run);
    }

    /// <summary>The match for a value that <paramref name="segment"/> computed from another.</summary>
    public static Match Derive(in Match source, Node value, Segment segment) =>
        source.Location is { } location ? Derive(location, value, PathPrinter.Print(segment)) : new Match(value);

    private static Match Derive(Location source, Node value, string step) =>
        new(Location.OfComputed(value, source.Path.AppendVerbatim(step)));
}
