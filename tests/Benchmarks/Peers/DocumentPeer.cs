using System.Text.Json;
using JsonPathTools.Benchmarks.Data;

namespace JsonPathTools.Benchmarks.Peers;

/// <summary>System.Text.Json's JsonDocument, with each question written out in C#.</summary>
internal sealed class DocumentPeer(ScaledFile data, Question question) : Peer
{
    protected override void Answer(string file, List<string> answer)
    {
        using FileStream stream = File.OpenRead(file);
        using var document = JsonDocument.Parse(stream);
        JsonElement records = document.RootElement.GetProperty("records");
        if (question == Question.Descendant)
        {
            Descend(records, answer);
            return;
        }

        IEnumerable<JsonElement> chosen = question switch
        {
            Question.Last => [records[records.GetArrayLength() - 1]],
            Question.Filter => records.EnumerateArray()
                .Where(record => RecordSet.Follow(record, data.Number).GetDouble() > data.Threshold),
            _ => records.EnumerateArray(),
        };
        answer.AddRange(chosen.Select(record => RecordSet.Follow(record, data.Field).GetString()!));
    }

    private static void Descend(JsonElement value, List<string> answer)
    {
        if (value.ValueKind == JsonValueKind.Array)
        {
            foreach (JsonElement element in value.EnumerateArray())
                Descend(element, answer);
        }
        else if (value.ValueKind == JsonValueKind.Object)
        {
            foreach (JsonProperty member in value.EnumerateObject())
            {
                if (member.NameEquals("name"u8) && member.Value.ValueKind == JsonValueKind.String)
                    answer.Add(member.Value.GetString()!);
                Descend(member.Value, answer);
            }
        }
    }
}
