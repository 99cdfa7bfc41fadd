using JsonPathTools.Paths;
using static JsonPathTools.Tests.Queries.Asked;

namespace JsonPathTools.Tests.Paths;

/// <summary>Runs the path that a syntax error proposes, and expects what its author meant.</summary>
public class ProposalTests
{
    private const string Hosts = """
        {
          "n": 2, "first name": "Ann", "a": { "b.c": 1, "x": 5 },
          "h": [
            { "id": "web1", "cpu": 2, "up": true, "tags": ["a"], "ip": "10.0.0.1", "day": "2026-03-01", "who": "O'Neil",
              "dir": "D:\\users\\x" },
            { "id": "DB1", "cpu": 8, "up": false, "tags": [], "ip": "10.0.0.2", "day": "2026-04-01", "code": "007",
              "dir": "C:\\temp\\new" }
          ]
        }
        """;

    [Theory]
    [InlineData("n.", "2")]
    [InlineData("a..", "1,5")]
    [InlineData("$...x", "5")]
    [InlineData("a. x", "5")]
    [InlineData("first name", "'Ann'")]
    [InlineData(@"a.b\.c", "1")]
    [InlineData("a[x]", "5")]
    [InlineData("[n]", "2")]
    [InlineData("h[0][id,cpu]", "'web1',2")]
    [InlineData("h[].cpu", "2,8")]
    [InlineData("h[0,].cpu", "2")]
    [InlineData("h[0]cpu", "2")]
    [InlineData("h[0]].cpu", "2")]
    [InlineData("a['x'", "5")]
    [InlineData("h[?(cpu > 2].id", "'DB1'")]
    [InlineData("h[cpu -gt 2].id", "'DB1'")]
    [InlineData("h[@.cpu > 2].id", "'DB1'")]
    [InlineData("h[(@.cpu > 2)].id", "'DB1'")]
    [InlineData("h[?.cpu > 2].id", "'DB1'")]
    [InlineData("h[?{ $_.cpu -gt 2 }].id", "'DB1'")]
    [InlineData("h[?id -eq web1].cpu", "2")]
    [InlineData("h[?id -like db*].cpu", "8")]
    [InlineData("h[?id -like *1].cpu", "2,8")]
    [InlineData(@"h[?id -match ^d\w].cpu", "8")]
    [InlineData("h[?id -match '*b1'].cpu", "2,8")]
    [InlineData("h[?ip -like 10.*.2].cpu", "8")]
    [InlineData("h[?ip -eq 10.0.0.1].cpu", "2")]
    [InlineData("h[?day -gt 2026-03-15].cpu", "8")]
    [InlineData("h[?code == 007].cpu", "8")]
    [InlineData("h[?id -in (web1, db1)].cpu", "2,8")]
    [InlineData("h[?who -eq 'O''Neil'].cpu", "2")]
    [InlineData("h[?cpu * cpu > 4].id", "'DB1'")]
    [InlineData("h[?cpu / 4 > .5].id", "'DB1'")]
    [InlineData("h[?up == True].id", "'web1'")]
    [InlineData("h[?not up].id", "'DB1'")]
    [InlineData("h[?-not cpu -eq 2].id", "'DB1'")]
    [InlineData("h[?!@.cpu == 2].id", "'DB1'")]
    [InlineData("h[?cpu gt 1 and id like 'd*'].id", "'DB1'")]
    [InlineData("h[?cpu > 1 and up].id", "'web1'")]
    [InlineData("h[?id not in ('web1', 'x')].id", "'DB1'")]
    [InlineData("h[?id -liek 'w*'].id", "'web1'")]
    [InlineData("h[?cpu -gte 8].id", "'DB1'")]
    [InlineData("h[?cpu => 8].id", "'DB1'")]
    [InlineData("h[?cpu <> 8].id", "'web1'")]
    [InlineData("h[?id !~ /^w/].id", "'DB1'")]
    [InlineData("h[?id.startsWith('we')].cpu", "2")]
    [InlineData("h[?@.id.EndsWith('B1')].cpu", "8")]
    [InlineData("h[?tags.includes('a')].cpu", "2")]
    [InlineData("h[?id.ToLower() == 'db1'].cpu", "8")]
    [InlineData("h[?lower(id) == 'db1'].cpu", "8")]
    [InlineData("h[?cpu-gt 2].id", "'DB1'")]
    [InlineData("h[?cpu -gt2].id", "'DB1'")]
    [InlineData("h[?$null -eq who].id", "'DB1'")]
    [InlineData("h[?'a' -in tags].id", "'web1'")]
    [InlineData(@"h[?dir -eq 'C:\temp\new'].id", "'DB1'")]
    [InlineData(@"h[?@.dir == 'D:\users\x'].id", "'web1'")]
    [InlineData(@"a['b\.c']", "1")]
    [InlineData("h[0].@{i = id}", "{'i':'web1'}")]
    [InlineData("h[0].tags..length()", "1")]
    [InlineData("h.lenght()", "2")]
    [InlineData("h.Count()", "2")]
    [InlineData("sum(h[*].cpu)", "10")]
    [InlineData("h.sort('id').first().cpu", "8")]
    [InlineData("h[0]{id}", "{'id':'web1'}")]
    [InlineData("{n}", "{'n':2}")]
    [InlineData("h[0].{i = id; c = cpu}", "{'i':'web1','c':2}")]
    [InlineData("h[0].{cpu * 2}", "{'value':4}")]
    [InlineData("a=$..x;b=$..cpu", "{'a':[5],'b':[2,8]}")]
    public void The_proposed_path_gives_what_was_meant(string mistaken, string meant) =>
        Assert.Equal(meant, Compile(ProposalOf(() => JsonPath.Parse(mistaken))).Values(Hosts));

    [Theory]
    [InlineData("$.h[?@.cpu -gt 2 and not @.who].id", "'DB1'")]
    [InlineData("$.h[?cpu == 2].id", "'web1'")]
    public void Under_the_RFC_the_proposal_keeps_to_it(string mistaken, string meant)
    {
        string proposal = ProposalOf(() => JsonPath.Parse(mistaken, JsonPathDialect.Rfc9535));
        Assert.Equal(meant, Compile(proposal, JsonPathDialect.Rfc9535).Values(Hosts));
    }

    [Theory]
    [InlineData("id -eq web1", "id -eq \"web1\"")]
    [InlineData("[?cpu > 2]", "cpu > 2")]
    [InlineData("$[?@.cpu > 2]", "@.cpu > 2")]
    [InlineData("{ $_.up }", "$_.up")]
    public void A_test_of_records_gets_a_proposal_too(string mistaken, string proposal) =>
        Assert.Equal(proposal, ProposalOf(() => Dialects.ParseRecordTest(mistaken, default)));

    [Fact]
    public void One_slip_is_not_sent_to_another_dialect() =>
        Assert.DoesNotContain("JsonPathNg", Assert.Throws<InvalidJsonPathException>(() => JsonPath.Parse("[x]")).Message);

    // As PowerShell reads the quoted text of the line.
    private static string ProposalOf(Func<object> parse)
    {
        string message = Assert.Throws<InvalidJsonPathException>(parse).Message;
        string line = Array.Find(message.Split(Environment.NewLine), each => each.StartsWith("Try: '", StringComparison.Ordinal));
        Assert.True(line is not null, message);
        return line["Try: '".Length..^1].Replace("''", "'");
    }
}
