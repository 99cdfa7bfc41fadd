using System.Text;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Tests.Text;

public class RelaxedFormTests
{
    [Theory]
    [InlineData("[.5, 5., -.5, 5.e3, 0x1F, 0XfF, -0x10]", "[0.5,5,-0.5,5.0e3,31,255,-16]")]
    [InlineData("[0xFFFFFFFFFFFFFFFF]", "[18446744073709551615]")]
    [InlineData("{\"a\":undefined}", """{"a":null}""")]
    [InlineData("[\"a\0b\u001A\u001B[0m\"]", """["a\u0000b\u001a\u001b[0m"]""")]
    [InlineData("[1]\0\0", "[1]")]
    [InlineData("[1]\r\n\u001A", "[1]")]
    [InlineData("\u001E[1]\n\u001E2\n", "[1]|2")]
    [InlineData("{\n\"a\":\"x\r\n y\",'b\nc':1}", """{"a":"x\r\n y","b\nc":1}""")]
    [InlineData("[1, // two\n[\"x\ny\"]]\n[3]", """[1,["x\ny"]]|[3]""")]
    public void What_ConvertFromJson_reads_is_read_in_any_encoding_unless_strict(string text, string expected)
    {
        Assert.Equal(expected, string.Join('|', Reading.Of(text)));
        Assert.Equal(expected, string.Join('|', Reading.Of(Encoding.Unicode.GetBytes("\uFEFF" + text))));
        Assert.Equal(expected, string.Join('|', Reading.Of(text, new ReadOptions { SkipValidation = true })));
        Assert.Equal(expected, string.Join('|', Reading.LineByLine(text)));
        Assert.Contains(Reading.Of(text, Reading.Strict), line => line[0] == '!');
    }

    [Theory]
    [InlineData("[007]")]
    [InlineData("[00.5]")]
    [InlineData("[1,,2]")]
    [InlineData("[.]")]
    [InlineData("[.e3]")]
    [InlineData("[+1]")]
    [InlineData("[0x]")]
    [InlineData("[0x1FFFFFFFFFFFFFFFF]")]
    [InlineData("[1..]")]
    [InlineData("[1,\0\0\02]")]
    [InlineData("\0\0\0\0\0\0")]
    [InlineData("[\"one\nline\"]")]
    public void Other_forms_stay_errors(string text) => Assert.StartsWith("!", Reading.Of(text)[0], StringComparison.Ordinal);

    [Fact]
    public void Utf16_appended_to_utf8_is_not_taken_for_padding() =>
        Assert.Equal(["[1]", "!2:2"], Reading.Of([.. "[1]\n"u8, .. Encoding.Unicode.GetBytes("{\"a\":1}")]));

    [Theory]
    [InlineData("{\n  \"a\": \"x,\n  \"b\": \"y\"\n}", 2, 8, "line 3, column 4")]
    [InlineData("{\n  \"a\": \"x\ny\",\n  \"b\": \"z\nz\" 1\n}", 2, 8, "line 5, column 4")]
    public void A_broken_document_blames_its_first_string_of_several_lines(string text, long line, long column, string also)
    {
        InvalidJsonException error = Reading.ErrorOf(text);
        Assert.Equal((line, column), (error.Line, error.Column));
        Assert.Contains("closing quote", error.Message, StringComparison.Ordinal);
        Assert.Contains(also, error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Whether_a_document_has_had_a_line_break_is_known_many_pages_later(bool hasBreak)
    {
        string text = $"[{(hasBreak ? "\n" : "")}{string.Concat(Enumerable.Repeat("{\"n\":1},", 40_000))}\"a\nb\"]";
        foreach (VectorWidth width in Reading.Widths)
        {
            using var source = ByteSource.FromText(text);
            Assert.Equal(hasBreak, Reading.Of(source, new ReadOptions { Width = width, PageSize = 2048, SpareCores = 2 })[0][0] == '[');
        }
    }

    [Fact]
    public void A_string_of_several_lines_can_be_detached()
    {
        using var reader = new DocumentReader(ByteSource.FromText("[\n[\"a\nb\"]]"), ReadOptions.Default);
        Assert.True(reader.TryRead(out Node root));
        Assert.True(root.TryGetElement(0, out Node inner));
        Assert.True(inner.Detach().TryGetElement(0, out Node text));
        Assert.Equal("a\nb", text.GetString());
    }

