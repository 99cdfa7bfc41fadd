using JsonPathTools.Comparison;
using JsonPathTools.Queries;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Tests.Comparison;

public class DocumentComparerTests
{
    [Theory]
    [InlineData("{a:1.0,b:'\\u0041'}", "{b:'A',a:1e0}", "")]
    [InlineData("{a:1,a:2}", "{a:2}", "")]
    [InlineData("[9007199254740993]", "[9007199254740992]", "~$[0]")]
    [InlineData("{a:1,b:0}", "{a:2,c:3}", "~$['a'] -$['b'] +$['c']")]
    [InlineData("{a:1}", "{A:1}", "-$['a'] +$['A']")]
    [InlineData("{a:{b:[1]}}", "{a:[{b:1}]}", "~$['a']")]
    [InlineData("1", "'1'", "~$")]
    [InlineData("[1,2,3]", "[0,1,2,3]", "+$[0]")]
    [InlineData("[1,2,3]", "[1,3]", "-$[1]")]
    [InlineData("[1,2,3]", "[2,3,4]", "-$[0] +$[2]")]
    [InlineData("[1,2,3]", "[1,9,3]", "~$[1]")]
    [InlineData("[1,2,3]", "[3,2,1]", "~$[0] ~$[2]")]
    [InlineData("[{id:1},{id:2}]", "[{id:2},{id:3}]", "-$[0] +$[1]")]
    [InlineData("[{id:1,v:1,x:1},{id:2,v:1}]", "[{id:0,v:0},{id:1,v:2},{id:2,v:2}]", "+$[0] ~$[1]['v'] -$[0]['x'] ~$[2]['v']")]
    [InlineData("[{id:1,v:1},{id:2,v:1},{id:3,v:1}]", "[{id:1,v:2},{id:3,v:2}]", "~$[0]['v'] -$[1] ~$[1]['v']")]
    public void Finds_the_innermost_differences(string reference, string input, string expected) =>
        Assert.Equal(expected, Differences(reference, input, new CompareOptions()));

    [Theory]
    [InlineData("order", "[1,2,2,[3,4]]", "[[4,3],2,1,2]", "")]
    [InlineData("order", "[1,2,2]", "[2,1,1]", "-$[2] +$[2]")]
    [InlineData("order", "[{id:1,v:1},{id:2,v:1}]", "[{id:2,v:5},{id:1,v:1}]", "~$[0]['v']")]
    [InlineData("order property", "[{a:1},{a:1,b:2}]", "[{a:1,b:2},{a:1,c:3}]", "")]
    [InlineData("order tolerance", "[1.005,1]", "[1,1.015]", "")]
    [InlineData("order item", "[3,1]", "[1,2,3]", "")]
    [InlineData("order placeholder", "['${json-unit.any-number}',1]", "[1,2]", "")]
    [InlineData("key", "[{a:1,v:1},{a:2,v:2}]", "[{a:2,v:2},{a:1.0,v:5}]", "~$[1]['v']")]
    [InlineData("key", "[{a:1,v:1}]", "[{a:2,v:1}]", "-$[0] +$[0]")]
    [InlineData("key", "[{a:1,v:1},{a:1,v:2},7]", "[7,{a:1,v:2},{a:1,v:3}]", "~$[2]['v']")]
    [InlineData("key", "[{a:1,l:[1,2]}]", "[{a:1,l:[2,1]}]", "-$[0]['l'][0] +$[0]['l'][1]")]
    [InlineData("key item", "[{a:1}]", "[{a:2},{a:1}]", "")]
    [InlineData("property", "{a:{b:1},c:1}", "{a:{b:1,x:1},y:1}", "-$['c']")]
    [InlineData("item", "[1,3]", "[0,1,2,3,4]", "")]
    [InlineData("item", "[1,2]", "[1]", "-$[1]")]
    [InlineData("item", "[1,2]", "[2,1,1]", "-$[0]")]
    [InlineData("value", "{a:1,b:['x',true]}", "{a:2,b:['y',false]}", "")]
    [InlineData("value", "{a:1,b:[1]}", "{a:'1',b:[2,3]}", "~$['a'] +$['b'][1]")]
    [InlineData("null", "{a:null,c:[{}]}", "{b:null,c:[{d:null}]}", "")]
    [InlineData("null", "{a:null,b:[null]}", "{a:1,b:[]}", "~$['a'] -$['b'][0]")]
    [InlineData("tolerance", "[1,1,1e300]", "[1.01,0.99,1e300]", "")]
    [InlineData("tolerance", "[1,NaN,9007199254740993]", "[1.0100001,0,9007199254740992]", "~$[0] ~$[1] ~$[2]")]
    public void An_option_overlooks_only_what_it_names(string options, string reference, string input, string expected) =>
        Assert.Equal(expected, Differences(reference, input, OptionsNamed(options)));

