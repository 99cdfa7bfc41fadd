using JsonPathTools.Text;
using JsonPathTools.Values;
using JsonPathTools.Writing;

namespace JsonPathTools.Tests.Text;

public class LineArrayTests
{
    [Theory]
    [InlineData("1", "[1]")]
    [InlineData("{\"a\":\"\\n\"}\n[2, 3]\n", "[{\"a\":\"\\n\"},[2,3]]")]
    [InlineData("1\r\n2\r\n\r\n// the end", "[1,2]")]
    [InlineData("", null)]
    [InlineData("1\n\n2", null)]
    [InlineData("1 2\n3", null)]
    [InlineData("1 // one\n2", null)]
    [InlineData("[1,\n2]\n3", null)]
    [InlineData("[1\n2]", null)]
    [InlineData("1,2\n3", null)]
    public void Only_one_document_a_line_reads_as_an_array(string text, string? expected)
    {
        string path = Path.GetTempFileName();
        try
        {
            File.WriteAllText(path, text);
            using ByteSource lines = ByteSource.OpenFile(path);
            using LineArray? array = LineArray.Of(lines, ReadOptions.Default);
            using DocumentReader? reader = array is null ? null : new DocumentReader(array, ReadOptions.Default);
            Assert.Equal(expected, reader is not null && reader.TryRead(out Node root) ? JsonWriter.ToText(root) : null);
        }
        finally
        {
            File.Delete(path);
        }
    }
}
