namespace JsonPathTools.Paths;

/// <summary>Reads the paths that are only names between separators: JSON Pointers, and paths under -Delimiter.</summary>
internal static class LiteralSteps
{
    public const string AnyDepth = "???";

    /// <summary>A step without quotes: a number serves as index and as name.</summary>
    public static Selector SelectorOf(string step) =>
        PathScanner.TryParseIndex(step, out long number) ? new NumberSelector(number) : new NameSelector(step);

    /// <summary>Reads a pointer of RFC 6901, from its leading slash to the end of the text.</summary>
    public static PathSyntax ParsePointer(PathScanner scanner)
    {
        List<Segment> segments = [];
        while (scanner.TryRead('/'))
        {
            int start = scanner.Position;
            for (; !scanner.AtEnd && scanner.Peek() != '/'; scanner.Position++)
            {
                if (scanner.Peek() == '~' && scanner.Peek(1) is not ('0' or '1'))
                    throw scanner.Error(scanner.Position, "in a JSON Pointer, 0 or 1 must follow ~", "Write ~0 for a tilde and ~1 for a slash.");
            }

            // A pointer has no negative indexes.
            string step = scanner.Text[start..scanner.Position].Replace("~1", "/").Replace("~0", "~");
            segments.Add(new SelectorSegment([step.StartsWith('-') ? new NameSelector(step) : SelectorOf(step)]));
        }

        return new PathSyntax(IsRelative: true, segments.ToArray());
    }

    public static PathSyntax ParseDelimited(string text, string delimiter)
    {
        var scanner = new PathScanner(text, JsonPathDialect.Default) { Position = text.Length };
        if (text.Length == 0)
            throw scanner.Expected("a name");

        List<Segment> segments = [];
        bool isDescendant = false;
        foreach (string step in text.Split(delimiter))
        {
            if (step != AnyDepth)
                segments.Add(new SelectorSegment([SelectorOf(step)], isDescendant));
            isDescendant = step == AnyDepth;
        }

        return isDescendant ? throw scanner.Expected("the name to look for after ???") : new PathSyntax(IsRelative: true, segments.ToArray());
    }
}
