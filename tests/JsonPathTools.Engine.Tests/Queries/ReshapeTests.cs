using System.Globalization;
using static JsonPathTools.Tests.Queries.Asked;

namespace JsonPathTools.Tests.Queries;

public class ReshapeTests
{
    [Theory]
    [InlineData("goods[2].{sku, n: stock, sale}", "{'sku':'JAM','n':7,'sale':null}")]
    [InlineData("goods[1:].{t: tags[*]}", "{'t':['hot']},{'t':[]}")]
    [InlineData(".{shop.name, @.budget, $_.goods[0].sku,}", "{'shop.name':'Quay','budget':5,'goods[0].sku':'tea1'}")]
    [InlineData("shop.{'floor.area', post-code, \"a b\": 1}", "{'floor.area':80,'post-code':'N1','a b':1}")]
    [InlineData("goods[0].{i: ~, all: ^.length(), root: $.budget}", "{'i':0,'all':3,'root':5}")]
    [InlineData("goods[0].{v: price * @.stock, low: price -lt 5, l: [sku, 1]}", "{'v':45,'low':true,'l':['tea1',1]}")]
    [InlineData("goods[0].{a: {sku}, b: tags[*].{t: @}}", "{'a':{'sku':'tea1'},'b':[{'t':'hot'},{'t':'leaf'}]}")]
    [InlineData("goods[*].{sku, n: tags.length()}.sort(n).first().sku", "'JAM'")]
    public void An_object_is_made_of_each_match(string path, string expected)
    {
        Assert.Equal(expected, Compile(path).Values());
        string printed = JsonPath.Parse(path).ToString();
        Assert.Equal(expected, Compile(printed).Values());
        Assert.Equal(printed, JsonPath.Parse(printed).ToString());
    }

    [Theory]
    [InlineData("[*].lower()", "['ÄbI',1]", "'äbi'")]
    [InlineData("[*].upper()", "['äbi',null]", "'ÄBI'")]
    [InlineData("[*].number()", "[1.5,' +007 ','-.5','5.','1e3','00.10e+400']", "1.5,7,-0.5,5,1e3,0.10e+400")]
    [InlineData("[*].number()", "['','x','1,0','0x1','NaN','1e','.','-',true]", "")]
    [InlineData("[*].round()", "[0.5,-2.5,0.49,-0.4,99.5,7,'1',1e300,1e-300]", "1,-3,0,0,100,7,1e300,0")]
    [InlineData("[*].round(2)", "[1.005,0.004,0.005,-9.995,1.5,1234e-5]", "1.01,0,0.01,-10,1.5,0.01")]
    [InlineData("[*].round(2)", "[12345678901234567890.125]", "12345678901234567890.13")]
    [InlineData("[*].round(-2)", "[1250,49,-50,949.9]", "1300,0,-100,900")]
    [InlineData("[*].truncate()", "[1.9,-1.9,0.2,2.0,1e2,9007199254740993.5]", "1,-1,0,2,100,9007199254740993")]
    [InlineData("$.median()", "[4,'x',[1,3],2]", "2.5")]
    [InlineData("$.median()", "[0.1,0.2]", "0.15")]
    [InlineData("$.median()", "[9007199254740995,1,9007199254740993]", "9007199254740993")]
    [InlineData("$.median()", "['x']", "")]
    [InlineData("$.percentile(90)", "[10,20,30,40]", "37")]
    [InlineData("$.{low: @.percentile(0), high: @.percentile(100)}", "[2,3,1]", "{'low':1,'high':3}")]
    public void A_function_gives_its_exact_value(string path, string json, string expected) =>
        Assert.Equal(expected, Compile(path).Values(json));

    [Fact]
    public void A_percentile_is_that_of_the_sorted_numbers()
    {
        var random = new Random(14);
        for (int round = 0; round < Rounds.Of(300); round++)
        {
            int[] numbers = [.. Enumerable.Range(0, random.Next(1, 60)).Select(_ => random.Next(-round, round + 1))];
            int percent = random.Next(101);
            string found = Compile($"$.percentile({percent})").Values($"[{string.Join(',', numbers)}]");

            Array.Sort(numbers);
            (int below, int part) = Math.DivRem(percent * (numbers.Length - 1), 100);
            decimal expected = numbers[below] + (part == 0 ? 0 : (numbers[below + 1] - numbers[below]) * part / 100m);
            Assert.Equal(expected, decimal.Parse(found, CultureInfo.InvariantCulture));
        }
    }
}
