using JsonPathTools.Paths;
using JsonPathTools.Patterns;
using JsonPathTools.Queries;
using JsonPathTools.Text;
using JsonPathTools.Values;
using JsonPathTools.Writing;

namespace JsonPathTools.Tests.Paths;

[Trait("Category", "Fuzz")]
public class PathFuzzTests
{
    // Ends a mutant whose matches are too many to list, such as a long run of [*,*].
    private const int MostMatches = 1000;

    [Fact]
    public void Any_text_is_a_path_that_runs_or_else_an_invalid_path()
    {
        foreach (int seed in FuzzSeeds.Take(2500))
        {
            string text = new PathMutator(seed).Next();
            var random = new RandomJson(seed);
            Node root = JsonText.Parse(random.Text(random.Document(depth: 3)));
            foreach (JsonPathDialect dialect in Enum.GetValues<JsonPathDialect>())
            {
                JsonPath path = null;
                Exception fault = Record.Exception(() => Exercise(path = JsonPath.Parse(text, dialect), dialect, root));
                bool isAllowed = fault is null or InvalidJsonPathException || (path is not null && fault is LimitExceededException or OperationCanceledException);
                Assert.True(isAllowed, $"Seed {seed}, {dialect}: {text}\n{fault}");
            }
        }
    }

    [Fact]
    public void A_query_of_the_RFC_means_the_same_in_the_default_dialect()
    {
        int valid = 0;
        foreach (int seed in FuzzSeeds.Take(5000))
        {
            string text = new PathMutator(seed).Next();
            JsonPath strict = null;
            if (Record.Exception(() => strict = JsonPath.Parse(text, JsonPathDialect.Rfc9535)) is InvalidJsonPathException)
                continue;
            Assert.Equal(strict, JsonPath.Parse(text));
            valid++;
        }

        Assert.True(valid > Rounds.Of(300) * 3 / 4);
    }

    [Fact]
    public void Any_text_serves_as_a_pattern_for_match()
    {
        foreach (int seed in FuzzSeeds.Take(2000))
        {
            var random = new RandomJson(seed);
            string pattern = string.Concat(Enumerable.Range(0, 6).Select(_ => random.Pick([.. "a.[]^-()|*+?{}1,\\$\uD83D".Select(c => c.ToString()), "😀", "\\p{So}", "{2}"])));
            var regexp = new IRegexp(pattern, isWhole: false);

            // What is found in plain text is still found by the translation that reads surrogate pairs.
            Assert.True(regexp.IsMatch("a-1😀") || !regexp.IsMatch("a-1") || pattern.Contains('$'), pattern);
        }
    }

    private static void Exercise(JsonPath path, JsonPathDialect dialect, Node root)
    {
        string printed = path.ToString();
        if (dialect <= JsonPathDialect.Rfc9535)
            Assert.True(JsonPath.TryParse(printed, out JsonPath again) && again == path, printed);

        using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(1));
        var query = new Query(path, new QueryOptions { Variables = _ => ComputedValue.Of("a"), Cancellation = patience.Token });
        int count = 0;
        if (!query.Run(root, (in match) => match.Location.Path.ToString().Length > 0 && JsonWriter.ToText(match.Node).Length > 0 && ++count < MostMatches, withLocations: true))
            return;

        if (count == 0)
            Assert.InRange(Miss.Explain(query, root).SegmentIndex, 0, path.Segments.Count - 1);
        var shape = new Shape(query, (names, _) => names);
        int shaped = 0;
        shape.TryBuild(root, (in _) => { shape.Add(++shaped); return true; }, out _);
        Assert.Equal(count, shaped);
        Assert.True(count <= 1 || !path.IsSingular);
    }
}
