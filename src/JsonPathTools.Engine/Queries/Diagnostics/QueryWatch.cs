using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using JsonPathTools.Paths;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>
/// Watches the queries of one command for what was probably not meant, and warns of each kind once. Plans call it
/// from any thread, but it warns, and looks into a miss, only on the thread that made it.
/// </summary>
/// <param name="warn">Writes a warning.</param>
internal sealed class QueryWatch(Action<string> warn) : QueryObserver
{
    private const int DoubtKinds = (int)DoubtKind.ObjectOfArray + 1;
    private const int MostFindings = 3;

    private readonly Doubt?[] _doubts = new Doubt?[DoubtKinds];
    private readonly bool[] _isTold = new bool[DoubtKinds];
    private readonly List<NameWatch> _names = [];
    private readonly Dictionary<object, NameWatch> _namesByTest = new(ReferenceEqualityComparer.Instance);
    private readonly List<RejectedRecords> _rejections = [];
    private readonly List<NearMissWatch> _misses = [];
    private readonly ConcurrentDictionary<object, NearMissWatch> _missesByPath =
        new(ReferenceEqualityComparer.Instance);
    private int _thread = Environment.CurrentManagedThreadId;
    private bool _hasExplained;

    /// <summary>To be set before any path is compiled.</summary>
    public DoubtPolicy Policy { get; set; }

    /// <summary>What the command knows of a name that -Where reads and the records lack, if anything.</summary>
    public Func<string, string?>? ExplainName { get; set; }

    private bool IsOnOwnThread => Environment.CurrentManagedThreadId == _thread;

    // What is wrong with the paths that have led nowhere in any record.
    private string? DeadPaths
    {
        get
        {
            if (_names.Count == 0)
                return null;
            string[] findings = [.. _names.SelectMany(names => names.Findings).Distinct().Take(MostFindings)];
            return findings is [] ? null : string.Join(' ', findings);
        }
    }

    public override bool Wants(DoubtKind kind) => Policy switch
    {
        DoubtPolicy.Ignore => false,
        DoubtPolicy.Allow when RefusesEdit(kind) => false,
        _ => _doubts[(int)kind] is null,
    };

    public override void Report(Doubt doubt)
    {
        if (Policy == DoubtPolicy.Refuse && RefusesEdit(doubt.Kind))
        {
            _hasExplained = true;
            throw Refusal(DoubtAdvice.For(doubt), DoubtAdvice.SegmentOf(doubt));
        }

        Interlocked.CompareExchange(ref _doubts[(int)doubt.Kind], doubt, null);
        if (IsOnOwnThread)
            TellDoubts();
    }

    public override RecordObserver? WatchFilter(JsonPath filter, QueryOptions options)
    {
        if (Policy == DoubtPolicy.Ignore)
            return null;
        Expression test = Proposal.TestOfWhere(filter.Syntax)!;
        NameWatch names = Keep(NameWatch.OfWhere(test, options.KeyMatch, name => ExplainName?.Invoke(name)));
        _rejections.Add(new RejectedRecords(new NearMissWatch(filter, options)));
        return new FilterWatch(this, names, _rejections[^1]);
    }

    // A path may be compiled more than once, and each plan then sees only some of the values.
    public override RecordObserver WatchTest(Expression test, QueryOptions options)
    {
        if (!_namesByTest.ContainsKey(test))
            _namesByTest[test] = Keep(NameWatch.OfFilter(test, options.KeyMatch));
        return _namesByTest[test];
    }

    public override RecordObserver WatchNames(string parameter, IEnumerable<JsonPath> paths, QueryOptions options) =>
        Keep(NameWatch.OfPaths(parameter, paths, options.KeyMatch));

    public override void Matched(JsonPath path, QueryOptions options) => MissesOf(path, options).HasMatched = true;

