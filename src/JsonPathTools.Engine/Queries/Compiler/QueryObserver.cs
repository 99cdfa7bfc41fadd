using JsonPathTools.Paths;
using JsonPathTools.Values;

namespace JsonPathTools.Queries;

/// <summary>The valid queries whose result is probably not what was meant.</summary>
internal enum DoubtKind
{
    /// <summary>A filter passes members of an object, but reads a name that only the object itself has.</summary>
    FilterOnMembers,

    /// <summary>The pattern of match() or search() is not an I-Regexp, and so matches nothing.</summary>
    ForeignPattern,

    /// <summary>A test for existence holds for <c>false</c>.</summary>
    ExistingFalse,

    /// <summary>An object is built from the names of an array, which only its elements have.</summary>
    ObjectOfArray,
}

/// <param name="Path">The path that was run.</param>
/// <param name="Test">The test in doubt, which is a part of that path.</param>
/// <param name="Text">The name or the pattern.</param>
internal sealed record Doubt(DoubtKind Kind, JsonPath Path, Expression Test, string Text = "");

/// <summary>Is told what plans come upon as they run. Any thread may call it.</summary>
internal abstract class QueryObserver
{
    /// <summary>Whether it is still worth looking for this kind.</summary>
    public abstract bool Wants(DoubtKind kind);

    /// <exception cref="EditFailedException">The query is an edit's, which is refused.</exception>
    public abstract void Report(Doubt doubt);

    /// <summary>Notes that a path has matched in some document.</summary>
    public abstract void Matched(JsonPath path, QueryOptions options);

    /// <summary>The observer of the values that a filter in a path tests.</summary>
    public abstract RecordObserver WatchTest(Expression test, QueryOptions options);

    /// <summary>The observer of the records that -Where tests.</summary>
    /// <param name="filter">A path whose one step is the filter.</param>
    public abstract RecordObserver? WatchFilter(JsonPath filter, QueryOptions options);

    /// <summary>The observer of the rows that these paths run on.</summary>
    /// <param name="parameter">What a message calls their source, such as -Column.</param>
    public abstract RecordObserver WatchNames(string parameter, IEnumerable<JsonPath> paths, QueryOptions options);
}

/// <summary>Is shown each record, on any thread. It looks at a few, and returns at once for the rest.</summary>
internal abstract class RecordObserver
{
    public abstract void Observe(Node record, bool hasPassed = true);
}
