using JsonPathTools.Paths;
using JsonPathTools.Queries;
using JsonPathTools.Values;

namespace JsonPathTools.Hints;

/// <summary>A warning that holds if the start of a path finds values, and all but null show the mistake.</summary>
/// <param name="length">How many of the path's steps lead to the value.</param>
/// <param name="warningFor">The warning, for a value that shows the mistake; null for any other.</param>
internal sealed class Suspect(Query path, int length, Func<Node, string?> warningFor)
{
    private readonly Query _values = new(
        new JsonPath(path.Path.Syntax with { Segments = path.Path.Syntax.Segments[..length] }),
        path.Options with { Observer = null, Streams = false });

    private bool _isCleared;

    public string? Warning { get; private set; }

    /// <summary>
    /// For a list function such as <c>ms.sum()</c> that is given a single value in each record, and was probably meant
    /// for all the records. Null if the path has no such function.
    /// </summary>
    public static Suspect? OfLoneValue(Query path, Func<CallSegment, string> warningFor)
    {
        Segment[] segments = path.Path.Syntax.Segments;
        int index = Array.FindIndex(segments, segment => segment.Gathers || segment.Branches);
        if (index < 0 || segments[index] is not CallSegment call || path.Path.Dialect != JsonPathDialect.Default)
            return null;

        // The others, such as first() and join(), are a way to read what is sometimes a list and sometimes not.
        if (!call.Function.TakesNumbers && call.Function.Name is not ("count" or "distinct" or "sort"))
            return null;
        string? warning = null;
        return new Suspect(path, index, value => IsLone(value) ? warning ??= warningFor(call) : null);

        // tags.count() on an object asks for its size, which collecting the records would not give.
        bool IsLone(Node value) => !value.IsContainer || (index == 0 && value.Type == JsonType.Object);
    }

    public void Clear() => (_isCleared, Warning) = (true, null);

    public void Examine(Node record)
    {
        if (_isCleared || !_values.TryFindFirst(record, out Node value) || value.Type == JsonType.Null)
            return;
        if (warningFor(value) is { } warning)
            Warning ??= warning;
        else
            Clear();
    }
}