    [Theory]
    [InlineData("404 page not found", "!1:5")]
    [InlineData("1 2 three", "!1:5")]
    [InlineData("\"name\": \"web\"", "!1:7")]
    [InlineData("[1]\n12:00 up\n7 // fine\n8", "[1]|!2:3|7|8")]
    [InlineData("1 \"open\n2", "!1:8")]
    [InlineData("1 /* two\nlines */ 2", "1|2")]
    public void A_scalar_that_text_follows_is_not_emitted(string text, string expected)
    {
        Assert.Equal(expected, string.Join('|', Reading.Of(text)));
        Assert.Equal(expected, string.Join('|', Reading.LineByLine(text)));
    }

    [Theory]
    [InlineData("{\"a\":1}200", "200")]
    [InlineData("200 {\"a\":1}\n404 {}", "200")]
    [InlineData("'{\"a\":1}'", "wrapped in quotes")]
    [InlineData("\"{\"\"a\"\":1}\"", "wrapped in quotes")]
    [InlineData("{\"a\":1}\n200\n1 2\n\"{}\"\n\"[\"", null)]
    public void A_scalar_that_is_probably_no_document_warns_once(string text, string? saying)
    {
        List<string> warnings = [];
        Assert.DoesNotContain(Reading.Of(text, new ReadOptions { Warn = warnings.Add }), line => line[0] == '!');
        if (saying is null)
            Assert.Empty(warnings);
        else
            Assert.Contains(saying, Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("HTTP/1.1 200 OK\r\nServer: x\r\n\r\n{\"a\":1}", "starts at line 4, column 1. Add -Extract")]
    [InlineData("WARNING: in preview\nWARNING: really\n[\n  1\n]", "starts at line 3, column 1. Add -Extract")]
    [InlineData("[INFO] {\"a\":1}", "starts at line 1, column 8. Add -Extract")]
    [InlineData("2026-03-01 10:00:00 {\"a\":1}", "starts at line 1, column 21. Add -Extract")]
    [InlineData("id: 7\ndata: {\"a\":1}", "starts at line 2, column 7. Add -Extract")]
    [InlineData("done({\"a\":1});", "starts at line 1, column 6. Add -Extract")]
    [InlineData("\u001B[1m{}", "-Extract")]
    [InlineData("{\"a\":1};", "text stands after the JSON. Add -Extract")]
    [InlineData("404 page not found", "this is text, not JSON")]
    [InlineData("curl: (6) Could not resolve host", "this is text, not JSON")]
    [InlineData("<Root><Test>1</Test></Root>", "Select-Xml")]
    [InlineData("<html><body>", "HTML")]
    [InlineData("apiVersion: v1\nkind: Pod", "ConvertFrom-Yaml")]
    [InlineData("---\n# pods\nitems:\n- labels: {}\n  args: [\"a\", \"b\"]", "YAML")]
    [InlineData("- a\n- b", "YAML")]
    [InlineData("@{name=web; tags=System.Object[]}", "ConvertTo-Json")]
    [InlineData("System.Object[]", "ConvertTo-Json")]
    [InlineData("{\"a\": System.Collections.Hashtable}", "ConvertTo-Json")]
    [InlineData("\"{\"a\":1}\"", "wrapped in quotes")]
    [InlineData("'{\n  \"a\": 1\n}'", "wrapped in quotes")]
    [InlineData("{name: web, ports: [80, 443]}", "needs double quotes")]
    public void Text_that_is_no_JSON_is_named_for_what_it_is(string text, string saying)
    {
        Assert.Contains(saying, Reading.ErrorOf(text).Message, StringComparison.Ordinal);
        InvalidJsonException piped = Assert.Throws<InvalidJsonException>(() => Reading.LineByLine(text, throws: true));
        Assert.Contains(saying, piped.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("[/*", "{ \"a\": [1] }", "*/1]")]
    [InlineData("/*", "a } comment", "*/1")]
    [InlineData("[\n\"", "a \\\" ] string", "\"]")]
    [InlineData("{\"a\":", "// ] /* remark", "1}")]
    [InlineData("{\"a\"", "  /* one */ /* two\n*/", ":1}")]
    [InlineData("{\"a\":", "", "1}")]
    public void An_unfinished_token_is_not_scanned_again_for_each_piped_line(string first, string repeated, string last)
    {
        using var source = new CountingSpool();
        using var reader = new DocumentReader(source, ReadOptions.Default);
        foreach (string line in Enumerable.Repeat("\n" + repeated, 5000).Prepend(first))
        {
            source.Append(line);
            Assert.False(reader.TryRead(out _));
        }

        source.Append("\n" + last);
        Assert.True(reader.TryRead(out _));
        Assert.InRange(source.BytesRead, 0, 20 * source.Length);
    }
}