    /// <summary>Looks into a document in which a query has matched nothing, if it is one of the sample.</summary>
    /// <param name="waits">Whether even a certain finding waits for the end, since a better one may follow.</param>
    public void Missed(Query query, Node root, bool waits = false)
    {
        if (_hasExplained || !IsOnOwnThread)
            return;
        NearMissWatch misses = MissesOf(query.Path, query.Options);
        if (misses.Check(root) && !waits && misses.Finding is { IsTentative: false })
            Explain(misses.Warning);
    }

    /// <summary>Warns of why nothing matched, unless another warning has told that.</summary>
    public void Explain(string? warning)
    {
        if (_hasExplained || warning is null)
            return;
        _hasExplained = true;
        warn(warning);
    }

    /// <summary>At the end of the input: writes the warnings that depend on all of it.</summary>
    public void Conclude()
    {
        _thread = Environment.CurrentManagedThreadId;
        TellDoubts();
        if (TakeExplanation() is { } explanation)
            warn(explanation);
    }

    /// <summary>The warning that the input so far calls for, to go into another message instead.</summary>
    public string? TakeExplanation()
    {
        if (_hasExplained)
            return null;
        string? explanation = null;
        foreach (RejectedRecords rejected in _rejections)
            explanation ??= rejected.FindWarning();
        lock (_misses)
        {
            foreach (NearMissWatch misses in _misses)
                explanation ??= misses.Warning;
        }

        explanation ??= DeadPaths;
        _hasExplained = explanation is not null;
        return explanation;
    }

    /// <summary>Refuses an edit whose filter has read a path that leads nowhere, as a misspelled one does.</summary>
    public void RefuseDeadPaths()
    {
        if (Policy != DoubtPolicy.Refuse || DeadPaths is not { } findings)
            return;
        _hasExplained = true;
        throw Refusal(findings);
    }

    public static EditFailedException Refusal(string advice, int segmentIndex = 0) =>
        new($"The edit is probably not what was meant, and is made only with -Coerce. {advice}")
        {
            Reason = JsonPathMissReason.NothingSelected,
            SegmentIndex = segmentIndex,
        };

    private static bool RefusesEdit(DoubtKind kind) => kind is DoubtKind.FilterOnMembers or DoubtKind.ForeignPattern;

    private NameWatch Keep(NameWatch names)
    {
        _names.Add(names);
        return names;
    }

    private NearMissWatch MissesOf(JsonPath path, QueryOptions options)
    {
        if (_missesByPath.TryGetValue(path, out NearMissWatch? misses))
            return misses;

        lock (_misses)
        {
            if (!_missesByPath.TryGetValue(path, out misses))
            {
                misses = new NearMissWatch(path, options);
                _misses.Add(misses);
                _missesByPath[path] = misses;
            }

            return misses;
        }
    }

    private void TellDoubts()
    {
        for (int kind = 0; kind < _doubts.Length; kind++)
        {
            if (_isTold[kind] || _doubts[kind] is not { } doubt)
                continue;
            _isTold[kind] = true;
            _hasExplained |= doubt.Kind != DoubtKind.ExistingFalse;
            warn(DoubtAdvice.For(doubt));
        }
    }

    private sealed class FilterWatch(QueryWatch watch, NameWatch names, RejectedRecords rejected) : RecordObserver
    {
        [MethodImpl(Hot.Path)]
        public override void Observe(Node record, bool hasPassed)
        {
            names.Observe(record);
            if (rejected.HasAnyPassed)
                return;
            if (hasPassed)
                rejected.HasAnyPassed = true;
            else if (watch.IsOnOwnThread)
                rejected.Add(record);
        }
    }
}

/// <summary>What a command does about a valid query that is probably not what was meant.</summary>
internal enum DoubtPolicy
{
    Warn,

    /// <summary>An edit fails, except for a doubt that is only ever a warning.</summary>
    Refuse,

    /// <summary>An edit with -Coerce: only that warning remains.</summary>
    Allow,

    /// <summary>For a command that only asks whether a path matches.</summary>
    Ignore,
}
