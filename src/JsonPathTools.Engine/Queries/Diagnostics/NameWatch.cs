using System.Runtime.CompilerServices;
using JsonPathTools.Errors;
using JsonPathTools.Paths;
using JsonPathTools.Values;
using static JsonPathTools.Queries.Wording;

namespace JsonPathTools.Queries;

/// <summary>
/// Finds the names in a filter or in columns that no record has, but that are close to one. The first records show
/// which names are suspect; usually none is, and the watch ends. A suspect is then looked up in every record until it
/// turns up, so that a rare member is never called misspelled.
/// </summary>
internal sealed class NameWatch : RecordObserver
{
    private const int RecordsSampled = 1000, ChildrenSampled = 256;

    private readonly string _parameter;
    private readonly object _gate = new();
    private volatile WatchedPath[] _unseen;
    private volatile int _sampled;

    /// <param name="parameter">What a message calls the source of the paths.</param>
    public NameWatch(string parameter, IEnumerable<PathSyntax> paths, KeyMatch keyMatch)
    {
        _parameter = parameter;
        _unseen = [.. paths.Select(path => new WatchedPath(path, keyMatch)).Where(path => !path.IsSeen)];
    }

    /// <summary>What the records so far have shown.</summary>
    public string? Warning
    {
        get
        {
            string[] findings = [.. _unseen.Where(path => path.IsSuspect).Select(Describe).Distinct()];
            return findings is [] ? null : string.Join(' ', findings);
        }
    }

    [MethodImpl(Hot.Path)]
    public override void Observe(Node record, bool hasPassed = true)
    {
        if (_unseen is { Length: > 0 } unseen)
            Observe(record, unseen);
    }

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

    private string Describe(WatchedPath path)
    {
        (string missing, string nearest) = (path.MissingName, path.Nearest!);
        string start = $"No record has the name {Quoted(missing)} that {_parameter} reads.";
        if (nearest.Equals(missing, StringComparison.OrdinalIgnoreCase))
            return $"{start} {new NearName(nearest, KeyCount: 1).Advice}";
        string otherwise = ChildKey.AreSimilar(nearest, missing) ? ", which -KeyMatch Similar would match" : "";
        return $"{start} The nearest is {Quoted(nearest)}{otherwise}.";
    }

    /// <summary>The steps of a path up to its last name, and how far along them any record has led.</summary>
    private sealed class WatchedPath
    {
        // Null stands for a step to any child.
        private readonly List<ChildKey?> _steps = [];
        private volatile int _reached;

        public WatchedPath(PathSyntax path, KeyMatch keyMatch)
        {
            foreach (Segment segment in path.Segments)
            {
                if (segment is not SelectorSegment { IsDescendant: false, Selectors: [var selector] })
                    break;
                _steps.Add(selector is NameSelector name ? new ChildKey(name.Name, keyMatch) : null);
            }

            int count = _steps.FindLastIndex(step => step is not null) + 1;
            _steps.RemoveRange(count, _steps.Count - count);
        }

        public bool IsSeen => _reached == _steps.Count;

        public bool IsSuspect => !IsSeen && Nearest is not null;

        public string MissingName => _steps[_reached]!.Name!.Text;

        /// <summary>A name that stands where the missing one was looked for.</summary>
        public string? Nearest { get; private set; }

        public bool GetsFurtherIn(Node record) => Follow(record, 0, null) > _reached;

        public void Learn(Node record)
        {
            int reached = Follow(record, 0, null);
            if (reached > _reached)
                (_reached, Nearest) = (reached, null);
            if (IsSeen || Nearest is not null || reached < _reached || _steps[_reached] is null)
                return;

            List<Node> parents = [];
            Follow(record, 0, parents);
            Nearest = NearestName.In(parents, MissingName, ChildrenSampled);
        }

        // Returns how many steps the value leads along, and lists the values before the first step never taken.
        private int Follow(Node value, int step, List<Node>? parents)
        {
            Limits.EnsureStack();
            if (step == _reached)
                parents?.Add(value);
            if (step == _steps.Count)
                return step;
            if (_steps[step] is { } key)
                return key.TryFind(value, out Child member) ? Follow(member.Value, step + 1, parents) : step;

            int furthest = step;
            for (ChildCursor children = value.WrittenChildren; furthest < _steps.Count && children.MoveNext();)
                furthest = Math.Max(furthest, Follow(children.Current.Value, step + 1, parents));
            return furthest;
        }
    }
}
