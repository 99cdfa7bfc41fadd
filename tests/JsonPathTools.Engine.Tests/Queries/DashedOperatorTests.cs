using JsonPathTools.Paths;
using JsonPathTools.Queries;
using JsonPathTools.Runtime;
using JsonPathTools.Text;
using JsonPathTools.Values;
using static JsonPathTools.Tests.Queries.Asked;

namespace JsonPathTools.Tests.Queries;

public class DashedOperatorTests
{
    [Theory]
    [InlineData("price > 4", "'tea1','tea2'")]
    [InlineData("tags[1]", "'tea1'")]
    [InlineData("sale", "'tea1','tea2'")]
    [InlineData("!sale", "'JAM'")]
    [InlineData("length(tags) == 1", "'tea2'")]
    [InlineData("$_.sku -EQ 'jam'", "'JAM'")]
    [InlineData("$PSItem['sku'] \u2013ieq 'jam'", "'JAM'")]
    [InlineData("sku -ceq 'jam'", "")]
    [InlineData("sale == $True", "'tea1'")]
    [InlineData("note == $null", "'tea2'")]
    [InlineData("note -eq $null", "'tea1','tea2','JAM'")]
    [InlineData("note -le $null -or note -ge 0", "")]
    [InlineData("sale -eq 'false'", "'tea2'")]
    [InlineData("sale -eq 'yes'", "")]
    [InlineData("batch -gt 6.5 -and stock -eq '07'", "'JAM'")]
    [InlineData("sku -gt 1", "")]
    [InlineData("stock -lt 0.005KB", "'tea2'")]
    [InlineData("price -lt @.stock", "'tea1','JAM'")]
    [InlineData("price -lt $.budget", "'tea1','JAM'")]
    [InlineData("tags -eq 'LEAF'", "'tea1'")]
    [InlineData("tags -ne 'leaf'", "'tea2','JAM'")]
    [InlineData("tags -eq @()", "'JAM'")]
    [InlineData("tags[*] -like 'l*'", "'tea1'")]
    [InlineData("tags -notmatch '^l'", "'tea2','JAM'")]
    [InlineData("stock -like '1?' -or price -match \"^\\d$\" -and batch", "'JAM'")]
    [InlineData("sku -cmatch /^j/i", "'JAM'")]
    [InlineData("sku -in ('Tea1', 'jam')", "'tea1','JAM'")]
    [InlineData("sku -cnotin @('Tea1', 'JAM')", "'tea1','tea2'")]
    [InlineData("stock -in 0, '7'", "'tea2','JAM'")]
    [InlineData("sku -in 'jam'", "'JAM'")]
    [InlineData("tags -in ('leaf', 'x')", "'tea1'")]
    [InlineData("'HOT' -in @.tags", "'tea1','tea2'")]
    [InlineData("batch -in $.goods[*].stock", "'JAM'")]
    [InlineData("tags -contains 'Leaf' -or sku -contains 'tea'", "'tea1'")]
    [InlineData("sale -or stock", "'tea1','JAM'")]
    [InlineData("-not tags", "'JAM'")]
    [InlineData("!sale -and price", "'tea2','JAM'")]
    [InlineData("-not -not stock", "'tea1','JAM'")]
    [InlineData("(sale || note) -and price -gt 5", "'tea2'")]
    [InlineData("sale && stock -or batch", "'tea1','JAM'")]
    [InlineData("~ -eq 1", "'tea2'")]
    public void A_filter_reads_as_in_PowerShell(string filter, string expected)
    {
        Query query = Compile($"goods[?{filter}].sku");
        Assert.Equal(expected, query.Values());
        Assert.Equal(expected, Compile(query.Path.ToString()).Values());
        Assert.Equal(query.Path, JsonPath.Parse(query.Path.ToString()));
    }

