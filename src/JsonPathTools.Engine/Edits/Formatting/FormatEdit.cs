namespace JsonPathTools.Edits;

/// <summary>Lays each document out anew. Names, strings, numbers and comments stay as they are written.</summary>
/// <param name="unit">What each level is indented by; null puts a document on one line.</param>
/// <param name="sortsKeys">Whether members are put in the ordinal order of their names.</param>
internal sealed class FormatEdit(string? unit, bool sortsKeys) : JsonEdit
{
    /// <summary>Whether the records of JSON Lines stay on one line each.</summary>
    public bool KeepsRecords { get; init; }

    public override void Apply(EditSite root)
    {
        Planner planner = ((TextSite)root).Planner;
        DocumentText document = planner.Document;
        TextWindow window = document.Window;
        long start = document.StartOf(document.Root), end = document.EndOf(document.Root);
        root.Log?.CountChange()?.Add("lay out $ anew");
        planner.Output.Cut(WithIndent(window, start), WithTrailingBlanks(window, end));
        string? indent = KeepsRecords && document.IsRecord ? null : unit;
        new Formatter(planner, indent, planner.LineBreak, sortsKeys).Write(document.Root, margin: "");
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
