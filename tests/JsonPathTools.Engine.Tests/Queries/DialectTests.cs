using static JsonPathTools.Tests.Queries.Asked;

namespace JsonPathTools.Tests.Queries;

public class DialectTests
{
    [Theory]
    [InlineData("$.shop[?(@.name == 'Quay')].staff", "'12'")]
    [InlineData("$.shop[?(@ == 'Quay')]", "")]
    [InlineData("$.[?(@.budget)].budget", "5")]
    [InlineData("$.goods[*][?(@.stock == 0)].sku", "'tea2'")]
    [InlineData("$..[?(@.stock > 0)].sku", "'tea1','JAM'")]
    [InlineData("$..[?(@.budget)].budget", "5")]
    [InlineData("$.goods[?(@sku == 'JAM')].stock", "7")]
    [InlineData("$.goods[?(@.stock =~ /\\d\\d/)].sku", "'tea1'")]
    [InlineData("$.goods[?(@.tags =~ /l.*/)].sku", "'tea1'")]
    [InlineData("$.goods[?(/jam/i =~ @.sku)].stock", "7")]
    [InlineData("$.goods[?(@.batch == 7)].sku", "'JAM'")]
    [InlineData("$.goods[?(@.batch === 7 || @.batch > 1)].sku", "")]
    [InlineData("$.goods[?(@.tags[*] == ['hot'])].sku", "'tea2'")]
    [InlineData("$.goods[?(@ == {'sku':'JAM','price':3,'stock':7,'tags':[],'batch':'7'})].stock", "7")]
    [InlineData("$.goods[*].tags.first()", "'hot','hot'")]
    [InlineData("$.goods[0]sku", "'tea1'")]
    [InlineData("$..stock.sum()", "17")]
    [InlineData("$.goods[*].stock.sum()", "17")]
    [InlineData("$.goods[*].nothing.sum()", "")]
    [InlineData("$.goods[?(@.price < 6)].last().sku", "'JAM'")]
    [InlineData("$.goods[*].tags.count().sum()", "3")]
    [InlineData("$.goods[0].*.first()", "'hot','tea1'")]
    [InlineData("$[?(@.goods[*].stock.max() == 10)].budget", "5")]
    [InlineData("$.max($..stock, $.budget, 11)", "11")]
    [InlineData("$.concat($.shop.name, $.budget)", "'Quay5'")]
    [InlineData("goods.-1.sku^.stock", "7")]
    public void Jayway_is_followed_where_it_differs(string path, string expected) => Assert.Equal(expected, Compile(path, JsonPathDialect.Jayway).Values());

    [Theory]
    [InlineData("$.shop['name','nothing','staff']", "{'name':'Quay','staff':'12'}")]
    [InlineData("$..['sku','note']", "{'sku':'tea2','note':null}")]
    [InlineData("$['shop','budget'].name", "'Quay'")]
    [InlineData("$.goods[*]['note','batch']", "{},{'note':null},{'batch':'7'}")]
    public void Jayway_merges_the_names_at_the_end_of_a_path(string path, string expected) =>
        Assert.Equal(expected, Compile(path, JsonPathDialect.Jayway).Values());

    [Theory]
    [InlineData("@.v == 7", "0,1")]
    [InlineData("7 == @.v", "0,1,2")]
    [InlineData("@.v == '007'", "0,2")]
    [InlineData("@.v == @.u", "3")]
    [InlineData("@.v !== @.u", "0,1,2,4,5,6")]
    [InlineData("@.v <= @.u || @.v >= 7", "0")]
    [InlineData("@.v <= '1'", "2")]
    [InlineData("@.v >= '1'", "1")]
    [InlineData("@.v in ['7']", "0,1")]
    [InlineData("@.v nin [7]", "2,3,4,5,6")]
    [InlineData("1 nin @.v", "4")]
    [InlineData("@.v contains 7", "4")]
    [InlineData("@.v subsetof [7]", "4")]
    [InlineData("@.v noneof [7]", "")]
    [InlineData("@.v size 1", "1,4")]
    public void Jayway_compares_by_its_own_rules(string test, string passing) => Assert.Equal(
        passing,
        Compile($"$[?({test})]~", JsonPathDialect.Jayway)
            .Values("[{v:7},{v:'7'},{v:'007'},{v:null,u:null},{v:['7']},{v:{k:7}},{}]"));

