using JsonPathTools.Queries;
using JsonPathTools.Runtime;
using JsonPathTools.Text;
using static JsonPathTools.Tests.Queries.Asked;

namespace JsonPathTools.Tests.Queries;

public class FunctionTests
{
    [Theory]
    [InlineData("length()", "3")]
    [InlineData("goods[*].tags.size()", "2,1,0")]
    [InlineData("shop.*.length()", "4,2,2")]
    [InlineData("$.keys()", "['shop','goods','budget']")]
    [InlineData("goods.keys()", "")]
    [InlineData("goods[1].*.type()", "'string','number','number','array','boolean','null'")]
    [InlineData("shop.staff.json()", "12")]
    [InlineData("shop.name.json()", "")]
    [InlineData("goods[*].sku.split('e')", "['t','a1'],['t','a2'],['JAM']")]
    [InlineData("shop.name.split('')", "['Q','u','a','y']")]
    [InlineData("goods[0].sku.replace(/([a-z]+)(\\d)/, '$2-$1')", "'1-tea'")]
    [InlineData("shop.name.replace('[ua]', '_')", "'Q__y'")]
    [InlineData("shop.name.replace(/Q/, '$99999999999')", "'$99999999999uay'")]
    [InlineData("budget.replace(/5/, '6')", "")]
    [InlineData("goods[:2].concat(@.sku, ':', @.price, @.nothing, @.tags)", "'tea1:4.5hotleaf','tea2:6hot'")]
    [InlineData("goods[2].tags.append(1, [2], $..stock)", "[1,[2],10,0,7]")]
    [InlineData("shop.append(1)", "")]
    public void A_function_applies_to_each_match(string path, string expected) => Assert.Equal(expected, Compile(path).Values());

    [Theory]
    [InlineData("goods.count()", "3")]
    [InlineData("goods[*].tags.count()", "3")]
    [InlineData("$..goods.count()", "1")]
    [InlineData("shop.count()", "1")]
    [InlineData("nothing.count()", "0")]
    [InlineData("$..price.min()", "3")]
    [InlineData("$..*.max()", "80")]
    [InlineData("$..price.sum()", "13.5")]
    [InlineData("$..price.avg()", "4.5")]
    [InlineData("$..sku.sum()", "0")]
    [InlineData("$..sku.avg()", "")]
    [InlineData("$..sku.min()", "")]
    [InlineData("$..sku.stddev()", "")]
    [InlineData("goods[*].tags.first()", "['hot','leaf']")]
    [InlineData("goods[*].tags.first().last()", "'leaf'")]
    [InlineData("goods[2].tags.last()", "")]
    [InlineData("goods.index(1).sku", "'tea2'")]
    [InlineData("$..sku.index(-3)", "'tea1'")]
    [InlineData("$..sku.index(-4)", "")]
    [InlineData("$..sku.index(3)", "")]
    [InlineData("$..tags[*].distinct()", "['hot','leaf']")]
    [InlineData("$..sku.reverse()", "['JAM','tea2','tea1']")]
    [InlineData("goods[1].*.join('|')", "'tea2|6|0|[\\'hot\\']|false|'")]
    [InlineData("$..sku.sort()", "['JAM','tea1','tea2']")]
    [InlineData("goods.sort(@.price).reverse()[:2].sku", "'tea2','tea1'")]
    [InlineData("goods.sort(@.sale)[*].sku", "'JAM','tea2','tea1'")]
    [InlineData("goods.sort(@.sku.length(), 0 - @.price)[*].sku.join('')", "'JAMtea2tea1'")]
    public void A_list_function_takes_the_array_of_a_singular_path_or_else_the_matches(string path, string expected) => Assert.Equal(expected, Compile(path).Values());

    [Theory]
    [InlineData("sum()", "[0.1, 0.2]", "0.3")]
    [InlineData("sum()", "[9007199254740993, 1]", "9007199254740994")]
    [InlineData("sum()", "[9223372036854775807, 1]", "9223372036854775808")]
    [InlineData("sum()", "[7e28, 7e28]", "1.4E+29")]
    [InlineData("sum()", "[1e-40, 1e-40]", "2E-40")]
    [InlineData("sum()", "[1, '2', [3, [4]], {a:5}, null]", "8")]
    [InlineData("avg()", "[1, 2]", "1.5")]
    [InlineData("max()", "[NaN, 1.50, NaN, 1]", "1.50")]
    [InlineData("min()", "[9007199254740993, 9007199254740992]", "9007199254740992")]
    [InlineData("stddev()", "[1, 2, 3, 4, 5, 6, 7, 8, 9, 10]", "2.8722813232690143")]
    [InlineData("stddev()", "[1000000000000000.5, 1000000000000001.5]", "0.5")]
    [InlineData("distinct()", "[1, 1.0, '1', {a:1,b:2}, {b:2,a:1}]", "[1,'1',{'a':1,'b':2}]")]
    [InlineData("sort()", "[{}, [2], [1,3], 'a', 10, 9, true, false, null]", "[null,false,true,9,10,'a',[1,3],[2],{}]")]
    public void Numbers_stay_exact_and_all_types_have_an_order(string path, string json, string expected) => Assert.Equal(expected, Compile(path).Values(json));

    [Fact]
    public void Sorting_is_stable()
    {
        string json = $"[{string.Join(',', Enumerable.Range(0, 100).Select(i => i % 2))}]";
        Assert.Equal(string.Join(',', Enumerable.Range(0, 100).OrderBy(i => i % 2)), Compile("sort()[*]~").Values(json));
    }

    [Theory]
    [InlineData("goods.sort(@.price).last().sku", "$['goods'][1]['sku']", true)]
    [InlineData("$..stock.max()", "$['goods'][0]['stock']", true)]
    [InlineData("goods.reverse().distinct()[0]", "$['goods'][2]", true)]
    [InlineData("$..stock.sum()", "$..stock.sum()", false)]
    [InlineData("shop.keys()[0]", "$['shop'].keys()[0]", false)]
    [InlineData("shop.name~", "$['shop']['name']~", false)]
    public void A_result_keeps_its_place_in_the_document_if_it_has_one(string path, string place, bool isInDocument)
    {
        Location location = Assert.Single(Compile(path).FindAll(JsonText.Parse(Shop), withLocations: true)).Location;
        Assert.Equal((place, isInDocument), (location.Path.ToString(), location.IsInDocument));
        Assert.Equal(isInDocument, location.Path.ToPointer() is not null);
    }
}
