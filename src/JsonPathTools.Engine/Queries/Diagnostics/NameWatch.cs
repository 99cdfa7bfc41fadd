using System.Runtime.CompilerServices;
using JsonPathTools.Paths;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>
/// Finds the paths in a filter or in columns that lead nowhere in any record, for a reason that the records show. The
/// first records tell which paths are suspect; usually none is, and the watch ends. A suspect is then followed in every
/// record until it gets through, so that a rare member is never called misspelled.
/// </summary>
/// <param name="reader">What a message calls the source of the paths, such as -Where.</param>
internal sealed class NameWatch(string reader, IEnumerable<WatchedPath> paths) : RecordObserver
{
    private const int RecordsSampled = 1000;

    private readonly object _gate = new();
    private volatile WatchedPath[] _unseen = [.. paths.Where(path => !path.IsSeen)];
    private volatile int _sampled;

    /// <summary>What the records so far have shown.</summary>
    public IEnumerable<string> Findings => _unseen.Where(path => path.IsSuspect).Select(path => path.Describe(reader));

    /// <summary>For a filter in a path.</summary>
    public static NameWatch OfFilter(Expression test, KeyMatch keyMatch) => new(
        "the filter",
        PathsIn(test).Where(each => each.Path.IsRelative)
            .Select(each => new WatchedPath(each.Path, keyMatch, each.Literal)));

    /// <summary>For -Where, in which <c>$</c> is the record too.</summary>
    /// <param name="explainName">See <see cref="WatchedPath.ExplainName"/>.</param>
    public static NameWatch OfWhere(Expression test, KeyMatch keyMatch, Func<string, string?> explainName) => new(
        "-Where",
        PathsIn(test).Select(each => new WatchedPath(each.Path, keyMatch, each.Literal)
        {
            SeeksLikelyCauses = true,
            ExplainName = explainName,
        }));

    /// <summary>For columns, sort keys and the members of a new object.</summary>
    public static NameWatch OfPaths(string reader, IEnumerable<JsonPath> paths, KeyMatch keyMatch) => new(
        reader, paths.Select(path => new WatchedPath(Tracer.StepsOf(path), keyMatch) { SeeksLikelyCauses = true }));

    [MethodImpl(Hot.Path)]
    public override void Observe(Node record, bool hasPassed = true)
    {
        if (_unseen is { Length: > 0 } unseen)
            Observe(record, unseen);
    }

    // Each path, with the literal that an operator which converts nothing compares it to.
    private static IEnumerable<(PathSyntax Path, Node Literal)> PathsIn(Expression test, Node literal = default) =>
        test is PathExpression path
            ? [(path.Path, literal)]
            : test.Parts.SelectMany(part => PathsIn(part, StrictLiteralOf(test)?.Value ?? default));

    private static LiteralExpression? StrictLiteralOf(Expression test) =>
        test is ComparisonExpression { IsLoose: false, Operator: <= ComparisonOperator.GreaterOrEqual } comparison
            ? comparison.Right as LiteralExpression ?? comparison.Left as LiteralExpression
            : null;

    [MethodImpl(Hot.Rare)]
    private void Observe(Node record, WatchedPath[] unseen)
    {
        if (_sampled >= RecordsSampled && !Array.Exists(unseen, path => path.GetsFurtherIn(record)))
            return;

        lock (_gate)
        {
            _sampled = Math.Min(_sampled + 1, RecordsSampled);
            foreach (WatchedPath path in _unseen)
                path.Learn(record);
            _unseen = Array.FindAll(_unseen, path => _sampled < RecordsSampled ? !path.IsSeen : path.IsSuspect);
        }
    }
}
