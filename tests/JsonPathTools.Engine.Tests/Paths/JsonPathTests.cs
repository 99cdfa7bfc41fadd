namespace JsonPathTools.Tests.Paths;

public class JsonPathTests
{
    [Theory]
    [InlineData(" a['b'][0] ", "$.a.b[0]")]
    [InlineData("@.\"x.y\".content-type.0", "$['x.y']['content-type'].0")]
    [InlineData("/a/0/-1", "$.a.0['-1']")]
    [InlineData("/a/-/~01~1", "$.a[-]['~1/']")]
    [InlineData("a.-", "$.a['-']")]
    [InlineData("a.???.b..*", "$.a..b..[*]")]
    [InlineData("a[(@.length-2)][ 1 : 2 : 1, ::-1 ]", "$.a[-2][1:2,::-1]")]
    [InlineData("[\"it's\\u0007\\n\"]", @"$['it\'s\u0007\n']")]
    [InlineData("[?(@.a=1&&(@.b||!(@.c===\"x\")))]", "$[?@.a == 1 && (@.b || !(@.c == 'x'))]")]
    [InlineData("[?(1 - (2 - @.a)) * 3 IN [$v,null]]", "$[?(1 - (2 - @.a)) * 3 in [$v, null]]")]
    [InlineData("a.size()^~.replace( /a/i,\"b\" )", "$.a.length()^~.replace(/a/i, 'b')")]
    public void Every_spelling_has_one_canonical_text(string text, string canonical)
    {
        Assert.Equal(canonical, JsonPath.Parse(text).ToString());
        Assert.True(JsonPath.Parse(text) == (JsonPath)canonical);
        Assert.Equal(JsonPath.Parse(text).GetHashCode(), JsonPath.Parse(canonical).GetHashCode());
    }

    [Fact]
    public void An_index_a_name_and_a_number_after_a_dot_all_differ() =>
        Assert.Equal(3, new[] { "a[1]", "a['1']", "a.1" }.Select(JsonPath.Parse).Distinct().Count());

    [Theory]
    [InlineData("$", true)]
    [InlineData("a[0].1[$k]^~.length()", true)]
    [InlineData("$..a.sort().b", true)]
    [InlineData("a.sort()[*]", false)]
    [InlineData("a[*].length()", false)]
    [InlineData("a[0,0]", false)]
    [InlineData("a[0:1]", false)]
    [InlineData("..a", false)]
    public void A_path_is_singular_if_it_can_match_once_at_most(string text, bool isSingular) => Assert.Equal(isSingular, JsonPath.Parse(text).IsSingular);

    [Fact]
    public void Segments_are_the_steps_after_the_root() => Assert.Equal([".a", "[0,1]", "..b", ".sum()"], JsonPath.Parse("a[0,1]..b.sum()").Segments);

    [Fact]
    public void Keys_are_the_names_and_indexes_of_the_steps() =>
        Assert.Equal(["a.b", -1L, 2L, "3", null, null, null], JsonPath.Parse("['a.b'][-1].2['3'][0,1]..b.sum()").Keys);

    [Theory]
    [InlineData(null)]
    [InlineData("")]
    [InlineData("a[")]
    public void TryParse_refuses_without_throwing(string? text) => Assert.False(JsonPath.TryParse(text, out _));

    [Fact]
    public void The_cache_keeps_dialects_apart_on_any_thread() => Parallel.For(0, 4000, i =>
    {
        string text = $"a{i / 4}[*].max()";
        Assert.Equal(i % 2 == 0, JsonPath.Parse(text, i % 2 == 0 ? JsonPathDialect.Default : JsonPathDialect.Jayway).IsSingular);
    });
}
