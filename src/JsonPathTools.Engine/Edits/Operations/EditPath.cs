using JsonPathTools.Queries;

namespace JsonPathTools.Edits;

/// <summary>One path of an edit, split where creating could start, and what it has matched so far.</summary>
internal sealed class EditPath
{
    public EditPath(Query query)
    {
        Query = query;
        Prefix = query.SplitTrailingKeys(out ChildKey[] keys);
        Keys = keys;
    }

    public Query Query { get; }

    /// <summary>The part before <see cref="Keys"/>.</summary>
    public Query Prefix { get; }

    /// <summary>The plain names and indexes at the end of the path.</summary>
    public ChildKey[] Keys { get; }

    /// <summary>Whether it has led anywhere in the current input.</summary>
    public bool HasTargets { get; set; }

    /// <summary>Why it matched nothing in the first document of the input.</summary>
    public string? Miss { get; set; }
}
