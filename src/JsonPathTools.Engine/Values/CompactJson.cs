using System.Text;
using JsonPathTools.Errors;

namespace JsonPathTools.Values;

/// <summary>Writes any node as JSON without blanks or comments. Numbers keep their spelling.</summary>
internal static class CompactJson
{
    public static string ToText(Node node) => Append(new StringBuilder(), node).ToString();

    public static StringBuilder Append(StringBuilder json, Node node) => node.Type switch
    {
        JsonType.Null => json.Append("null"),
        JsonType.Boolean => json.Append(node.GetBoolean() ? "true" : "false"),
        JsonType.Number => json.Append(node.GetRawText()),
        JsonType.String => JsonString.Append(json, node.GetString()),
        JsonType.Array => AppendChildren(json.Append('['), node).Append(']'),
        _ => AppendChildren(json.Append('{'), node).Append('}'),
    };

    private static StringBuilder AppendChildren(StringBuilder json, Node container)
    {
        Limits.EnsureStack();
        string separator = "";
        foreach (Child child in container.Children)
        {
            json.Append(separator);
            if (child.IsMember)
                JsonString.Append(json, child.Name.GetString()).Append(':');
            Append(json, child.Value);
            separator = ",";
        }

        return json;
    }
}
