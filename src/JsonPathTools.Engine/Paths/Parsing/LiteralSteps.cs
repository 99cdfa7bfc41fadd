using JsonPathTools.Values;

namespace JsonPathTools.Paths;

/// <summary>
/// Reads the paths that are only names between separators: JSON Pointers, and paths under -Delimiter.
/// </summary>
internal static class LiteralSteps
{
    public const string AnyDepth = "???";

    /// <summary>A step without quotes: a number serves as index and as name.</summary>
    public static KeySelector SelectorOf(string step) =>
        PathScanner.TryParseIndex(step, out long number) ? new NumberSelector(number) : new NameSelector(step);

    /// <summary>Reads a pointer of RFC 6901, from its leading slash to the end of the text.</summary>
    public static PathSyntax ParsePointer(PathScanner scanner)
    {
        if (JsonPointer.TrySplit(scanner.Rest.ToString(), out string[] tokens, out int bareTilde))
            return new PathSyntax(IsRelative: true, Array.ConvertAll(tokens, StepOfToken));
        throw scanner.Error(
            scanner.Position + bareTilde,
            "in a JSON Pointer, 0 or 1 must follow ~",
            "Write ~0 for a tilde and ~1 for a slash.");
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
            string? joint = isDescendant || segments.Count == 0 ? null : delimiter;
            if (step != AnyDepth)
                segments.Add(new SelectorSegment([SelectorOf(step) with { Delimiter = joint }], isDescendant));
            isDescendant = step == AnyDepth;
        }

        return isDescendant
            ? throw scanner.Expected("the name to look for after ???")
            : new PathSyntax(IsRelative: true, segments.ToArray());
    }

    // A pointer has no negative indexes.
    private static Segment StepOfToken(string token) => new SelectorSegment(
        [token.StartsWith('-') ? new NameSelector(token, Appends: token == JsonPointer.End) : SelectorOf(token)]);
}
