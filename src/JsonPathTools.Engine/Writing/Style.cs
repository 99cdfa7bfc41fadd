namespace JsonPathTools.Writing;

/// <summary>How an object or array is laid out.</summary>
internal sealed record Style
{
    public static Style Compact { get; } = new();

    public static Style Indented { get; } = new() { LineBreak = "\n", Colon = ": ", Comma = ", " };

    /// <summary>What ends each child's line; null if all stand on one.</summary>
    public string? LineBreak { get; init; }

    /// <summary>The indent of the line on which the container opens.</summary>
    public string Margin { get; init; } = "";

    /// <summary>What each level adds to the indent.</summary>
    public string Unit { get; init; } = "  ";

    public string Colon { get; init; } = ":";

    /// <summary>What separates children on one line.</summary>
    public string Comma { get; init; } = ",";

    /// <summary>What stands inside the braces of an object on one line.</summary>
    public string ObjectPadding { get; init; } = "";

    public string ArrayPadding { get; init; } = "";

    /// <summary>Whether a last child on a line of its own is followed by a comma.</summary>
    public bool HasTrailingComma { get; init; }

    public string PaddingOf(JsonType container) => container == JsonType.Object ? ObjectPadding : ArrayPadding;
}
