using JsonPathTools.Queries;
using JsonPathTools.Templates;
using JsonPathTools.Text;

namespace JsonPathTools.Tests.Templates;

public class TemplateTests
{
    private const string Fleet = """
        {
          "apiVersion": "v1", "kind": "Fleet", "metadata": { "name": "east" }, "min": 3, "none": {},
          "site": { "zone": "UTC", "owner": null, "rack.row": 4, "a b": 1, "k8s.io/app-name": "shop", "Z": "é", "x:y": 2, "8": "eight" },
          "hosts": [
            { "name": "web1", "cpu": 2, "load": 0.5, "up": true, "tags": ["edge", "tls"], "disks": [{ "gb": 40 }, { "gb": 80 }], "labels": { "k8s.io/app": "a" } },
            { "name": "web2", "cpu": 4, "load": 1.25, "up": false, "tags": ["edge"], "disks": [{ "gb": 20 }], "labels": { "k8s.io/app": "b" } },
            { "name": "DB1", "cpu": 12, "load": 3.5, "up": true, "tags": [], "disks": [], "backup": null }
          ],
          "numbers": [1.0, 1.10, 1e3, -0.0, 0.0001, 0.00001, -1.5e-7, 123456.5, 1234567.5, 1e20, 1e21, 9007199254740993, 12345678901234567890],
          "texts": ["<a href='x'>&\u2028", "tab\t\"quote\"\u0001"]
        }
        """;

    // Each expected text is what kubectl 1.32 printed for this document.
    [Theory]
    [InlineData(@"plain } text\n", @"plain } text\n")]
    [InlineData(".site.zone", ".site.zone")]
    [InlineData("{.site.zone}", "UTC")]
    [InlineData("{ $.site.zone }/{@.min}", "UTC/3")]
    [InlineData("{.site}", """{"8":"eight","Z":"é","a b":1,"k8s.io/app-name":"shop","owner":null,"rack.row":4,"x:y":2,"zone":"UTC"}""")]
    [InlineData("{.site.owner} {.none} {.hosts[0].up}", "null {} true")]
    [InlineData("[{.nothing}{.hosts.name}{.site.zone.deeper}]", "[]")]
    [InlineData("{.numbers[*]}", "1 1.1 1000 -0 0.0001 1e-05 -1.5e-07 123456.5 1.2345675e+06 1e+20 1e+21 9007199254740993 1.2345678901234567e+19")]
    [InlineData("{.numbers}", "[1,1.1,1000,-0,0.0001,0.00001,-1.5e-7,123456.5,1234567.5,100000000000000000000,1e+21,9007199254740993,12345678901234567000]")]
    [InlineData("{.texts}", """["\u003ca href='x'\u003e\u0026\u2028","tab\t\"quote\"\u0001"]""")]
    [InlineData("{.texts[1]}", "tab\t\"quote\"\u0001")]
    [InlineData(@"{.site.rack\.row}", "4")]
    [InlineData(@"{.site['rack\.row']}", "4")]
    [InlineData("[{.site['rack.row']}]", "[]")]
    [InlineData("{['site.zone']} {['site']['zone']}", "UTC UTC")]
    [InlineData(@"{.site.a\ b} {.site.x:y} {.site.8}", "1 2 eight")]
    [InlineData(@"{.site.k8s\.io/app-name}", "shop")]
    [InlineData("{.hosts[*].name}", "web1 web2 DB1")]
    [InlineData("{.hosts.*.name}", "web1 web2 DB1")]
    [InlineData("{.hosts[0].labels.*}", "a")]
    [InlineData("{.hosts[*].tags}", """["edge","tls"] ["edge"] []""")]
    [InlineData("{.hosts[*].disks[*]}", """{"gb":40} {"gb":80} {"gb":20}""")]
    [InlineData("{.hosts[-1].name} {.hosts[-2:].name}", "DB1 web2 DB1")]
    [InlineData("{.hosts[1:2].name} {.hosts[::2].name}", "web2 web1 DB1")]
    [InlineData("{.hosts[2,0].name}", "DB1 web1")]
    [InlineData("{.hosts[0,1:3].name}", "web1 web2 DB1")]
    [InlineData("{.hosts[*]['name','cpu']}", "web1 web2 DB1 2 4 12")]
    [InlineData(@"{.hosts[*]['name', 'labels.k8s\.io/app']}", "web1 web2 DB1 a b")]
    [InlineData("{.hosts[0,1]['name','cpu']}", "web1 web2 2 4")]
    [InlineData("{.hosts[*].backup}", "null")]
    [InlineData("{..gb}", "40 80 20")]
    [InlineData("{.hosts[1:]..gb}", "20")]
    [InlineData("{.hosts[?(@.cpu>2)].name}", "web2 DB1")]
    [InlineData("{.hosts[?(@.cpu <= 4)].name}", "web1 web2")]
    [InlineData("{.hosts[?(@.load>1.0)].name}", "web2 DB1")]
    [InlineData("{.hosts[?(@.up==true)].name}", "web1 DB1")]
    [InlineData("{.hosts[?(@.backup)].name}", "DB1")]
    [InlineData("""{.hosts[?(@.name=='web1')].cpu} {.hosts[?(@.name=="DB1")].cpu}""", "2 12")]
    [InlineData("""{.hosts[?(@.name!="web1")].cpu}""", "4 12")]
    [InlineData("""{.hosts[?(@.labels.k8s\.io/app=="b")].name}""", "web2")]
    [InlineData("""{.hosts[?(@.labels.k8s\.io/app!="b")].name}""", "web1")]
    [InlineData("""{.hosts[?(@.labels['k8s\.io/app']=="a")].name}""", "web1")]
    [InlineData("""{.hosts[0].tags[?(@=="tls")]}""", "tls")]
    [InlineData("""[{.hosts[?(@.name=="}")].name}]""", "[]")]
    [InlineData("""{"a\tb\u00e9\x41\101\\\""}{'\n'}{'it'}{"{"}{"}"}""", "a\tbéAA\\\"\nit{}")]
    [InlineData("{1} {-1.5} {true}", "1 -1.5 true")]
    [InlineData("""{range .hosts[*]}{.name}{"\t"}{.cpu}{"\n"}{end}""", "web1\t2\nweb2\t4\nDB1\t12\n")]
    [InlineData("{range.hosts[*]}{@.name},{ end }", "web1,web2,DB1,")]
    [InlineData("{range .hosts[*]}{$.name}{$.min},{end}", "web1,web2,DB1,")]
    [InlineData("{range .hosts[0].tags[*]}{@}|{}|{$};{end}", "edge|edge|edge;tls|tls|tls;")]
    [InlineData("{range .hosts[0].tags}{@}|{end}", """["edge","tls"]|""")]
    [InlineData("{range .hosts[*]}{range .tags[*]}{@} {end}; {end}{.min}", "edge tls ; edge ; ; 3")]
    [InlineData("{range .hosts[*]}{.name}:{range .disks[*]}{.gb},{end}{range .tags[*]}{@},{end} {end}", "web1:40,80,edge,tls, web2:20,edge, DB1: ")]
    [InlineData("{range .hosts[*].disks[*]}<{.gb}>{end}", "<40><80><20>")]
    [InlineData("{range .hosts[?(@.up==true)]}{.name} {.tags[*]};{end}", "web1 edge tls;DB1 ;")]
    [InlineData("{range .hosts[*]['name','cpu']}{@};{end}", "web1;web2;DB1;2;4;12;")]
    [InlineData("a{range .nothing[*]}x{end}b", "ab")]
    public void Prints_what_kubectl_prints(string template, string expected) => Assert.Equal(expected, Render(template));

