using JsonPathTools.Paths;
using JsonPathTools.Queries;
using JsonPathTools.Text;
using JsonPathTools.Values;
using static JsonPathTools.JsonPathMissReason;
using static JsonPathTools.Tests.Queries.Asked;

namespace JsonPathTools.Tests.Queries;

public class MissTests
{
    [Theory]
    [InlineData("shop.nmae", NameNotFound, 1, "step .nmae: $['shop'] is an object, with no member 'nmae'. The nearest name is 'name'.")]
    [InlineData("shop.postCode", NameNotFound, 1, "'post-code', which -KeyMatch Similar would match")]
    [InlineData("zzzzzz.a", NameNotFound, 0, "Its names are 'shop', 'goods', 'budget'.")]
    [InlineData("goods[*].bacth", NameNotFound, 2, "of the 3 values there, $['goods'][0] is an object, with no member 'bacth'. The nearest name is 'batch'.")]
    [InlineData("$..prize", NameNotFound, 0, "at any depth. The nearest name is 'price'.")]
    [InlineData("goods[3].sku", IndexOutOfRange, 1, "an array of 3 elements, with no index 3")]
    [InlineData("$.*[9]", IndexOutOfRange, 1, "$['goods'] is an array")]
    [InlineData("shop[0]", WrongType, 1, "is an object, and an index needs an array")]
    [InlineData("goods.sku", WrongType, 1, "write [*].sku")]
    [InlineData("goods.length", WrongType, 1, "write .length()")]
    [InlineData("shop.name.first", WrongType, 2, "is the string \"Quay\", which has no members")]
    [InlineData("shop.manager[*]", WrongType, 2, "is null, which has no children")]
    [InlineData("shop[1:]", WrongType, 1, "a slice needs an array")]
    [InlineData("goods[2].tags[*]", NothingSelected, 3, "an empty array")]
    [InlineData("goods[?@.price > 9].sku", NothingSelected, 1, "nothing passes the filter.")]
    [InlineData("goods[?@.prise > 1]", NothingSelected, 1, "has a member 'prise'. The nearest name is 'price'.")]
    [InlineData("budget.keys()", NoResult, 1, "the number 5, and keys() gives no value")]
    [InlineData("gods.sort().first()", NameNotFound, 0, "The nearest name is 'goods'.")]
    public void A_miss_names_the_step_and_what_stood_there(string path, JsonPathMissReason reason, int segment, string says)
    {
        JsonPathNotFoundException miss = Miss.Explain(Compile(path), JsonText.Parse(Shop));
        Assert.Contains(says, miss.Message);
        Assert.Equal((reason, segment), (miss.Reason, miss.SegmentIndex));
    }

    [Theory]
    [InlineData("[?@.type == 'x']", JsonPathDialect.Default, "[{'@type':'x'}]", "@['@type']")]
    [InlineData("[?(@type == 'x')]", JsonPathDialect.Jayway, "[{'@type':'x'}]", "@['@type']")]
    [InlineData("ports[80]", JsonPathDialect.Default, "{ports:{'80':1}}", "write ['80']")]
    [InlineData("[?@.n == '4']", JsonPathDialect.Default, "[{n:4}]", "$[0]['n'] is the number 4.")]
    [InlineData("[?@ =~ /app/]", JsonPathDialect.Default, "['app1']", "the whole string")]
    [InlineData("[?@.roles == 'web']", JsonPathDialect.Default, "[{roles:['web']}]", "write contains")]
    [InlineData("[?@.roles.length > 0]", JsonPathDialect.Default, "[{roles:['web']}]", "write .length()")]
    [InlineData("[?@.n][0]", JsonPathDialect.Default, "[{n:4}]", "write .index(0)")]
    [InlineData("a.$key", JsonPathDialect.Default, "{a:{name:1}}", "write [$key]")]
    [InlineData("body.id", JsonPathDialect.Default, "{body:'{\"id\":1}'}", "add .json()")]
    [InlineData("a.b", JsonPathDialect.Default, "{a:'\\u001b[2J'}", "\"\\u001b[2J\"")]
    public void The_usual_traps_are_known(string path, JsonPathDialect dialect, string json, string says) =>
        Assert.Contains(says, Miss.Explain(Compile(path, dialect), JsonText.Parse(json)).Message);

