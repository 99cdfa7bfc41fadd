using JsonPathTools.Paths;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>A path inside an expression, whose matches a reducer turns into one value: the first, their count, a list.</summary>
internal sealed class PathOperand : Operand
{
    private readonly Step _first;
    private readonly Reducer _reducer;
    private readonly bool _needsLocation;

    public PathOperand(StepCompiler compiler, PathSyntax path, Reducer reducer)
    {
        int usesBefore = compiler.LocationUses;
        _first = compiler.Compile(path, reducer);
        _reducer = reducer;
        _needsLocation = compiler.LocationUses > usesBefore;
    }

    public override bool IsList => _reducer is ListReducer;

    public override Node Evaluate(in Match current, Evaluation run)
    {
        // A test needs the final answer, and its matches are no results.
        (bool streams, long results) = (run.Streams, run.Results);
        run.Streams = false;
        _reducer.Begin(current, run);
        _first.Apply(_needsLocation ? current : new Match(current.Node), run);
        (run.Streams, run.Results) = (streams, results);
        return _reducer.Finish(run).Node;
    }
}
