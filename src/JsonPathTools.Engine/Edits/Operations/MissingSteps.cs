using JsonPathTools.Paths;
using JsonPathTools.Queries;

namespace JsonPathTools.Edits;

/// <summary>The trailing keys of a path, of which those from <paramref name="FirstMissing"/> on are to be created.</summary>
internal sealed record MissingSteps(EditPath Path, int FirstMissing)
{
    /// <summary>The key whose turn it is.</summary>
    public int Step { get; private init; } = FirstMissing;

    public ChildKey[] Keys => Path.Keys;

    public bool IsFinished => Step == Keys.Length;

    public ChildKey Key => Keys[Step];

    /// <summary>Whether the key is the dash by which a JSON Pointer means the end of an array.</summary>
    public bool Appends => Path.Query.Path.Syntax.Segments[^(Keys.Length - Step)]
        is SelectorSegment { Selectors: [NameSelector { Appends: true }] };

    public MissingSteps Next() => this with { Step = Step + 1 };

    /// <summary>The missing steps, as a path spells them.</summary>
    public override string ToString() => string.Concat<ChildKey>(Keys[FirstMissing..]);
}
