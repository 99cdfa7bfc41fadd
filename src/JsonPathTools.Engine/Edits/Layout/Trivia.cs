namespace JsonPathTools.Edits;

internal enum TriviaKind : byte
{
    Blank,
    LineBreak,
    Comment,
    Comma,
    Colon,
}

/// <summary>One piece of what stands between two values.</summary>
internal sealed record Trivia(TriviaKind Kind, string Text)
{
    public static readonly Trivia Space = new(TriviaKind.Blank, " ");
    public static readonly Trivia Comma = new(TriviaKind.Comma, ",");
    public static readonly Trivia Colon = new(TriviaKind.Colon, ":");
    public static readonly Trivia Lf = new(TriviaKind.LineBreak, "\n");
    public static readonly Trivia CrLf = new(TriviaKind.LineBreak, "\r\n");
    public static readonly Trivia Cr = new(TriviaKind.LineBreak, "\r");

    /// <summary>Such a comment must be followed by a line break.</summary>
    public bool IsLineComment => Kind == TriviaKind.Comment && Text[1] == '/';
}