    [Theory]
    [InlineData("@ -gt '2026-03-01T12:00:00+02:00'", "['2026-03-01T09:00:00Z','2026-03-01T11:00Z']", "'2026-03-01T11:00Z'")]
    [InlineData("@ -eq '2026-03-01T12:00:00.0+02:00'", "['2026-03-01T10:00Z','2026-03-01']", "'2026-03-01T10:00Z'")]
    [InlineData("@ -ge '2026-03-01'", "['2026-02-28T23:59-12:00','2026-03-01T00:01+14:00']", "'2026-03-01T00:01+14:00'")]
    [InlineData("@ -gt '9'", "['10',10]", "10")]
    [InlineData("@ -eq 9007199254740993", "['9007199254740992','9007199254740993']", "'9007199254740993'")]
    [InlineData(@"@ -like 'C:\temp\'", @"['c:\\Temp\\','c']", @"'c:\\Temp\\'")]
    [InlineData("@ -like 'it''s*'", "[\"It's\",'its']", "'It's'")]
    [InlineData(@"@ -match 'it\'s|\\'", """["It's",'its','\\']""", @"'It's','\\'")]
    [InlineData("@ -like '*b?om*'", @"['a\nboom\n','bom']", @"'a\nboom\n'")]
    [InlineData("@ -eq 'ä'", @"['\u00c4','Ä','a']", "'Ä','Ä'")]
    [InlineData("@[?@ -eq 0] -and $true", "[[0],[1]]", "[0]")]
    public void Text_is_compared_by_what_it_spells(string filter, string json, string expected)
    {
        Query query = Compile($"[?{filter}]");
        Assert.Equal(expected, query.Values(json));
        Assert.Equal(expected, Compile(query.Path.ToString()).Values(json));
    }

    [Theory]
    [InlineData("sale == $true", "{true:false}", "'tea2'")]
    [InlineData("sku -like $p", "{p:'T*2'}", "'tea2'")]
    [InlineData("sku -in @($names)", "{names:['jam']}", "'JAM'")]
    [InlineData("$all -or batch", "{all:0}", "'JAM'")]
    public void A_variable_serves_as_any_operand(string filter, string variables, string expected) =>
        Assert.Equal(expected, Compile($"goods[?{filter}].sku", variables: variables).Values());

    [Theory]
    [InlineData(JsonPathDialect.Jayway)]
    [InlineData(JsonPathDialect.JsonPathNg)]
    public void The_other_dialects_take_them_too(JsonPathDialect dialect) =>
        Assert.Equal("{'n':7}", Compile("goods[?sku -like 'j*' -and -not sale].{n: stock}", dialect).Values());

    [Fact]
    public void A_long_list_finds_what_eq_finds()
    {
        string[] values =
        [
            "null", "true", "false", "0", "1", "1.0", "7", "'7'", "'07'", "' 7'", "'True'", "'false'", "''", "'a'", "'A'",
            "'ä'", "'Ä'", @"'\u0061'", @"'a\u00ad'", "'2026-03-01T10:00:00Z'", "'2026-03-01T12:00:00+02:00'",
            "'2026-03-01'", "[7]", "{a:1}",
        ];
        var random = new Random(14);
        string document = $"[{string.Join(',', values)}]";
        for (int round = 0; round < Rounds.Of(150); round++)
        {
            string[] list = random.GetItems(values, random.Next(6, 14));
            string each = string.Join(',', list.Select((item, i) => $"v{i}:{item}"));
            string variables = $"{{list:[{string.Join(',', list)}],{each}}}";
            string letter = round % 2 == 0 ? "c" : "";
            string chain = string.Join(" -or ", list.Select((_, i) => $"@ -{letter}eq $v{i}"));
            Assert.Equal(
                Compile($"[?{chain}]", variables: variables).Values(document),
                Compile($"[?@ -{letter}in $list]", variables: variables).Values(document));
        }
    }

    [Theory]
    [InlineData("on", "{on:false}", false)]
    [InlineData("!@.on && n", "{on:false,n:1}", true)]
    [InlineData("l.length()", "{l:[]}", false)]
    [InlineData("l[?on]", "{l:[{on:false}]}", true)]
    public void A_test_of_records_reads_each_lone_path_for_truth(string test, string record, bool passes)
    {
        var filter = new RecordFilter(Dialects.ParseRecordTest(test, default), test, QueryOptions.Default);
        Assert.Equal(passes, filter.Passes(JsonText.Parse(record), filter.CreateRun()));
    }

    [Fact]
    public void Text_in_a_document_is_compared_without_allocating()
    {
        const string Test = "a -eq 'x' -or a -like '*y?' -or a -match 'z' -or a -gt 'x' -or n -gt 5 "
            + "-or t -lt '2020-01-01T00:00Z' -or a -in ('1','2','3','4','5','6','7','8','9')";
        var filter = new RecordFilter(Dialects.ParseRecordTest(Test, default), Test, QueryOptions.Default);
        Node record = JsonText.Parse("""{"a":"Info","n":"4","t":"2026-03-01T10:00:00Z"}""");
        Evaluation run = filter.CreateRun();
        Assert.False(filter.Passes(record, run));

        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int i = 0; i < 1000; i++)
            filter.Passes(record, run);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 16_000);
    }
}