    [Theory]
    [InlineData("$..at", "{id:1,k:{at:1}}", "{id:1,at:0,k:{at:2}}", "")]
    [InlineData("a[0]", "{a:[1,2,3]}", "{a:[9,2,4]}", "~$['a'][2]")]
    [InlineData("[?@.temp]", "[{id:1}]", "[{temp:1},{id:1},{temp:2}]", "")]
    [InlineData("[?@.temp]", "{a:{temp:1},b:1}", "{a:5,b:2}", "~$['b']")]
    [InlineData("$", "1", "[]", "")]
    [InlineData("a.length()", "{a:[1]}", "{a:[1,2]}", "+$['a'][1]")]
    public void What_an_excluded_path_matches_on_either_side_is_left_out(string exclude, string reference, string input, string expected) =>
        Assert.Equal(expected, Differences(reference, input, new CompareOptions(), new Query(JsonPath.Parse(exclude), QueryOptions.Default)));

    [Theory]
    [InlineData("${json-unit.ignore}", "{v:[1]}", "{}")]
    [InlineData("#{json-unit.ignore}", "{v:null}", "{}")]
    [InlineData("${json-unit.ignore-element}", "{}", "{w:1}")]
    [InlineData("${json-unit.any-string}", "{v:''}", "{v:null}")]
    [InlineData("${json-unit.any-number}", "{v:1.5}", "{v:'1'}")]
    [InlineData("${json-unit.any-boolean}", "{v:false}", "{v:0}")]
    [InlineData("${json-unit.regex}a|[a-z]{2}", "{v:'ab'}", "{v:'ab\\n'}")]
    [InlineData("${json-unit.regex}\\d+", "{v:'12'}", "{v:12}")]
    [InlineData("${json-unit.matches:anyOf}['x',2]", "{v:2.0}", "{v:'2'}")]
    [InlineData("#{json-unit.matches:anyOf}[{a:1}]", "{v:[0,{a:1}]}", "{v:[{a:2}]}")]
    public void A_placeholder_stands_for_some_values(string placeholder, string accepted, string refused)
    {
        string reference = $"{{v:{JsonString.Quote(placeholder)}}}";
        Assert.Equal("", Differences(reference, accepted, OptionsNamed("placeholder")));
        Assert.NotEqual("", Differences(reference, refused, OptionsNamed("placeholder")));
        Assert.NotEqual("", Differences(reference, accepted, new CompareOptions()));
    }

    [Theory]
    [InlineData("${json-unit.any-strng}", "any-string")]
    [InlineData("${json-unit.ignore} ", "nothing after")]
    [InlineData("${json-unit.ignore", "'}'")]
    [InlineData("${json-unit.regex}a)(b", "regular expression")]
    [InlineData("${json-unit.matches:anyOf}a,b", "JSON array")]
    public void A_bad_placeholder_is_an_error_with_a_fix(string placeholder, string fix) =>
        Assert.Contains(fix, Assert.ThrowsAny<JsonPathToolsException>(() => Differences(JsonString.Quote(placeholder), "1", OptionsNamed("placeholder"))).Message);

