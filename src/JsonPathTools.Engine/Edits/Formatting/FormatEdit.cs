namespace JsonPathTools.Edits;

/// <summary>Lays each document out anew. Names, strings, numbers and comments stay as they are written.</summary>
/// <param name="unit">What each level is indented by; null puts a document on one line.</param>
/// <param name="sortsKeys">Whether members are put in the ordinal order of their names.</param>
internal sealed class FormatEdit(string? unit, bool sortsKeys) : JsonEdit
{
    // How far a line break is looked for, to learn the text's line ends.
    private const int LineBreakReach = 64 << 10;

    /// <summary>Whether the records of JSON Lines stay on one line each.</summary>
    public bool KeepsRecords { get; init; }

    public override void Apply(Planner planner)
    {
        DocumentText document = planner.Document;
        TextWindow window = document.Window;
        long start = document.StartOf(document.Root), end = document.EndOf(document.Root);
        long lineEnd = window.EndOfLine(start, start + LineBreakReach);
        string lineBreak = window.ReadTrivia(ref lineEnd) is { Kind: TriviaKind.LineBreak } found ? found.Text : "\n";

        planner.LogChange()?.Add("lay out $ anew");
        planner.Output.Cut(WithIndent(window, start), WithTrailingBlanks(window, end));
        new Formatter(planner, KeepsRecords && document.IsRecord ? null : unit, lineBreak, sortsKeys).Write(document.Root, margin: "");
    }

    // The blanks between a document and the edge of its line go; those before a comment or another document stay.
    private static long WithIndent(TextWindow window, long start)
    {
        long edge = start;
        while (edge > 0 && window[edge - 1] is ' ' or '\t')
            edge--;
        return edge == 0 || window[edge - 1] is '\n' or '\r' ? edge : start;
    }

    private static long WithTrailingBlanks(TextWindow window, long end)
    {
        long edge = end;
        while (window[edge] is ' ' or '\t')
            edge++;
        return window[edge] is '\n' or '\r' or -1 ? edge : end;
    }
}