    [Theory]
    [InlineData("[{.hosts[9].name}]", "[]")]
    [InlineData("{.hosts[0:9].name}", "web1 web2 DB1")]
    [InlineData("{.hosts[::-1].name}", "DB1 web2 web1")]
    [InlineData("{.hosts[2,0].tags[*]}", "edge tls")]
    [InlineData("{.hosts[?(@.load>1)].name}", "web2 DB1")]
    [InlineData("{.hosts[?(@.up==true && @.cpu>$.min)].name}", "DB1")]
    [InlineData("{.hosts[?(@.name =~ /web\\d{1}/)].cpu}", "2 4")]
    [InlineData("{.hosts.length()} {.hosts[*].cpu.sum()}", "3 18")]
    [InlineData("{.hosts.0.name} {.hosts.[1].name}", "web1 web2")]
    [InlineData("""{.site["rack.row"]}""", "4")]
    [InlineData("{range .hosts[0].tags[*]}{.};{end}", "edge;tls;")]
    [InlineData("{range .hosts[*].backup}{@}{end}", "null")]
    public void Answers_where_kubectl_fails_or_finds_nothing(string template, string expected) => Assert.Equal(expected, Render(template));

    [Theory]
    [InlineData("ab{.site.zone", 13, "}")]
    [InlineData("{.min}{range .hosts[*]}{.name}", 6, "{end}")]
    [InlineData("{.min}{end}", 6, "{range")]
    [InlineData("{range}{end}", 6, "{range .items[*]}")]
    [InlineData("x{site.zone}", 2, "'.site")]
    [InlineData("{{.min}}", 1, "{\"{\"}")]
    [InlineData("{.min \"x\"}", 6, "}")]
    [InlineData("{\"a}", 1, "quote")]
    [InlineData("{\"a\\q\"}", 3, "\\n")]
    [InlineData("{\"\\u12\"}", 2, "\\n")]
    [InlineData("..{.hosts[0}", 11, "]")]
    public void A_bad_template_gets_its_position_and_a_fix(string template, int position, string fix)
    {
        var error = Assert.Throws<InvalidJsonPathException>(() => Render(template));
        Assert.Equal(position, error.Position);
        Assert.Contains(fix, error.Message.Replace(template, ""));
    }

    [Fact]
    public void Unions_that_multiply_without_end_are_refused() =>
        Assert.Equal("LimitExceeded", Assert.Throws<InvalidJsonPathException>(() => Render($"{{{string.Concat(Enumerable.Repeat("[0,1]", 40))}}}")).ErrorId);

    [Fact]
    public void No_text_fails_with_anything_but_a_syntax_error()
    {
        string[] pieces = ["{", "}", "{", "}", "range ", "end", ".", "..", "hosts", "[", "]", "*", "'", "\"", "\\", "?(", ")", "@", "$", "!=", ",", "0", "-", " ", "u", "x"];
        var random = new RandomJson(6);
        for (int i = 0; i < 20_000; i++)
        {
            string template = "{" + string.Concat(random.Random.GetItems(pieces, random.Random.Next(9))) + (random.OneIn(4) ? "" : "}");
            Exception? error = Record.Exception(() => Render(template));
            Assert.True(error is null or InvalidJsonPathException, $"{template}: {error}");
        }
    }

    private static string Render(string template) => new TemplateParser(template, QueryOptions.Default).Parse().Render(JsonText.Parse(Fleet));
}