    [Theory]
    [InlineData(1, 1, 20_000)]
    [InlineData(40, 1, 3)]
    [InlineData(3, 2_000, 20_000)]
    [InlineData(1_000, 1, 20_000)]
    [InlineData(1_000, 1, 7)]
    public void Insertions_in_a_long_array_do_not_cascade(int places, int length, int distinctValues)
    {
        List<int> reference = [.. Enumerable.Range(0, 20_000).Select(i => i % distinctValues)], input = [.. reference];
        var random = new Random(places);
        for (int i = 0; i < places; i++)
            input.InsertRange(random.Next(input.Count), Enumerable.Repeat(-1, length));

        Assert.Equal(new string('+', places * length), Signs(Differences(Json(reference), Json(input), new CompareOptions())));
        Assert.Equal(new string('-', places * length), Signs(Differences(Json(input), Json(reference), new CompareOptions())));
    }

    // Trying all pairs of so many would not end.
    [Theory]
    [InlineData("order", 40_000)]
    [InlineData("order", 2)]
    [InlineData("order property", 40_000)]
    [InlineData("order property", 2)]
    [InlineData("order tolerance", 40_000)]
    public void Long_arrays_are_matched_in_any_order(string options, int distinctValues)
    {
        string[] reference = [.. Enumerable.Range(0, 40_000).Select(i => $"{{\"kind\":\"same\",\"id\":{i % distinctValues}}}")];
        string[] input = [.. reference[1..], "null"];
        new Random(1).Shuffle(input);
        Assert.Equal("-+", Signs(Differences(Json(reference), Json(input), OptionsNamed(options))));
    }

    [Fact]
    public void Deep_nesting_is_compared_without_repeated_work()
    {
        static string Nested(int value) => string.Concat(Enumerable.Repeat("[0,", 200)) + value + new string(']', 200);
        Assert.Equal("~", Signs(Differences(Nested(1), Nested(2), OptionsNamed("tolerance"))));
        Assert.Equal("-+", Signs(Differences(Nested(1), Nested(2), OptionsNamed("order tolerance"))));
    }

    internal static CompareOptions OptionsNamed(string names) => new()
    {
        IgnoreArrayOrder = names.Contains("order"),
        IgnoreExtraProperty = names.Contains("property"),
        IgnoreExtraItem = names.Contains("item"),
        IgnoreValue = names.Contains("value"),
        NullAsMissing = names.Contains("null"),
        Placeholders = names.Contains("placeholder"),
        ArrayKey = names.Contains("key") ? new ArrayKey("a", QueryOptions.Default) : null,
        Tolerance = names.Contains("tolerance") ? 0.01 : 0,
    };

    private static string Json<T>(IEnumerable<T> elements) => $"[{string.Join(',', elements)}]";

    private static string Signs(string differences) => string.Concat(differences.Split(' ').Select(difference => difference[0]));

    private static string Differences(string reference, string input, CompareOptions options, params Query[] exclusions)
    {
        string found = DifferencesUnder(reference, input, options, exclusions);
        if (reference.Length < 100)
            Assert.Equal(found, DifferencesUnder(reference, input, options with { TreeWeight = 4 }, exclusions));
        return found;
    }

    private static string DifferencesUnder(string reference, string input, CompareOptions options, Query[] exclusions)
    {
        var comparer = new DocumentComparer(JsonText.Parse(reference), options, exclusions);
        var found = new List<string>();
        comparer.FindDifferences(JsonText.Parse(input), difference => found.Add($"{"+-~"[(int)difference.Kind]}{difference.Path}"));
        Assert.Equal(found.Count == 0, comparer.IsEqual(JsonText.Parse(input)));
        return string.Join(' ', found);
    }
}
