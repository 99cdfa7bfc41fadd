namespace JsonPathTools.Values;

/// <summary>A JSON type as a sentence names it.</summary>
internal static class TypePhrase
{
    public static string Of(JsonType type) => type switch
    {
        JsonType.Null => "null",
        JsonType.Boolean => "a boolean",
        JsonType.Number => "a number",
        JsonType.String => "a string",
        JsonType.Array => "an array",
        _ => "an object",
    };

    /// <summary>"1 element", or "2 elements".</summary>
    public static string OfElements(long count) => count == 1 ? "1 element" : $"{count} elements";
}
