using System.Runtime.CompilerServices;
using JsonPathTools.Paths;
using JsonPathTools.Runtime;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>The plan of a test on whole records, in which <c>@</c> and <c>$</c> are both the record.</summary>
internal sealed class RecordFilter
{
    private readonly Condition _condition;
    private readonly bool _needsLocation;
    private readonly RecordObserver? _observer;

    /// <param name="test">A test; or a value, such as a lone path, which is tested for truth.</param>
    /// <param name="source">The text that it was parsed from, for messages.</param>
    public RecordFilter(Expression test, string source, QueryOptions options, JsonPathDialect dialect = default)
    {
        Test = test is ExistsExpression lone ? lone.Operand : test;
        Options = options;
        var selector = new FilterSelector(test, SelectorScope.Self);
        Path = new JsonPath(new PathSyntax(IsRelative: false, [new SelectorSegment([selector])]), source, dialect);

        var compiler = new StepCompiler(Path, options);
        _condition = compiler.Expressions.CompileTest(Test);
        _needsLocation = compiler.LocationUses > 0;
        IsShareable = !compiler.Variables.HoldLiveContainer;
        _observer = options.Observer?.WatchFilter(Path, options);
    }

    public Expression Test { get; }

    /// <summary>The test as a path that selects the record itself, which a miss can be traced along.</summary>
    public JsonPath Path { get; }

    public QueryOptions Options { get; }

    /// <inheritdoc cref="Query.IsShareable"/>
    public bool IsShareable { get; }

    /// <summary>An evaluation for one thread's records.</summary>
    public Evaluation CreateRun() => new(default, Options.Cancellation);

    [MethodImpl(Hot.Path)]
    public bool Passes(Node record, Evaluation run)
    {
        run.Start(record);
        bool passes = _condition.Holds(new Match(record, _needsLocation ? Location.OfRoot(record) : null), run);
        _observer?.Observe(record, passes);
        return passes;
    }
}
