using System.Runtime.CompilerServices;
using JsonPathTools.Paths;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>
/// The plan of a path over many rows. The part before its first list function runs on each row, the function takes all
/// those matches, and the rest runs on its result. Without a list function, the matches become an array.
/// </summary>
internal sealed class GroupQuery
{
    private readonly Reduction _reduction;
    private readonly ChildKey[]? _keys;
    private readonly Operand _rest;
    private readonly bool _needsLocations;

    public GroupQuery(JsonPath path, QueryOptions options)
    {
        Segment[] segments = path.Dialect == JsonPathDialect.JmesPath
            ? JmesPathPipeline.AsTotal(path.Syntax.Segments)
            : path.Syntax.Segments;
        int callIndex = Array.FindIndex(segments, segment => segment.Gathers);
        HasListFunction = callIndex >= 0;
        PathSyntax onRow = path.Syntax with { Segments = HasListFunction ? segments[..callIndex] : segments };

        // As in any path, a function takes the elements of the one array before it. But count() alone counts rows.
        Step gather = new GatherStep(isResult: false);
        if (HasListFunction && onRow is { IsSingular: true, Segments: not [] })
            gather = new ListElementsStep(default, gather);

        var compiler = new StepCompiler(path, options);
        Step feed = compiler.Compile(onRow, gather);
        _reduction = HasListFunction ? compiler.Bind((CallSegment)segments[callIndex], feed) : Reduction.ToList(feed);
        _keys = compiler.KeysOf(onRow);
        _needsLocations = compiler.LocationUses > 0;
        Segment[] rest = HasListFunction ? segments[(callIndex + 1)..] : [];
        _rest = compiler.Expressions.CompileValue(new PathExpression(new PathSyntax(IsRelative: true, rest)));
        IsShareable = !compiler.Variables.HoldLiveContainer;
    }

    public bool HasListFunction { get; }

    /// <inheritdoc cref="Query.IsShareable"/>
    public bool IsShareable { get; }

    /// <summary>An evaluation for one thread's rows. Accumulators outlive their rows, so it keeps copies.</summary>
    public static Evaluation CreateRun(CancellationToken cancellation) =>
        new(ComputedValue.Null, cancellation) { KeepsCopies = true };

    /// <summary>The accumulator of one group, or of one part of it.</summary>
    public Accumulator Start(Evaluation run) => _reduction.Start(new Match(ComputedValue.Null), run);

    [MethodImpl(Hot.Path)]
    public void Add(Accumulator accumulator, in Match row, Evaluation run)
    {
        if (_keys is not null)
        {
            Node value = ChildKey.Follow(_keys, row.Node);
            if (!value.Exists)
                return;
            if (_keys.Length == 0 || value.Type != JsonType.Array)
            {
                accumulator.Add(new Match(value), run);
                return;
            }
        }

        run.Start(row.Node);
        bool lacksLocation = _needsLocations && row.Location is null;
        _reduction.Feed(accumulator, lacksLocation ? new Match(Location.OfRoot(row.Node)) : row, run);
    }

    /// <summary>The group's value; the default node if it has none.</summary>
    public Node Finish(Accumulator accumulator, Evaluation run)
    {
        Match result = accumulator.Finish(run);
        if (!result.Node.Exists)
            return default;
        run.Start(result.Node);
        return _rest.Evaluate(result, run);
    }
}
