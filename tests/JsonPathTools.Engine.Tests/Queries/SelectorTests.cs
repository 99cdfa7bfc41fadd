using JsonPathTools.Queries;
using static JsonPathTools.Tests.Queries.Asked;

namespace JsonPathTools.Tests.Queries;

public class SelectorTests
{
    [Theory]
    [InlineData("shop.name", "'Quay'")]
    [InlineData("  .shop.name\t", "'Quay'")]
    [InlineData("@.budget", "5")]
    [InlineData("['budget']", "5")]
    [InlineData("*.name", "'Quay'")]
    [InlineData("shop.post-code", "'N1'")]
    [InlineData("shop.\"floor.area\"", "80")]
    [InlineData("'shop'.['name','staff']", "'Quay','12'")]
    [InlineData("shop[‘floor.area’]", "80")]
    [InlineData("shop.“floor.area”", "80")]
    [InlineData("goods.1.sku", "'tea2'")]
    [InlineData("goods.-1.sku", "'JAM'")]
    [InlineData("goods.-4", "")]
    [InlineData("goods.01", "")]
    [InlineData("goods[(@.length-1)].sku", "'JAM'")]
    [InlineData("goods[( @.length - 3 )].sku", "'tea1'")]
    [InlineData("goods.???.stock", "10,0,7")]
    [InlineData("???.tags.???[1]", "'leaf'")]
    [InlineData("..tags..0", "'hot','hot'")]
    [InlineData("shop[/.*a.*/]", "'Quay',null,80,'12'")]
    [InlineData("shop[/NAME|staff/i]", "'Quay','12'")]
    [InlineData("shop[/nam/]", "")]
    [InlineData("goods[/0/]", "")]
    [InlineData("$..note^.sku", "'tea2'")]
    [InlineData("goods[0].sku^^^.budget", "5")]
    [InlineData("$^", "")]
    [InlineData("$~", "")]
    [InlineData("$.*~", "'shop','goods','budget'")]
    [InlineData("goods[-1]~", "2")]
    [InlineData("goods[?@~ > 0].sku", "'tea2','JAM'")]
    [InlineData("goods[*].tags[?@^^.stock == 0]", "'hot'")]
    [InlineData("/goods/0/tags/1", "'leaf'")]
    [InlineData("/goods/-1", "")]
    [InlineData("/goods/-", "")]
    public void The_default_dialect_adds_short_forms(string path, string expected) => Assert.Equal(expected, Compile(path).Values());

    [Theory]
    [InlineData("$schema", "{'$schema':1}")]
    [InlineData("@id", "{'@id':1}")]
    [InlineData("a.$ref.@id", "{a:{'$ref':{'@id':1}}}")]
    [InlineData("$[?@.@a-b == 2].n", "[{'@a-b':2,n:1},{n:3}]")]
    [InlineData("80.-1.007.2b", "{'80':{'-1':{'007':{'2b':1}}}}")]
    [InlineData("/a~1b/~01/ /", "{'a/b':{'~1':{' ':{'':1}}}}")]
    [InlineData("$.‘a’", "{'‘a’':1,a:2}")]
    [InlineData("$['‘a’']", "{'‘a’':1,a:2}")]
    [InlineData("length", "{length:1}")]
    [InlineData(@"['\ud800']", @"{'\ud800':1}")]
    public void Awkward_names_are_reached(string path, string json) => Assert.Equal("1", Compile(path).Values(json));

    [Theory]
    [InlineData("Log:A.B", ":", "{Log:{'A.B':1}}")]
    [InlineData("$__*__0__-1", "__", "{'$':{'*':[[0,1]]}}")]
    [InlineData("a/???/[b]", "/", "{a:{x:[{'[b]':1}]}}")]
    [InlineData("A:B:C:D", ":", "{A:{'B:C':{D:1}}}")]
    [InlineData("A:B:C", ":", "{A:{B:{x:0}},'A:B':0,'A:B:C':1}")]
    [InlineData("A:B", ":", "{'A:B':0,A:{B:1}}")]
    [InlineData("A:0:B:0", ":", "{'A:0:B':[1]}")]
    [InlineData("x:???:A:B", ":", "{x:[{'A:B':1}]}")]
    [InlineData("A:B:???:C", ":", "{'A:B':[{C:1}]}")]
    [InlineData("A__B", "__", "{'A:B':1}")]
    [InlineData("a b::", ":", "{'a b':{'':{'':1}}}")]
    public void A_delimiter_splits_literal_steps(string path, string delimiter, string json) =>
        Assert.Equal("1", new Query(JsonPath.Parse(path, default, delimiter), QueryOptions.Default).Values(json));

    [Theory]
    [InlineData("userid", KeyMatch.Exact, "")]
    [InlineData("userid", KeyMatch.IgnoreCase, "2")]
    [InlineData("userid", KeyMatch.Similar, "2")]
    [InlineData("USERID", KeyMatch.Similar, "3")]
    [InlineData("user-id", KeyMatch.IgnoreCase, "")]
    [InlineData("user-id", KeyMatch.Similar, "1")]
    [InlineData("_", KeyMatch.Similar, "")]
    [InlineData("$[?@.NAME == 'x'].name", KeyMatch.IgnoreCase, "'x'")]
    [InlineData("$[?@.name == 'X']", KeyMatch.IgnoreCase, "")]
    [InlineData("..Name", KeyMatch.IgnoreCase, "'x'")]
    [InlineData("[/userid/]", KeyMatch.IgnoreCase, "2,3")]
    public void The_closest_name_wins(string path, KeyMatch keyMatch, string expected) =>
        Assert.Equal(expected, Compile(path, keyMatch: keyMatch).Values("{user_id:1,userId:2,USERID:3,'-':4,o:{name:'x'}}"));

    [Fact]
    public void Every_slice_selects_what_the_steps_of_the_RFC_select()
    {
        int?[] bounds = [null, .. Enumerable.Range(-7, 15).Cast<int?>()];
        foreach ((int? start, int? end, int step) in from s in bounds from e in bounds from d in new[] { -3, -2, -1, 1, 2, 3 } select (s, e, d))
        {
            (int low, int high) = step > 0 ? (0, 5) : (-1, 4);
            int Clamp(int bound) => Math.Clamp(bound < 0 ? bound + 5 : bound, low, high);
            List<int> expected = [];
            for (int i = Clamp(start ?? (step > 0 ? 0 : 4)), stop = Clamp(end ?? (step > 0 ? 5 : -6)); step > 0 ? i < stop : i > stop; i += step)
                expected.Add(i);
            Assert.Equal(string.Join(',', expected), Compile($"[{start}:{end}:{step}]").Values("[0,1,2,3,4]"));
        }
    }

    [Theory]
    [InlineData("a.b[0].2", "$", ".a .b [0] .2")]
    [InlineData("a[*].b[$k]", "$.a[*]", ".b ['x.y']")]
    [InlineData("a..b.c", "$.a..b", ".c")]
    [InlineData("a.first()", "$.a.first()", "")]
    public void The_plain_steps_at_the_end_split_off(string path, string prefix, string keys)
    {
        Query rest = Compile(path, variables: "{k:'x.y'}").SplitTrailingKeys(out ChildKey[] trailing);
        Assert.Equal((prefix, keys), (rest.Path.ToString(), string.Join(' ', trailing.AsEnumerable())));
    }
}
