using JsonPathTools.Values;

namespace JsonPathTools.Edits;

/// <summary>
/// What the sites of one document share while their changes become splices. An edit walks down from
/// <see cref="Root"/> in the order of the text, so the splices come in order and never overlap.
/// </summary>
internal sealed class Planner(DocumentText document, SpliceOutput output, ChangeLog? log, CancellationToken token)
{
    // How far a line break is looked for, to learn the text's line ends.
    private const int LineBreakReach = 64 << 10;

    public DocumentText Document => document;

    public SpliceOutput Output => output;

    public ChangeLog? Log => log;

    public CancellationToken Cancellation => token;

    /// <summary>The string that holds this document, if it was reached through <c>json()</c>.</summary>
    public EditSite? Host { get; init; }

    /// <summary>Takes out whole documents; null where there is only this one.</summary>
    public DocumentRemover? Remover { get; init; }

    /// <summary>What is known of the moves in the value that is being revised.</summary>
    public Revision Revision { get; set; } = Revision.WithoutMoves;

    public TextSite Root => new(this, parent: null, owner: null, new Child(0, document.Root), previous: default);

    public NewText NewText => field ??= new NewText(this);

    public string LineBreak => field ??= FindLineBreak();

    private string FindLineBreak()
    {
        long start = document.StartOf(document.Root);
        long lineEnd = document.Window.EndOfLine(start, start + LineBreakReach);
        return document.Window.ReadTrivia(ref lineEnd) is { Kind: TriviaKind.LineBreak } found ? found.Text : "\n";
    }
}
