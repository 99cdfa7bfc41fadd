using JsonPathTools.Queries;
using JsonPathTools.Schema;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Tests.Schema;

public class SummaryTests
{
    [Fact]
    public void Each_place_has_its_types_its_count_and_its_first_value()
    {
        IEnumerable<string> rows = Summarize("{a:null,'b c':[1.50,2]}", "{a:'x','b c':[]}").Select(row =>
            $"{row.Path} {string.Join('|', row.Place.Types)} {row.Place.Count} "
            + (row.Place.Example.Exists ? row.Place.Example.GetRawText() : "-"));
        Assert.Equal(["$ Object 2 -", "$.a String|Null 2 'x'", "$['b c'] Array 2 -", "$['b c'][*] Number 2 1.50"], rows);
    }

    [Theory]
    [InlineData(12, 1, "{n:#}", "$ $.* $.*.n")]
    [InlineData(40, 1, "'#'", "$ $.*")]
    [InlineData(12, 1, "[{n:#}]", "$ $.* $.*[*] $.*[*].n")]
    [InlineData(40, 1, "{v#:1}", "$ $.* $.*.*")]
    [InlineData(3_000, 2, "{n:#}", "$ $.* $.*.n")]
    public void Many_names_with_values_of_one_shape_are_one_place(int names, int documents, string value, string expected)
    {
        List<(string Path, Profile Place)> places = Summarize([.. Enumerable.Repeat(Map(names, value), documents)]);
        Assert.Equal(expected, string.Join(' ', places.Select(place => place.Path)));
        Assert.Equal(names * documents, places[1].Place.Count);
    }

    [Theory]
    [InlineData(20, 1, "'#'")]
    [InlineData(100, 5, "'#'")]
    [InlineData(12, 1, "{v#:1}")]
    public void The_fields_of_a_record_are_no_map(int names, int documents, string value) =>
        Assert.DoesNotContain(Summarize([.. Enumerable.Repeat(Map(names, value), documents)]), row => row.Path == "$.*");

    [Fact]
    public void Names_that_differ_from_record_to_record_are_a_map() =>
        Assert.Equal("$.*", Summarize([.. Enumerable.Range(0, 50).Select(i => $"{{id{i}:true}}")])[^1].Path);

    [Fact]
    public void A_few_names_make_a_map_if_they_are_numbers() =>
        Assert.Equal("$.*", Summarize("{'101':'a','102':'b','103':'c','104':'d','10.0.0.1':'e'}")[^1].Path);

    [Fact]
    public void Each_path_matches_at_least_the_values_that_it_counts()
    {
        for (int seed = 0; seed < Rounds.Of(300); seed++)
        {
            var random = new RandomJson(seed);
            string text = random.Text(random.Document());
            foreach ((string path, Profile place) in Summarize(text))
            {
                int matches = new Query(JsonPath.Parse(path), QueryOptions.Default).FindAll(JsonText.Parse(text)).Count;
                Assert.True(path.Contains('*') ? matches >= place.Count : matches == place.Count, $"seed {seed}: {path}");
            }
        }
    }

    [Fact]
    public void A_document_that_turns_out_to_be_cut_adds_nothing()
    {
        var profile = new Profile(Summary.NameLimit, default);
        string cut = "[" + string.Concat(Enumerable.Repeat("{\"a\":1},", 100));
        using var reader = new DocumentReader(MemorySource.Of(cut), new ReadOptions { PageSize = 32, CheckedBytes = 64 });
        Assert.True(reader.TryRead(out Node document));
        Assert.Throws<InvalidJsonException>(() => profile.AddDocument(document));
        Assert.Equal(0, profile.Count);
    }

    private static string Map(int names, string value) =>
        $"{{{string.Join(',', Enumerable.Range(0, names).Select(i => $"k{i}:{value.Replace("#", $"{i}")}"))}}}";

    private static List<(string Path, Profile Place)> Summarize(params string[] documents)
    {
        var profile = new Profile(Summary.NameLimit, default);
        foreach (string document in documents)
            profile.AddDocument(JsonText.Parse(document));
        return Summary.Of(profile);
    }
}