    [Theory]
    [InlineData("Shop.name", Shop, "'shop' differs only by letter case")]
    [InlineData("goods[*].BATCH", Shop, "-KeyMatch IgnoreCase")]
    [InlineData("$..Note", Shop, "'note'")]
    [InlineData("goods[?@.SKU == 'JAM'].stock", Shop, "'sku'")]
    [InlineData("goods[?@.price < $.Budget]", Shop, "'budget'")]
    [InlineData("shop.floor.area", Shop, "['floor.area']")]
    [InlineData("$..floor.area", Shop, "['floor.area']")]
    [InlineData("editor.font.size", "{editor:{font:1},'editor.font.size':2}", "['editor.font.size']")]
    [InlineData("versions.1.2.0.url", "{versions:{'1.2':0,'1.2.0':{url:1}}}", "['1.2.0']")]
    [InlineData("shop[?@.name == 'Quay'].staff", Shop, "-Dialect Jayway")]
    public void A_near_miss_is_warned_of_once(string path, string json, string says)
    {
        Assert.Contains(says, Assert.Single(WarningsOfMisses(Compile(path), json, json)));
    }

    [Theory]
    [InlineData("shop.nmae", Shop)]
    [InlineData("shop.floor", Shop)]
    [InlineData("goods[?@.sku == 'jam']", Shop)]
    [InlineData("shop[?@.name == 'Dock']", Shop)]
    [InlineData("a.b", "{a:{},A:{c:1}}")]
    [InlineData("[*].a.b", "[{a:{}},{A:1}]")]
    public void An_ordinary_miss_is_silent(string path, string json) => Assert.Empty(WarningsOfMisses(Compile(path), json));

    [Fact]
    public void Ever_fewer_of_many_misses_are_looked_into()
    {
        var record = new CountedReads(JsonText.Parse("{a:1}"));
        (QueryWatch watch, Query query, Node root) = (new(Assert.Fail), Compile("b"), record.Root);
        for (int i = 0; i < 1_000_000; i++)
            watch.Missed(query, root);
        Assert.InRange(record.Steps, 1, 10_000);
    }

    [Fact]
    public void A_large_variable_is_not_read_again_for_each_miss()
    {
        var list = new CountedReads(JsonText.Parse($"[{string.Join(',', Enumerable.Range(0, 1000))}]"));
        var query = new Query(JsonPath.Parse("a[?@.id in $ids]"), new QueryOptions { Variables = _ => list.Root });
        (QueryWatch watch, Node root) = (new(Assert.Fail), JsonText.Parse("{a:[{id:-1}]}"));
        for (int i = 0; i < 10_000; i++)
            watch.Missed(query, root);
        Assert.InRange(list.Steps, 1000, 10_000);
    }

    [Fact]
    public void The_search_for_a_cause_ends_however_many_large_documents_miss()
    {
        var document = new CountedReads(JsonText.Parse($"[{string.Join(',', Enumerable.Range(0, 50_000))}]"));
        (QueryWatch watch, Query query) = (new(Assert.Fail), Compile("[?@ < 0]"));
        for (int i = 0; i < 100; i++)
            watch.Missed(query, document.Root);
        Assert.InRange(document.Steps, 50_000, 1_500_000);
    }

    [Fact]
    public void A_name_is_called_misspelled_only_if_no_record_has_it()
    {
        string[] common = [.. Enumerable.Repeat("{error:1,http:{status:1}}", 5000)];
        Assert.Contains("The nearest is 'error'", Assert.Single(WarningsOfFilter("errors > 0", common)));
        Assert.Contains("The nearest is 'status'", Assert.Single(WarningsOfFilter("http.staus != 0", common)));
        Assert.Empty(WarningsOfFilter("errors > 0", [.. common, "{errors:0}"]));
        Assert.Empty(WarningsOfFilter("unrelated > 0", common));
    }

    private static List<string> WarningsOfMisses(Query query, params string[] documents)
    {
        List<string> warnings = [];
        var watch = new QueryWatch(warnings.Add);
        foreach (string json in documents)
            watch.Missed(query, JsonText.Parse(json));
        watch.Conclude();
        return warnings;
    }

    // The records come from several threads, as they do in a large file.
    private static List<string> WarningsOfFilter(string test, string[] records)
    {
        List<string> warnings = [];
        var watch = new QueryWatch(warnings.Add);
        var filter = new RecordFilter(Dialects.ParseRecordTest(test, default), test, new QueryOptions { Observer = watch });
        Parallel.ForEach(records, json => filter.Passes(JsonText.Parse(json), filter.CreateRun()));
        watch.Conclude();
        return warnings;
    }
}
