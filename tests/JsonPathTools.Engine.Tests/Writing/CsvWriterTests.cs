using JsonPathTools.Text;
using JsonPathTools.Values;
using JsonPathTools.Writing;

namespace JsonPathTools.Tests.Writing;

public class CsvWriterTests
{
    [Theory]
    [InlineData(',')]
    [InlineData('\t')]
    public void Cells_copied_from_strict_text_equal_those_written_from_values(char separator)
    {
        const string Odd = """["a;b","a,b","a b","a ","#a","=1","-1","-x","a\tb","é","aé","",{"a":1,"a":"\u00e9"},false]""";
        foreach (int seed in FuzzSeeds.Take(200))
        {
            var random = new RandomJson(seed);
            string row = seed % 10 == 0 ? Odd : random.Text(random.Array(2));
            Assert.Equal(Write(row, int.MaxValue), Write(row, 0));
        }

        string Write(string row, int vectorsAfter)
        {
            using var reader = new DocumentReader(MemorySource.Of(row), new ReadOptions { VectorsAfter = vectorsAfter });
            Assert.True(reader.TryRead(out Node cells));
            var output = new Utf8Buffer();
            new CsvWriter(output, (byte)separator, guardsFormulas: true, default).WriteRow([.. cells.ToElements()]);
            return output.ToString();
        }
    }
}
