using System.Buffers;
using System.Text;
using System.Text.Json;
using JsonPathTools.Benchmarks.Data;

namespace JsonPathTools.Benchmarks.Peers;

/// <summary>System.Text.Json's Utf8JsonReader: one pass over the bytes in a pooled buffer, with no tree.</summary>
internal sealed class ReaderPeer(ScaledFile data, Question question) : Peer
{
    private readonly Step[] _field = Array.ConvertAll(data.Field, Step.Of);
    private readonly Step[] _number = Array.ConvertAll(data.Number, Step.Of);
    private string _foundField = "";
    private double _foundNumber;

    protected override void Answer(string file, List<string> answer)
    {
        using FileStream stream = File.OpenRead(file);
        int length = checked((int)stream.Length);
        byte[] buffer = ArrayPool<byte>.Shared.Rent(length);
        stream.ReadExactly(buffer, 0, length);
        var reader = new Utf8JsonReader(buffer.AsSpan(0, length));
        if (question == Question.Descendant)
            ReadNames(ref reader, answer);
        else
            ReadRecords(ref reader, answer);
        ArrayPool<byte>.Shared.Return(buffer);
    }

    private static void ReadNames(ref Utf8JsonReader reader, List<string> answer)
    {
        while (reader.Read())
        {
            if (reader.TokenType != JsonTokenType.PropertyName || !reader.ValueTextEquals("name"u8))
                continue;
            reader.Read();
            if (reader.TokenType == JsonTokenType.String)
                answer.Add(reader.GetString()!);
        }
    }

    private void ReadRecords(ref Utf8JsonReader reader, List<string> answer)
    {
        while (reader.TokenType != JsonTokenType.StartArray)
            reader.Read();
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            ReadFields(ref reader, _field, question == Question.Filter ? _number : []);
            if (question == Question.Field || (question == Question.Filter && _foundNumber > data.Threshold))
                answer.Add(_foundField);
        }

        if (question == Question.Last)
            answer.Add(_foundField);
    }

    // Reads one container, entering only the children that are on the way to the field or the number.
    private void ReadFields(ref Utf8JsonReader reader, ReadOnlySpan<Step> field, ReadOnlySpan<Step> number)
    {
        for (int index = 0;
            reader.Read() && reader.TokenType is not (JsonTokenType.EndObject or JsonTokenType.EndArray);
            index++)
        {
            bool toField = !field.IsEmpty && field[0].Selects(ref reader, index);
            bool toNumber = !number.IsEmpty && number[0].Selects(ref reader, index);
            if (reader.TokenType == JsonTokenType.PropertyName)
                reader.Read();
            if (toField && field.Length == 1)
                _foundField = reader.GetString()!;
            else if (toNumber && number.Length == 1)
                _foundNumber = reader.GetDouble();
            else if (toField || toNumber)
                ReadFields(ref reader, toField ? field[1..] : [], toNumber ? number[1..] : []);
            else
                reader.Skip();
        }
    }

    private readonly record struct Step(byte[] Name, int Index)
    {
        public static Step Of(string text) =>
            new(Encoding.UTF8.GetBytes(text), int.TryParse(text, out int index) ? index : -1);

        public bool Selects(ref Utf8JsonReader reader, int index) =>
            reader.TokenType == JsonTokenType.PropertyName ? reader.ValueTextEquals(Name) : index == Index;
    }
}
