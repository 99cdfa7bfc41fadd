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

    /// <param name="rootIsRecord">Whether a path from <c>$</c> starts at the tested value too.</param>
    public static NameWatch OfTest(string reader, Expression test, KeyMatch keyMatch, bool rootIsRecord)
    {
        List<WatchedPath> paths = [];
        Add(test, comparedWith: null);
        return new NameWatch(reader, paths);

        void Add(Expression expression, LiteralExpression? comparedWith)
        {
            if (expression is PathExpression { Path: var path } && (path.IsRelative || rootIsRecord))
                paths.Add(new WatchedPath(path, keyMatch, comparedWith?.Value ?? default));
            foreach (Expression part in expression.Parts)
                Add(part, StrictLiteralOf(expression));
        }
    }

    [MethodImpl(Hot.Path)]
    public override void Observe(Node record, bool hasPassed = true)
    {
        if (_unseen is { Length: > 0 } unseen)
            Observe(record, unseen);
    }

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
