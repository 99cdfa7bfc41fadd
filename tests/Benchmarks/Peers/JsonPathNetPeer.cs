using System.Text.Json;
using System.Text.Json.Nodes;

namespace JsonPathTools.Benchmarks.Peers;

internal sealed class JsonPathNetPeer(string path) : Peer
{
    protected override void Answer(string file, List<string> answer)
    {
        using FileStream stream = File.OpenRead(file);
        foreach (Json.Path.Node match in Json.Path.JsonPath.Parse(path).Evaluate(JsonNode.Parse(stream)).Matches)
        {
            if (match.Value?.GetValueKind() == JsonValueKind.String)
                answer.Add(match.Value.GetValue<string>());
        }
    }
}
