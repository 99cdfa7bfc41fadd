using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Tests.Text;

public class DocumentReaderTests
{
    [Theory]
    [InlineData("// it's \"top\" [\n{ /* \"a\": 0, */ \"a\": \"http://x/*y*/\", }", """{"a":"http://x/*y*/"}""")]
    [InlineData("{ name: 'it\\'s \"x\"', $id: 1, größe: 2, true: [1, 2,], 80: null }", """{"name":"it's \"x\"","$id":1,"größe":2,"true":[1,2],"80":null}""")]
    [InlineData("[NaN, Infinity, -Infinity]", "[NaN,Infinity,-Infinity]")]
    [InlineData("[\"a\tb\"]", """["a\tb"]""")]
    [InlineData("{\u00A0\"a\":\u00A01\u00A0}", """{"a":1}""")]
    [InlineData("{\"a\"/**/:/**/1/**/}// end", """{"a":1}""")]
    [InlineData("{\r// old Mac\r\"a\":1}", """{"a":1}""")]
    public void Reads_what_people_save_unless_strict(string text, string expected)
    {
        Assert.Equal([expected], Reading.Of(text));
        Assert.StartsWith("!", Reading.Of(text, Reading.Strict)[0], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("""{"a":1,"b":0,"a":2}""", """{"b":0,"a":2}""")]
    [InlineData("""{"a":1,"\u0061":2,'a':3,a:4}""", """{"a":4}""")]
    [InlineData("""{"a long name, indeed":1,"a long name, \u0069ndeed":2,"a long name, indeed!":3}""", """{"a long name, indeed":2,"a long name, indeed!":3}""")]
    [InlineData("""{"\ud800":1,"\ud801":2}""", """{"\ud800":1,"\ud801":2}""")]
    public void The_last_duplicate_wins(string text, string expected) => Assert.Equal([expected], Reading.Of(text));

    [Theory]
    [InlineData(127)]
    [InlineData(129)]
    [InlineData(20_000)]
    public void A_duplicate_is_found_in_a_wide_object(int names)
    {
        Node root = JsonText.Parse($"{{{string.Join(',', Enumerable.Range(0, names).Select(i => $"\"n{i}\":0"))},\"n3\":7}}");
        Assert.Equal(names, root.CountChildren());
        Assert.True(root.TryGetMember(new EncodedString("n3"), out Child member));
        Assert.Equal("7", member.Value.GetRawText());
    }

    [Theory]
    [InlineData("{\"a\":1}{\"a\":2} 3 \"x\"\n\uFEFF[]", """{"a":1}|{"a":2}|3|"x"|[]""")]
    [InlineData(" \r\n// nothing\n", "")]
    [InlineData("[1]\n[2,\"cut\n[3]\n", "[1]|!2:8|[3]")]
    [InlineData("[1]\n{\"a\":\n[3]\n[4]\n", "[1]|!2:6|[3]|[4]")]
    [InlineData("[1]\r\nWARN disk\r\n[oops]\r\n[4]", "[1]|!2:1|!3:2|[4]")]
    [InlineData("[1]\r[2\r[3]", "[1]|!2:3|[3]")]
    [InlineData("[1]\n[2,", "[1]|!2:4")]
    [InlineData("[\n1 1,\n[2]\n]", "!2:3")]
    [InlineData("[\n1\n]\n[x]\n[3]", "[1]|!4:2")]
    public void A_broken_line_costs_one_error_and_any_other_broken_document_ends_the_text(string text, string expected) =>
        Assert.Equal(expected, string.Join('|', Reading.Of(text)));

    [Fact]
    public void Strict_takes_one_document_a_line() => Assert.Equal(["[1]", "[2]", "!2:4"], Reading.Of("[1]\n[2][3]", Reading.Strict));

    [Theory]
    [InlineData("[1 2]", 1, 4, "comma may be missing")]
    [InlineData("{\"a\":\r\n  [1}", 2, 5, "array is still open")]
    [InlineData("[\"😀é\", 007]", 1, 9, "leading zero")]
    [InlineData("[1.2.3]", 1, 2, "not a JSON number")]
    [InlineData("{\"a\": True}", 1, 7, "true, false and null")]
    [InlineData("{\"a\": yes}", 1, 7, "needs double quotes")]
    [InlineData("{\"a\" 1}", 1, 6, "expected ':'")]
    [InlineData("{“a”: 1}", 1, 2, "typographic")]
    [InlineData("{\\\"a\\\": 1}", 1, 2, "escaped once too often")]
    [InlineData("[\"C:\\Users\"]", 1, 5, "Windows path")]
    [InlineData("[\"say \"hi\"\"]", 1, 8, "quote inside a string")]
    [InlineData("[\"a\"\u001b[31m]", 1, 5, "\\u001b")]
    [InlineData("[1, /* open", 1, 5, "*/")]
    [InlineData("{\"a\": [1, 2", 1, 12, "truncated")]
    [InlineData("<!DOCTYPE html>", 1, 1, "HTML")]
    [InlineData("<?xml version=\"1.0\"?>", 1, 1, "Select-Xml")]
    [InlineData("{},{}", 1, 3, "put the documents in [ ]")]
    [InlineData("1 2", 1, 3, "one value")]
    [InlineData("", 1, 1, "empty")]
    public void A_fault_has_its_place_and_its_likely_cause(string text, long line, long column, string advice)
    {
        InvalidJsonException error = Assert.Throws<InvalidJsonException>(() => JsonText.Parse(text));
        Assert.Equal((line, column), (error.Line, error.Column));
        Assert.Contains(advice, error.Message, StringComparison.Ordinal);
        Assert.DoesNotContain('\u001b', error.Message);
    }

    [Fact]
    public void A_fault_is_shown_under_a_caret() => Assert.Equal(
        "Invalid JSON at line 2, column 10: expected ',' or ']', but found '2'. A comma may be missing.\n    \"b\": [1 2]}\n            ^",
        Assert.Throws<InvalidJsonException>(() => JsonText.Parse("{\"a\": 1,\n \"b\": [1 2]}")).Message);

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void Lines_are_counted_through_a_pipe_whose_text_is_let_go(string lineEnd)
    {
        string records = string.Concat(Enumerable.Repeat("[\"é\"]" + lineEnd, 200_000));
        Assert.Equal("!200001:6", Reading.Of(records + "[\"é\" 1]")[^1]);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(int.MaxValue)]
    public void Nesting_is_allowed_up_to_the_limit(int vectorsAfter)
    {
        var options = new ReadOptions { MaxDepth = 70, VectorsAfter = vectorsAfter, PageSize = 64 };
        string deepest = new string('[', 70) + new string(']', 70);
        Assert.Equal([deepest], Reading.Of(deepest, options));
        Assert.Equal(["!limit"], Reading.Of($"[{deepest}]", options));
    }

    [Theory]
    [InlineData("[\"{0}\"]", "a\\\"\\\\")]
    [InlineData("{{\"{0}\":\"{0}\"}}", "é")]
    [InlineData("[{0}]", "1")]
    public void A_token_may_be_longer_than_a_page(string frame, string unit)
    {
        string text = string.Format(null, frame, string.Concat(Enumerable.Repeat(unit, 100_000)));
        Assert.Equal([text], Reading.Of(text));
    }

    [Fact]
    public void A_number_of_too_many_digits_is_refused_only_when_converted()
    {
        Assert.Equal(10_000, JsonText.Parse(new string('7', 10_000)).GetNumber().ToObject().ToString()!.Length);
        Node tooLong = JsonText.Parse(new string('7', 10_001));
        Assert.Throws<LimitExceededException>(() => tooLong.GetNumber());
    }

    [Theory]
    [InlineData("""{"b":[1 2,,oops],"a":1}""")]
    [InlineData("""{"b":"C:\Users","a":1,"a":2}""")]
    [InlineData("""{"a":1,"b":[oops""")]
    public void Without_validation_only_the_way_to_the_value_must_be_sound(string text)
    {
        using var reader = new DocumentReader(ByteSource.FromText(text), new ReadOptions { SkipValidation = true });
        Assert.True(reader.TryRead(out Node root));
        Assert.True(root.TryGetMember(new EncodedString("a"), out Child member));
        Assert.Equal(1L, member.Value.GetNumber().ToObject());
    }

    [Theory]
    [InlineData("[nope]")]
    [InlineData("[truest]")]
    [InlineData("[12x]")]
    [InlineData("""["\q"]""")]
    public void Without_validation_a_bad_value_that_is_read_is_still_an_error(string text)
    {
        using var reader = new DocumentReader(ByteSource.FromText(text), new ReadOptions { SkipValidation = true });
        Assert.True(reader.TryRead(out Node root));
        Assert.Throws<InvalidJsonException>(() => NodeEquality.Instance.GetHashCode(root));
    }
}
