using JsonPathTools.Paths;
using JsonPathTools.Patterns;
using JsonPathTools.Queries;
using JsonPathTools.Runtime;
using JsonPathTools.Text;
using JsonPathTools.Values;
using static JsonPathTools.Tests.Queries.Asked;

namespace JsonPathTools.Tests.Queries;

public class WorkTests
{
    private const int Size = 2000;

    private static readonly string Numbers = $"[{string.Join(',', Enumerable.Range(0, Size))}]";

    [Theory]
    [InlineData("[::-1]", Size)]
    [InlineData("[?@ == $[-1]]", 1)]
    [InlineData("[?@ < length($) - 1]", Size - 1)]
    [InlineData("[?@ < count($..*)]", Size)]
    [InlineData("[?@ > $[*].avg()]", Size / 2)]
    [InlineData("[?@ in $]", Size)]
    [InlineData("[?$ contains @]", Size)]
    [InlineData("[?$ anyof [@]]", Size)]
    [InlineData("[?$ size @ + 1]", 1)]
    [InlineData("[?$[?@ < 0] || @ == 0]", 1)]
    [InlineData("[*].concat($[-1])", Size)]
    public void What_is_constant_is_not_read_again_for_each_element(string path, int matches)
    {
        var document = new CountedReads(JsonText.Parse(Numbers));
        Assert.Equal(matches, Compile(path).FindAll(document.Root).Count);
        Assert.InRange(document.Steps, Size, 4 * Size);
    }

    [Theory]
    [InlineData("[2]")]
    [InlineData("[1:4]")]
    [InlineData("[?@ == 2].first()")]
    [InlineData("index(2)")]
    public void The_walk_ends_at_the_answer(string path)
    {
        var document = new CountedReads(JsonText.Parse(Numbers));
        Assert.NotEmpty(Compile(path).FindAll(document.Root));
        Assert.InRange(document.Steps, 1, 5);
    }

    [Fact]
    public void A_runaway_regular_expression_is_given_up_when_the_call_is_stopped()
    {
        Pattern runaway = Pattern.Of(@"(a|aa)+\1", flags: "", isWhole: true);
        Assert.ThrowsAny<OperationCanceledException>(() => runaway.IsMatch(new string('a', 80) + "!", new CancellationToken(canceled: true)));
    }

    [Theory]
    [InlineData("[*].a.nothing")]
    [InlineData("$..nothing")]
    [InlineData("[?@.s == 'y' || @.a.n > 5 || @.s in ['p', 'q'] || @.a[?@ == 9] || count(@.*) > 2]")]
    public void Values_that_do_not_match_cost_no_allocation(string path)
    {
        Node root = JsonText.Parse($"[{string.Join(',', Enumerable.Repeat("""{"s":"x","a":{"n":1.5}}""", Size))}]");
        Query query = Compile(path);
        Assert.Empty(query.FindAll(root));

        long before = GC.GetAllocatedBytesForCurrentThread();
        query.FindAll(root);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, Size);
    }

    [Fact]
    public void What_was_read_from_one_root_is_not_used_for_the_next()
    {
        Query query = Compile("a[?@ in $.b && $.on]");
        Assert.Equal("1", query.Values("{a:[1,2],b:[1],on:0}"));
        Assert.Equal("2", query.Values("{a:[1,2],b:[2],on:0}"));
        Assert.Equal("", query.Values("{a:[1,2],b:[2]}"));
    }

    [Fact]
    public void A_handler_may_run_the_same_query()
    {
        Query query = Compile("$..[?@ > $.least]");
        List<string> seen = [];
        query.Run(JsonText.Parse("{least:1,a:[[2],[1,3]]}"), (in match) =>
        {
            seen.Add($"{match.Node.GetRawText()} {query.Values("{least:7,a:[[[[8]]]]}")}");
            return true;
        });
        Assert.Equal(["2 8", "3 8"], seen);
    }

    [Fact]
    public void Any_depth_is_walked_without_the_stack()
    {
        Node root = JsonText.Parse(new string('[', 100_000) + "7" + new string(']', 100_000), new ReadOptions { MaxDepth = int.MaxValue });
        Match match = Assert.Single(Compile("$..[?@ == 7]").FindAll(root, withLocations: true));
        Assert.Equal(200_000, match.Location.Path.ToPointer().Length);
    }

    [Theory]
    [InlineData(".0^")]
    [InlineData(".sort()")]
    public void A_path_too_long_for_the_stack_is_an_error(string step)
    {
        Query query = Compile("$" + string.Concat(Enumerable.Repeat(step, 9000)));
        Exception fault = null;
        var small = new Thread(() => fault = Record.Exception(() => query.Values("[1]")), 256 << 10);
        small.Start();
        small.Join();
        Assert.IsType<LimitExceededException>(fault);
    }

    [Theory]
    [InlineData("$..nothing")]
    [InlineData("[?@ < 0]")]
    [InlineData("[5:]")]
    [InlineData("sum()")]
    public void A_walk_stops_when_it_is_cancelled(string path)
    {
        var query = new Query(JsonPath.Parse(path), new QueryOptions { Cancellation = new CancellationToken(canceled: true) });
        Assert.Throws<OperationCanceledException>(() => query.Values(Numbers));
    }
}
