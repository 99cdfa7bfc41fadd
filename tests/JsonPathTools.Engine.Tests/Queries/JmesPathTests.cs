using JsonPathTools.Queries;
using JsonPathTools.Text;
using JsonPathTools.Values;
using static JsonPathTools.JsonPathDialect;
using static JsonPathTools.Tests.Queries.Asked;

namespace JsonPathTools.Tests.Queries;

/// <summary>What the compliance suite leaves open, and enough of the rest to stand without it.</summary>
public class JmesPathTests
{
    [Theory]
    [InlineData("shop.name", "'Quay'")]
    [InlineData("shop.\"post-code\"", "'N1'")]
    [InlineData("shop.manager", "")]
    [InlineData("nothing[*].sku", "")]
    [InlineData("shop[*]", "")]
    [InlineData("goods[?price > `9`]", "[]")]
    [InlineData("goods[*].note", "[]")]
    [InlineData("goods[*].tags", "[['hot','leaf'],['hot'],[]]")]
    [InlineData("goods[].tags[]", "['hot','leaf','hot']")]
    [InlineData("goods[*].tags[0]", "['hot','hot']")]
    [InlineData("goods[*].tags | [0]", "['hot','leaf']")]
    [InlineData("goods[*].sku | [-1]", "'JAM'")]
    [InlineData("goods[*].sku | [1:2]", "['tea2']")]
    [InlineData("goods[*].sku | [::-1]", "['JAM','tea2','tea1']")]
    [InlineData("goods[*].stock | [?@ > `0`] | [length(@), sum(@)]", "[2,17]")]
    [InlineData("goods[?sale].sku", "['tea1']")]
    [InlineData("goods[?stock].sku", "['tea1','tea2','JAM']")]
    [InlineData("goods[?!tags].sku", "['JAM']")]
    [InlineData("goods[?note == `null`].sku", "['tea1','tea2','JAM']")]
    [InlineData("goods[?note >= batch].sku", "[]")]
    [InlineData("goods[?sku > 'tea1'].sku", "['tea2']")]
    [InlineData("goods[?sku == `tea2`].price", "[6]")]
    [InlineData("goods[?batch == `7`].sku", "[]")]
    [InlineData("[`007`, `2024-01-01`, ` two words`, `0x1F`, `1.50`]", "['007','2024-01-01','two words','0x1F',1.50]")]
    [InlineData("goods[?tags[?@ == 'leaf']].sku", "['tea1']")]
    [InlineData("goods[0].{a: sku, b: nothing, a: stock}", "{'a':10,'b':null}")]
    [InlineData("nothing.{a: b}", "")]
    [InlineData("goods[*].batch.to_string(@)", "['null','null','7']")]
    [InlineData("nothing.deeper | not_null(@, 'none')", "'none'")]
    [InlineData("nothing && length(nothing)", "")]
    [InlineData("shop.manager || shop.name", "'Quay'")]
    [InlineData("sort_by(goods, &price)[].sku", "['JAM','tea1','tea2']")]
    [InlineData("max_by(goods, &length(tags)).sku", "'tea1'")]
    [InlineData("map(&batch, goods)", "[null,null,'7']")]
    [InlineData("sum([`0.1`, `0.2`])", "0.3")]
    [InlineData("goods[?starts_with(sku, 'tea') && ends_with(sku, '2') && contains(sku, 'ea')].price", "[6]")]
    [InlineData("goods[?sku == $wanted].price", "[3]")]
    public void An_expression_gives_one_result_and_null_is_none(string expression, string result) =>
        Assert.Equal(result, Compile(expression, JmesPath, variables: "{wanted:'JAM'}").Values());

