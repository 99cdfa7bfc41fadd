using System.Runtime.CompilerServices;
using JsonPathTools.Values;

namespace JsonPathTools.Runtime;

/// <summary>
/// Everything that changes while a plan runs. A plan holds no state, so any number of threads can run it, each with an
/// evaluation of its own. One evaluation can serve many plans and, through <see cref="Start"/>, many documents.
/// </summary>
internal sealed class Evaluation(Node root, CancellationToken cancellation)
{
    private Dictionary<object, object>? _memos;

    /// <summary>What <c>$</c> stands for.</summary>
    public Node Root { get; private set; } = root;

    public CancellationToken Cancellation { get; } = cancellation;

    /// <summary>Takes the matches of the whole path.</summary>
    public MatchHandler? OnMatch { get; set; }

    /// <summary>Takes the matches of the innermost list function that is running.</summary>
    public Accumulator? Accumulator { get; set; }

    /// <summary>Counts the matches of the innermost path in an expression.</summary>
    public Tally Tally;

    /// <summary>How many more children the walk may look at. Only the search for a near miss sets a bound.</summary>
    public long Budget { get; set; } = long.MaxValue;

    /// <summary>Whether matches outlive their text, so that <see cref="Keep"/> must copy them.</summary>
    public bool KeepsCopies { get; set; }

    /// <summary>How many matches have left the walk, for the caller or for a list function.</summary>
    public long Results { get; set; }

    /// <summary>Moves on to another document, and forgets what was learned from the last.</summary>
    [MethodImpl(Hot.Inline)]
    public void Start(Node root)
    {
        Root = root;
        _memos?.Clear();
    }

    /// <summary>Called once for each child in every loop; false ends the walk.</summary>
    [MethodImpl(Hot.Inline)]
    public bool Continues()
    {
        Cancellation.ThrowIfCancellationRequested();
        return --Budget >= 0;
    }

    /// <summary>A match that an accumulator may hold until it finishes.</summary>
    [MethodImpl(Hot.Inline)]
    public Match Keep(in Match match) => KeepsCopies ? new Match(match.Node.Detach()) : match;

    /// <summary>What a part of the plan has remembered about this document, if anything.</summary>
    public T? Recall<T>(object owner)
        where T : class => _memos is not null && _memos.TryGetValue(owner, out object? memo) ? (T)memo : null;

    public T Remember<T>(object owner, T memo)
        where T : class
    {
        _memos ??= [];
        _memos[owner] = memo;
        return memo;
    }
}

/// <summary>The first match of a path, and the number of matches up to <paramref name="most"/>.</summary>
internal struct Tally(long most)
{
    public Node First { get; private set; }

    public long Count { get; private set; }

    /// <summary>Returns whether more matches are wanted.</summary>
    public bool Add(Node match)
    {
        if (Count == 0)
            First = match;
        Count++;
        return Count < most;
    }
}
