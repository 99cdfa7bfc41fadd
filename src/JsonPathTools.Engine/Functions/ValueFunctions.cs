using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Functions;

/// <summary>
/// The functions of one value's structure. Each gives the default node for a value of the wrong type.
/// </summary>
internal static class ValueFunctions
{
    public static string NameOf(JsonType type) => type switch
    {
        JsonType.Null => "null",
        JsonType.Boolean => "boolean",
        JsonType.Number => "number",
        JsonType.String => "string",
        JsonType.Array => "array",
        _ => "object",
    };

    public static Node Length(Node value) => value switch
    {
        { Exists: false } => default,
        { IsContainer: true } => ComputedValue.Of(value.CountChildren()),
        { Type: JsonType.String } => ComputedValue.Of(CodePoints.Count(value.GetString())),
        _ => default,
    };

    public static Node Keys(Node value)
    {
        if (value.Type != JsonType.Object)
            return default;

        List<Node> names = [];
        foreach (Child member in value.Children)
            names.Add(ComputedValue.Of(member.Name.GetString()));
        return ComputedValue.ArrayOf(names);
    }

    public static Node Append(Node array, List<Node> added) =>
        array.Type == JsonType.Array ? ComputedValue.ArrayOf([.. array.ToElements(), .. added]) : default;

    public static Node ParseJson(Node text)
    {
        if (text.Type != JsonType.String)
            return default;

        // Read outside the try: a fault here is the document's, and must be reported.
        string json = text.GetString();
        try
        {
            return JsonText.Parse(json);
        }
        catch (InvalidJsonException)
        {
            return default;
        }
    }
}
