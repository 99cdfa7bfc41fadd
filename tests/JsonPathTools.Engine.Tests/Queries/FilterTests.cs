using static JsonPathTools.Tests.Queries.Asked;

namespace JsonPathTools.Tests.Queries;

public class FilterTests
{
    [Theory]
    [InlineData("@.sku =~ /tea\\d/", "0,1")]
    [InlineData("@.sku =~ /tea/", "")]
    [InlineData("@.sku =~ /tea1|ja/i", "0")]
    [InlineData("@.sku =~ /j a m # jam/ix", "2")]
    [InlineData("@.sku =~ '[A-Z]+'", "2")]
    [InlineData("@.stock =~ /7/", "")]
    [InlineData("@.sku in ['JAM', 'x']", "2")]
    [InlineData("@.price IN [6.0, $.budget - 2]", "1,2")]
    [InlineData("@.stock in [1,2,3,4,5,6,8,9,1e1]", "0")]
    [InlineData("'leaf' in @.tags", "0")]
    [InlineData("@.stock in $.goods[:2].stock", "0,1")]
    [InlineData("@.sale nin [true]", "1,2")]
    [InlineData("@.sku in 'JAMS'", "")]
    [InlineData("@.sku contains 'ea'", "0,1")]
    [InlineData("@.tags contains 'ho'", "")]
    [InlineData("@.* contains null", "1")]
    [InlineData("@.tags subsetof ['hot']", "1,2")]
    [InlineData("['hot'] subsetof @.tags", "0,1")]
    [InlineData("@.tags anyof ['leaf', 1]", "0")]
    [InlineData("['leaf', 1] anyof @.tags", "0")]
    [InlineData("@.tags noneof ['leaf']", "1,2")]
    [InlineData("@.nothing noneof ['leaf']", "")]
    [InlineData("@.sku size 3", "2")]
    [InlineData("@.nothing size @.neither", "")]
    [InlineData("@.tags empty false", "0,1")]
    [InlineData("@.stock empty true", "")]
    [InlineData("@.tags == ['hot']", "1")]
    [InlineData("@.price = 6", "1")]
    [InlineData("@.batch === 7 || @.batch == 7", "")]
    [InlineData("@.sale !== true", "1,2")]
    [InlineData("@.price * @.stock > 40", "0")]
    [InlineData("@.price + 1 * 2 == 5", "2")]
    [InlineData("(@.price + 1) * 2 == 14", "1")]
    [InlineData("@.stock - 5 - 1 == 1", "2")]
    [InlineData("@.price / @.stock < 100", "0,2")]
    [InlineData("@.price / 10 + 0.2 == 0.5", "2")]
    [InlineData("@.sku + '!' == 'JAM!'", "2")]
    [InlineData("@.sku + 1 == 'tea11'", "")]
    [InlineData("@.tags.length() == 1", "1")]
    [InlineData("@.tags.first()", "0,1")]
    [InlineData("@.price == $..price.max()", "1")]
    [InlineData("@.sku.split('a').last() == '2'", "1")]
    [InlineData("$.budget > 4", "0,1,2")]
    public void A_filter_keeps_what_passes(string test, string indexes) => Assert.Equal(indexes, Compile($"goods[?{test}]~").Values());

    [Theory]
    [InlineData("@ < 2", "[NaN, 1, -Infinity]", "1,2")]
    [InlineData("@ == 9007199254740993", "[9007199254740992, 9007199254740993.0]", "1")]
    [InlineData("@ > '\uFFFD'", "['😀', 'z']", "0")]
    [InlineData("length(@) == 1", "['😀', 'ab']", "0")]
    [InlineData("length(@) == 2", "['\\r\\n', 'e\u0301', '😀']", "0,1")]
    [InlineData("@ == $[0]", "[{a:1,b:[2]}, {b:[2.0],a:1}, {a:1}]", "0,1")]
    [InlineData("@.s =~ @.p", "[{s:'a',p:'('}, {s:'a',p:'.'}, {s:'a',p:1}]", "1")]
    public void Values_compare_by_their_meaning(string test, string json, string indexes) => Assert.Equal(indexes, Compile($"[?{test}]~").Values(json));

    [Theory]
    [InlineData("goods[?@.sku == $v].stock", "'JAM'", "7")]
    [InlineData("goods[?@.note == $v].sku", "null", "'tea2'")]
    [InlineData("goods[?@.sku in $v].stock", "['JAM','tea1']", "10,7")]
    [InlineData("goods[?@.sku in $v].stock", "'JAM'", "7")]
    [InlineData("goods[?@.sku =~ $v].stock", "'t.*'", "10,0")]
    [InlineData("goods[?match(@.sku, $v)].stock", "'J..'", "7")]
    [InlineData("goods[$v].sku", "-1", "'JAM'")]
    [InlineData("goods[$v]", "'0'", "")]
    [InlineData("$..[$v, 'name']", "'batch'", "'Quay','7'")]
    [InlineData("shop[$v]", "'*'", "")]
    [InlineData("shop.name.replace(/(Q)/, $v)", "'$1$0'", "'$1$0uay'")]
    [InlineData("shop['$v']", "'name'", "")]
    public void A_variable_is_a_value_and_never_path_text(string path, string value, string expected) =>
        Assert.Equal(expected, Compile(path, variables: $"{{v:{value}}}").Values());

    [Theory]
    [InlineData("a[?@ == $w]", "1", 8, "has no value")]
    [InlineData("a[$v]", "1.5", 2, "neither a name nor an index")]
    [InlineData("a[$v]", "['a']", 2, "neither a name nor an index")]
    [InlineData("a[?@ =~ $v]", "'('", 8, "not a regular expression")]
    [InlineData("a.join($v)", "1", 7, "not a string")]
    public void A_variable_that_does_not_fit_is_refused_before_any_input(string path, string value, int position, string says)
    {
        InvalidJsonPathException fault = Assert.Throws<InvalidJsonPathException>(() => Compile(path, variables: $"{{v:{value}}}"));
        Assert.Equal(position, fault.Position);
        Assert.Contains(says, fault.Message);
    }

    [Fact]
    public void A_runaway_regular_expression_is_stopped() =>
        Assert.Contains("2 seconds", Assert.Throws<LimitExceededException>(() => Compile("[?@ =~ /(a|aa)+b/]").Values($"['{new string('a', 80)}!b']")).Message);
}
