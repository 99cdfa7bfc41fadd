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
        planner.Output.Cut(WithBlanksToEdge(window, start, -1), WithBlanksToEdge(window, end, +1));
        new Formatter(planner, KeepsRecords && document.IsRecord ? null : unit, lineBreak, sortsKeys).Write(document.Root, margin: "");
    }

    // The blanks between a document and the edge of its line go; those before a comment or another document stay.
    private static long WithBlanksToEdge(TextWindow window, long offset, int direction)
    {
        long edge = offset;
        int Next() => direction > 0 ? window[edge] : edge > 0 ? window[edge - 1] : -1;
        while (Next() is ' ' or '\t')
            edge += direction;
        return Next() is '\n' or '\r' or -1 ? edge : offset;
    }
}
