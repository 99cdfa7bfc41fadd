using System.Diagnostics.CodeAnalysis;
using JsonPathTools.Paths;
using JsonPathTools.Values;

namespace JsonPathTools;

/// <summary>
/// A parsed, immutable path. Two paths are equal if they take the same steps, however they were spelled.
/// </summary>
public sealed class JsonPath : IEquatable<JsonPath>
{
    private static readonly BoundedCache<JsonPath> Parsed = new();

    private string? _canonical;

    internal JsonPath(PathSyntax syntax, string? source = null, JsonPathDialect dialect = JsonPathDialect.Default)
    {
        Syntax = syntax;
        Source = source;
        Dialect = dialect;
    }

    /// <summary>Whether the path can match one value at most.</summary>
    public bool IsSingular => Syntax.IsSingular;

    /// <summary>The text of each step after the root, as in <see cref="ToString"/>.</summary>
    public IReadOnlyList<string> Segments => Array.AsReadOnly(Array.ConvertAll(Syntax.Segments, PathPrinter.Print));

    /// <summary>The name (a string) or index (a long) of each step; null for any other kind of step.</summary>
    public IReadOnlyList<object?> Keys => Array.AsReadOnly(Array.ConvertAll(Syntax.Segments, KeyOf));

    internal PathSyntax Syntax { get; }

    internal JsonPathDialect Dialect { get; }

    /// <summary>The path that the user gave, of which this may be a part.</summary>
    internal JsonPath Whole { get => field ?? this; private init; }

    /// <summary>Whether <see cref="Source"/> is literal steps between delimiters.</summary>
    internal bool IsDelimited { get; private init; }

    /// <summary>The text that was parsed, if the path was not built.</summary>
    internal string? Source { get; }

    public static explicit operator JsonPath(string text) => Parse(text);

    public static bool operator ==(JsonPath? left, JsonPath? right) => Equals(left, right);

    public static bool operator !=(JsonPath? left, JsonPath? right) => !Equals(left, right);

    /// <summary>Reads a path in the default dialect.</summary>
    /// <exception cref="InvalidJsonPathException">The text is not a path.</exception>
    public static JsonPath Parse(string text) => Parse(text, JsonPathDialect.Default);

    /// <summary>Reads a path in the default dialect, if the text is one.</summary>
    public static bool TryParse([NotNullWhen(true)] string? text, [NotNullWhen(true)] out JsonPath? path)
    {
        try
        {
            path = Parse(text ?? "");
        }
        catch (InvalidJsonPathException)
        {
            path = null;
        }

        return path is not null;
    }

    public bool Equals(JsonPath? other) => ToString() == other?.ToString();

    public override bool Equals(object? obj) => Equals(obj as JsonPath);

    public override int GetHashCode() => ToString().GetHashCode();

    /// <summary>The path in one canonical spelling, which parses back to an equal path.</summary>
    public override string ToString() => _canonical ??= PathPrinter.Print(Syntax);

    internal static JsonPath Parse(string text, JsonPathDialect dialect, string? delimiter = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        if (delimiter is not null)
            return new JsonPath(LiteralSteps.ParseDelimited(text, delimiter), text) { IsDelimited = true };
        return Parsed.Find(text) is { } known && known.Dialect == dialect
            ? known
            : Parsed.Keep(text, new JsonPath(Dialects.Parse(text, dialect), text, dialect));
    }

    /// <summary>The paths from <c>@</c> that an expression reads.</summary>
    internal static IEnumerable<JsonPath> RelativePathsIn(Expression expression) =>
        SyntaxRewriter.PathsIn(expression).Where(each => each.Path.IsRelative).Select(each => new JsonPath(each.Path));

    /// <summary>Some of this path's segments, as a path whose messages still speak of the whole.</summary>
    internal JsonPath Part(PathSyntax part) => new(part, Source, Dialect) { Whole = Whole };

    /// <summary>The same text, read as other steps.</summary>
    internal JsonPath With(PathSyntax syntax) => new(syntax, Source, Dialect) { IsDelimited = IsDelimited };

    private static object? KeyOf(Segment segment) => segment switch
    {
        SelectorSegment { IsDescendant: true } => null,
        SelectorSegment { Selectors: [NameSelector name] } => name.Name,
        SelectorSegment { Selectors: [IndexSelector index] } => index.Index,
        SelectorSegment { Selectors: [NumberSelector number] } => number.Number,
        _ => null,
    };
}
