using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.LiveObjects;

/// <summary>
/// Reads the nodes of System.Text.Json and Newtonsoft.Json by their text. Their properties describe the node, not the
/// data.
/// </summary>
internal static class ForeignJson
{
    public const string NewtonsoftNodes = "Newtonsoft.Json.Linq";

    private static readonly ReadOptions AnyDepth = new() { MaxDepth = int.MaxValue };

    public static bool TryRead(object value, out Node node)
    {
        // The namespace is asked first, so that other objects load neither library.
        string? text = value.GetType().Namespace switch
        {
            "System.Text.Json" or "System.Text.Json.Nodes" => SystemText(value),
            NewtonsoftNodes => NewtonsoftText(value),
            _ => null,
        };
        node = text is null ? default : Parse(text);
        return node.Exists;
    }

    public static Node Parse(string text) => JsonText.Parse(text, AnyDepth);

    public static string TextOf(JsonNode? node) => node?.ToJsonString(SystemWriting.Options) ?? "null";

    private static string? SystemText(object value) => value switch
    {
        JsonElement element => element.ValueKind == JsonValueKind.Undefined ? "null" : element.GetRawText(),
        JsonDocument document => document.RootElement.GetRawText(),
        JsonNode node => TextOf(node),
        _ => null,
    };

    private static string? NewtonsoftText(object value) => value.GetType().Name switch
    {
        "JObject" or "JArray" => value.ToString(),
        "JProperty" => $"{{{value}}}",
        "JValue" => LiveValue.From(value.GetType().GetProperty("Value")!.GetValue(value)).GetRawText(),
        _ => null,
    };

    private static class SystemWriting
    {
        public static readonly JsonSerializerOptions Options = new(JsonSerializerOptions.Default)
        {
            MaxDepth = int.MaxValue,
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };
    }
}
