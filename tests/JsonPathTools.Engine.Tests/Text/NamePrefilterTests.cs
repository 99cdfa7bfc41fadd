using JsonPathTools.Queries;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Tests.Text;

public class NamePrefilterTests
{
    [Theory]
    [InlineData("""[{"a":{"name":1}},{"b":["name"]},{"c":[{"name":2}]}]""", "name", "1 2")]
    [InlineData("""[{"a":{"\u006eame":1}},[{"nam\u0065":2}],{"b":{"names":3}}]""", "name", "1 2")]
    [InlineData("""[{"a":{"a long name":1}},{"a":{"a long n\u0061me":2}},{"a":{"a long nail":3}}]""", "a long name", "1 2")]
    [InlineData("""[{"a":{"a\/b":1}},{"a":{"é":0}},{"a":{"a/b":2}}]""", "a/b", "1 2")]
    [InlineData("""[{"a":{"":1}},{"a":{"b":""}}]""", "", "1")]
    [InlineData("""[{"a":{name:1}},{"a":{'name':2}}]""", "name", "1 2")]
    [InlineData("""[{"a":{"name":1},"a":{"b":0}},{"a":{"name":2}}]""", "name", "2")]
    public void A_search_at_any_depth_skips_no_spelling_of_the_name(string text, string name, string expected)
    {
        Node root = JsonText.Parse(text, new ReadOptions { VectorsAfter = 0 });
        var query = new Query(JsonPath.Parse($"$..['{name}']"), QueryOptions.Default);
        Assert.Equal(expected, string.Join(' ', query.FindAll(root).Select(match => match.Node.GetRawText())));
    }
}
