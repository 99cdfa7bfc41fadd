using JsonPathTools.Errors;
using JsonPathTools.Paths;
using JsonPathTools.Queries;
using JsonPathTools.Values;

namespace JsonPathTools.Edits;

/// <summary>One path of an edit, and what it has matched so far.</summary>
internal sealed class EditPath
{
    public EditPath(Query query, int index)
    {
        Query = query;
        Index = index;
        FirstLeg = new PathLeg(this, firstSegment: 0);
    }

    public Query Query { get; }

    /// <summary>Its position among the edit's paths.</summary>
    public int Index { get; }

    public PathLeg FirstLeg { get; }

    public int LastSegment => Math.Max(0, Query.Path.Syntax.Segments.Length - 1);

    /// <summary>Whether it has led anywhere in the current input.</summary>
    public bool HasTargets { get; set; }

    /// <summary>Why it matched nothing in the first document of the input.</summary>
    public string? Miss { get; set; }

    /// <summary>The path as the user wrote it, for a message.</summary>
    public override string ToString() => Printable.Of(Query.Path.Source ?? Query.Path.ToString(), 200);
}

/// <summary>
/// The part of a path that runs in one document; each <c>json()</c> starts another. A leg is split where creating could
/// start.
/// </summary>
internal sealed class PathLeg
{
    private readonly Segment[] _segments;

    public PathLeg(EditPath path, int firstSegment)
    {
        Limits.EnsureStack();
        Path = path;
        Query query = path.Query;
        _segments = query.Path.Syntax.Segments;
        int end = Array.FindIndex(_segments, firstSegment, segment => segment is CallSegment { Function.Name: "json" });
        if (end < 0)
            end = _segments.Length;
        else
            Next = new PathLeg(path, end + 1);

        if (end - firstSegment < _segments.Length)
        {
            var part = new PathSyntax(IsRelative: true, _segments[firstSegment..end]);
            query = new Query(query.Path.Part(part), query.Options);
        }

        Prefix = query.SplitTrailingKeys(out ChildKey[] keys);
        Keys = keys;
        FirstKeySegment = end - keys.Length;
    }

    public EditPath Path { get; }

    /// <summary>The part before <see cref="Keys"/>.</summary>
    public Query Prefix { get; }

    /// <summary>The plain names and indexes at the end of the leg.</summary>
    public ChildKey[] Keys { get; }

    /// <summary>Which segment of the whole path the first key is.</summary>
    public int FirstKeySegment { get; }

    /// <summary>The leg that goes on in the strings that this one matches.</summary>
    public PathLeg? Next { get; }

    /// <summary>Whether a key is the last of the whole path, and an index into this container.</summary>
    public bool EndsInIndex(int step, Node container) =>
        Next is null && step == Keys.Length - 1 && Keys[step].Index is not null && container.Type == JsonType.Array;

    /// <summary>Whether a key is the dash by which a JSON Pointer means the end of an array.</summary>
    public bool Appends(int step) =>
        _segments[FirstKeySegment + step] is SelectorSegment { Selectors: [NameSelector { Appends: true }] };
}

/// <summary>The keys at the end of a leg, of which those from the first missing one on are to be made.</summary>
internal sealed record MissingSteps(PathLeg Leg, int FirstMissing)
{
    /// <summary>The key whose turn it is.</summary>
    public int Step { get; private init; } = FirstMissing;

    public bool IsFinished => Step == Leg.Keys.Length;

    public ChildKey Key => Leg.Keys[Step];

    public bool Appends => Leg.Appends(Step);

    public MissingSteps Next() => this with { Step = Step + 1 };

    /// <summary>The missing steps, as a path spells them.</summary>
    public override string ToString() => string.Concat<ChildKey>(Leg.Keys[FirstMissing..]);
}