    [Theory]
    [InlineData("goods[?price > 4]", 15, "backquotes: `4`")]
    [InlineData("goods[?sku = 'a']", 11, "Write ==")]
    [InlineData("goods[?sku -eq 'a']", 11, "Write == for -eq")]
    [InlineData("shop.post-code", 9, "\"post-code\"")]
    [InlineData("goods[].{sku}", 12, "{sku: sku}")]
    [InlineData("goods[]{a: b}", 7, "a dot before the brace")]
    [InlineData("goods['sku']", 6, "double quotes")]
    [InlineData("$.goods[0]", 0, "leave out -Dialect JmesPath")]
    [InlineData("lenght(goods)", 0, "Write length()")]
    [InlineData("sort_by(goods, price)", 15, "needs an &")]
    [InlineData("join(goods)", 0, "two arguments")]
    [InlineData("goods[?sku == 'a'", 17, "Add the ']'")]
    [InlineData("goods[?sku == 'a]", 14, "never ends")]
    public void A_syntax_error_has_its_place_and_the_likely_fix(string expression, int position, string says)
    {
        InvalidJsonPathException error = Assert.Throws<InvalidJsonPathException>(() => Compile(expression, JmesPath));
        Assert.Contains(says, error.Message);
        Assert.Equal(position, error.Position);
    }

    [Theory]
    [InlineData("[].name")]
    [InlineData("[?cores > `2`]")]
    [InlineData("[?contains(name, 'web')].id")]
    [InlineData("Reservations[*].Instances[*].[InstanceId, State.Name]")]
    [InlineData("sort_by(@, &name)")]
    [InlineData("[*].name | [0]")]
    [InlineData("[name, id]")]
    public void The_default_dialect_knows_a_pasted_query(string expression) =>
        Assert.Contains("-Dialect JmesPath", Assert.Throws<InvalidJsonPathException>(() => Compile(expression)).Message);

    [Theory]
    [InlineData("goods[?contains(batch, '7')]", "contains() takes an array or a string as argument 1, but was given null")]
    [InlineData("sum(goods[].sku)", "sum() takes an array of numbers, but came upon a string")]
    [InlineData("sort_by(goods, &batch)", "sort_by() takes numbers only, or strings only")]
    public void A_value_of_the_wrong_type_is_an_error(string expression, string says) => Assert.Contains(
        says, Assert.Throws<ConversionFailedException>(() => Compile(expression, JmesPath).Values()).Message);

    [Theory]
    [InlineData("(", "a", ")")]
    [InlineData("!", "a", "")]
    [InlineData("[", "a", "]")]
    [InlineData("{a:", "a", "}")]
    [InlineData("to_array(", "a", ")")]
    [InlineData("", "a", "[*]")]
    [InlineData("", "a", "==a")]
    public void Nesting_has_the_limit_of_every_dialect(string before, string inner, string after)
    {
        Compile(Nested(100), JmesPath).Values();
        Assert.True(Assert.Throws<InvalidJsonPathException>(() => Compile(Nested(200), JmesPath)).ExceedsLimit);

        string Nested(int depth) =>
            string.Concat(Enumerable.Repeat(before, depth).Append(inner).Concat(Enumerable.Repeat(after, depth)));
    }

    [Theory]
    [InlineData(".a")]
    [InlineData("[]")]
    [InlineData("||a")]
    [InlineData("|type(@)")]
    [InlineData("|[@]")]
    public void The_longest_chain_ends_in_an_answer_or_a_limit(string link)
    {
        string chain = "a" + string.Concat(Enumerable.Repeat(link, 65_000 / link.Length));

        // Windows gives a thread this little stack.
        Exception error = null;
        var thread = new Thread(() => error = Record.Exception(() => Compile(chain, JmesPath).Values("{a:[1]}")), 1 << 20);
        thread.Start();
        thread.Join();
        Assert.True(error is null or LimitExceededException, error?.ToString());
        Assert.True(Assert.Throws<InvalidJsonPathException>(() => Compile(chain + chain, JmesPath)).ExceedsLimit);
    }

    [Theory]
    [InlineData("[*].n")]
    [InlineData("[?n >= `0`].{m: n}")]
    [InlineData("[].tags[]")]
    [InlineData("[*].n | [?@ >= `0`]")]
    [InlineData("[*].n | [:3]")]
    [InlineData("[?n > `2`] | [0]")]
    [InlineData("map(&n, @)")]
    public void The_first_item_of_a_projection_comes_before_the_rest_is_read(string expression)
    {
        string records = string.Join(',', Enumerable.Range(0, 10_000).Select(n => $"{{n:{n},tags:['a']}}"));
        var document = new CountedReads(JsonText.Parse($"[{records}]"));
        Query query = Compile(expression, JmesPath);
        Assert.False(query.Run(document.Root, (in match) => query.ForEachItem(match, (in _) => false)));
        Assert.InRange(document.Steps, 1, 100);
    }
}
