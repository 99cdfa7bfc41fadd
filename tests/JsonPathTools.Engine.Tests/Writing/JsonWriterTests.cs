using System.Text;
using System.Text.Json.Nodes;
using JsonPathTools.Text;
using JsonPathTools.Values;
using JsonPathTools.Writing;

namespace JsonPathTools.Tests.Writing;

public class JsonWriterTests
{
    [Theory]
    [InlineData("{ \"a\" : [ 1.50 , -2e+3, true ] ,\r\n\"b\":\"x y\" }", "{\"a\":[1.50,-2e+3,true],\"b\":\"x y\"}")]
    [InlineData("{\"a\":\"\\u00e9\\/\",\"a\":null}", "{\"a\":\"\\u00e9\\/\",\"a\":null}")]
    [InlineData("{a:1,true:2,'c':'\\'\"'}", "{\"a\":1,\"true\":2,\"c\":\"'\\\"\"}")]
    [InlineData("[\"\\'\", /* two */ 2, ]", "[\"'\",2]")]
    [InlineData("{\"a\":[1,],}", "{\"a\":[1]}")]
    public void Kept_spelling_loses_only_blanks_and_what_RFC_8259_lacks(string text, string expected) =>
        Assert.Equal(expected, AsWritten(JsonText.Parse(text)));

    [Fact]
    public void Otherwise_escapes_and_duplicates_go() =>
        Assert.Equal("{\"a\":\"é/\\n\"}", JsonWriter.ToText(JsonText.Parse("{\"a\":1,\"\\u0061\":\"\\u00e9\\/\\n\"}")));

    [Fact]
    public void What_is_written_is_strict_JSON_of_the_same_value_wherever_the_pages_end()
    {
        for (int seed = 0; seed < 500; seed++)
        {
            var random = new RandomJson(seed) { Comments = seed % 2 == 0, TrailingCommas = seed % 3 == 0 };
            JsonNode document = random.Document();
            string text = random.Text(document), whole = AsWritten(JsonText.Parse(text));
            Assert.True(JsonNode.DeepEquals(document, JsonNode.Parse(whole)), $"seed {seed}");

            using var reader = new DocumentReader(MemorySource.Of(text), new ReadOptions { PageSize = 16 });
            Assert.True(reader.TryRead(out Node paged));
            Assert.Equal(whole, AsWritten(paged));
        }
    }

    [Fact]
    public void A_long_value_drains_as_it_is_written()
    {
        string text = $"[{string.Join(',', Enumerable.Range(0, 100_000))}]";
        using var stream = new MemoryStream();
        var buffer = new Utf8Buffer(full => stream.Write(full.Span));
        new JsonWriter(buffer, Style.Compact).Write(JsonText.Parse(text));
        Assert.InRange(buffer.Length, 0, 70_000);
        buffer.Drain();
        Assert.Equal(text, Encoding.UTF8.GetString(stream.ToArray()));
    }

    private static string AsWritten(Node value)
    {
        var buffer = new Utf8Buffer();
        new JsonWriter(buffer, Style.Compact) { KeepsSpelling = true }.Write(value);
        return buffer.ToString();
    }
}