    [Theory]
    [InlineData("shop[name,'floor.area']", "'Quay',80")]
    [InlineData("shop.name,staff", "'Quay','12'")]
    [InlineData("\"shop\" . name", "'Quay'")]
    [InlineData("shop.name|budget", "'Quay'")]
    [InlineData("(shop.name)|budget", "'Quay',5")]
    [InlineData("goods[0].tags[1]|budget", "'leaf',5")]
    [InlineData("goods..(tags[1])", "'leaf'")]
    [InlineData("shop.$.budget", "5")]
    [InlineData("goods.*", "")]
    [InlineData("shop[*].name", "'Quay'")]
    [InlineData("shop.manager[*]", "")]
    [InlineData("goods[*] where note.sku", "'tea2'")]
    [InlineData("(goods[*] wherenot sale).sku", "'JAM'")]
    [InlineData("`this`.goods.`len`", "3")]
    [InlineData("`keys`", "'shop','goods','budget'")]
    [InlineData("shop.name.`parent`.staff", "'12'")]
    [InlineData("shop.name.`path`", "'name'")]
    [InlineData("budget.`str()`", "'5'")]
    [InlineData("goods[*].sku.`sub(/(t)e/, \\\\1\\\\1$)`", "'tt$a1','tt$a2'")]
    [InlineData("goods[0].sku.`split(e, -1, 1)`", "'a1'")]
    [InlineData("goods[0].sku.`split('e', *, 0)`", "['tea1']")]
    [InlineData("goods[0].tags.`sorted`", "['hot','leaf']")]
    [InlineData("goods[/price][*].sku", "'JAM','tea1','tea2'")]
    [InlineData("goods[/sku.`len`,\\price][*].sku", "'JAM','tea2','tea1'")]
    [InlineData("shop[/na.e/]", "'Quay'")]
    [InlineData("goods[?stock > 0 & price > 3].sku", "'tea1'")]
    [InlineData("goods[?sku = JAM].stock", "7")]
    [InlineData("goods[?\"sku\" =~ \"a2\"].stock", "0")]
    [InlineData("goods[?tags[*] == 'leaf'].sku", "'tea1'")]
    [InlineData("goods[?sale != true].sku", "'tea2'")]
    [InlineData("goods[?batch > 6].sku", "'JAM'")]
    [InlineData("goods[?@.price < $.budget && @.sku in ['JAM']].stock", "7")]
    [InlineData("$.goods[*].price*2", "9,12,6")]
    [InlineData("$.goods[*].price * $.goods[*].stock", "45,0,21")]
    [InlineData("$.goods[*].price * $.budget", "")]
    [InlineData("($.budget + 1) * 2", "12")]
    [InlineData("$.shop.name + \"-\" + x * 2", "'Quay-xx'")]
    [InlineData("$.goods[0].tags + $.goods[1].tags", "['hot','leaf','hot']")]
    [InlineData("$.shop.name + 1", "")]
    public void JsonPathNg_is_followed_where_it_differs(string path, string expected) =>
        Assert.Equal(expected, Compile(path, JsonPathDialect.JsonPathNg).Values());

    [Theory]
    [InlineData("/shop/name")]
    [InlineData("..stock")]
    [InlineData("goods.???.stock")]
    [InlineData("goods.1.sku")]
    [InlineData("goods[(@.length-1)].sku")]
    [InlineData("$..note^.sku")]
    [InlineData("shop.*~")]
    [InlineData("shop[‘name’]")]
    [InlineData("$.shop.post-code")]
    [InlineData("$[/sh.p/].name")]
    [InlineData("$[/[a-z]hop/].name")]
    [InlineData("shop[$key]")]
    [InlineData("goods[?@.sku =~ /TEA./i].stock")]
    [InlineData("goods[?(@.stock * 2 > $.budget + 10)].sku")]
    [InlineData("goods[?@.stock == $n || !@.sale].sku")]
    [InlineData("goods[?'leaf' in @.tags].sku")]
    [InlineData("goods[?@.tags anyof ['leaf'] || @.tags empty true].sku")]
    [InlineData("goods[?length(@.tags) == 1 && match(@.sku, 't.*')].sku")]
    [InlineData("goods[?@.note == null].sku")]
    [InlineData("goods.sort(@.price).last().sku.concat('-', $.budget)")]
    public void The_other_dialects_also_take_the_default_forms(string path)
    {
        const string Variables = "{key:'name',n:0}";
        string expected = Compile(path, variables: Variables).Values();
        Assert.NotEmpty(expected);
        Assert.Equal(expected, Compile(path, JsonPathDialect.Jayway, variables: Variables).Values());
        Assert.Equal(expected, Compile(path, JsonPathDialect.JsonPathNg, variables: Variables).Values());
    }
}
