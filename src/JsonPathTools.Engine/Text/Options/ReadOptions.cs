using JsonPathTools.Errors;

namespace JsonPathTools.Text;

internal sealed record ReadOptions
{
    public static ReadOptions Default { get; } = new();

    /// <summary>Accept RFC 8259 only.</summary>
    public bool Strict { get; init; }

    /// <summary>
    /// Read no further than needed, pass over what can be passed, and let the first of duplicate names win.
    /// </summary>
    public bool SkipValidation { get; init; }

    /// <summary>Find the objects and arrays amid other text, and pass over the rest.</summary>
    public bool Extract { get; init; }

    /// <summary>The text is known to be no JSON Lines, so any of its strings may hold a line break.</summary>
    public bool IsOneDocument { get; init; }

    public int MaxDepth { get; init; } = Limits.DefaultMaxDepth;

    /// <summary>Earlier documents of a pipe stay readable as bytes, as an edit needs.</summary>
    public bool KeepsText { get; init; }

    /// <summary>Nodes stay valid for good, and on any thread. The source must be a text in memory.</summary>
    public bool KeepsPages { get; init; }

    public CancellationToken Cancellation { get; init; }

    /// <summary>Told the offset of each page that is read, on the caller's thread.</summary>
    public Action<long>? Progress { get; init; }

    /// <summary>Told of text that is valid, but probably not read as it was meant.</summary>
    public Action<string>? Warn { get; init; }

    // Tests shrink the rest, so that a small document is read as a huge one is.
    public int PageSize { get; init; } = Sizes.Page;

    public int ResidentPages { get; init; } = Sizes.ResidentPages;

    public int CheckedBytes { get; init; } = Sizes.CheckedBytes;

    /// <summary>A shorter text is scanned in less time than it takes to compile the vector kernels.</summary>
    public int VectorsAfter { get; init; } = 32 << 10;

    public int SpareCores { get; init; } = Environment.ProcessorCount - 1;

    public VectorWidth Width { get; init; } = VectorWidths.Widest;

    public int RunSize { get; init; } = Sizes.Run;

    /// <summary>
    /// The first documents are read one by one: they fix a table's columns, and show a path's mistakes.
    /// </summary>
    public int RecordsBeforeRuns { get; init; } = 100;

    /// <summary>For a reader that is one of many. It cannot reach the user, so anything to warn of ends it.</summary>
    public ReadOptions ForAnotherThread(CancellationToken cancellation) => this with
    {
        Cancellation = cancellation,
        Progress = null,
        Warn = static warning => throw new InvalidOperationException(warning),
        SpareCores = 0,
        VectorsAfter = 0,
    };
}
