namespace JsonPathTools.Tests.Paths;

public class SyntaxErrorTests
{
    [Fact]
    public void An_error_has_a_position_a_caret_what_was_expected_and_a_fix() => Assert.Equal(
        """
        The path is not valid at position 14, after "$.a\t[?(@.b > 1": expected ')' to close the '(' at position 6, but found ']'.
          $.a\t[?(@.b > 1]
                         ^
        Add the ')'.
        """,
        Fault("$.a\t[?(@.b > 1]").Message,
        ignoreLineEndingDifferences: true);

    [Theory]
    [InlineData("", 0, "Write $ for the whole document")]
    [InlineData(".", 1, "Write $ for the whole document")]
    [InlineData("a.", 2, "Remove the last dot")]
    [InlineData("$..", 3, "..* for everything")]
    [InlineData("a...b", 3, "two dots")]
    [InlineData("a.???", 5, "a.???.id")]
    [InlineData("..?(@.a)", 2, "A filter stands in brackets")]
    [InlineData("a.first name.b", 8, "['first name']")]
    [InlineData("Logging:Level", 7, "-Delimiter ':'")]
    [InlineData("a[0]b", 4, "Put a dot before the name")]
    [InlineData("a[]", 2, "Write [*]")]
    [InlineData("a[0,]", 4, "Remove the last comma")]
    [InlineData("a[name]", 2, "['name']")]
    [InlineData("a[b,c]", 2, "-Dialect JsonPathNg")]
    [InlineData("a[1 2]", 4, "commas")]
    [InlineData("a[0..2]", 3, "[0:3]")]
    [InlineData("a[01]", 2, "no leading zero")]
    [InlineData("a[9007199254740992]", 2, "2^53 - 1")]
    [InlineData("a[\"b]", 2, "never ends")]
    [InlineData(@"a['C:\dir']", 5, @"Write \\ for a backslash")]
    [InlineData("a[@.b == 1]", 2, "question mark")]
    [InlineData("a[(@.length/2)]", 2, "(@.length-N)")]
    [InlineData("a[*] | length", 5, "no pipes")]
    [InlineData("{.items[0]}", 0, "Format-JsonTemplate")]
    [InlineData("a.{b, b}", 6, "an earlier member has this name")]
    [InlineData("a.percentile(101)", 13, "from 0 to 100")]
    [InlineData("[?a -eq 'x', 'y']", 8, "Write -in for a list")]
    [InlineData("[?a -replace 'x']", 4, "The operators are -eq, -ne")]
    [InlineData("[?a -gt (Get-Date)]", 9, "-Variable")]
    [InlineData("[?a -and ]", 9, "Add a test")]
    [InlineData("[?a -like '[a']", 10, "never closed")]
    [InlineData("[?a -match '(']", 11, "regular expression is not valid")]
    [InlineData("[?a || b -and c]", 9, "Add parentheses")]
    [InlineData("[?a -in (b, 'c')]", 9, "Write 'b' for text, or @.b")]
    [InlineData(@"a.b\.c", 3, "['b.c']")]
    [InlineData("./conf/app.json", 1, "looks like a file")]
    [InlineData("[?(@.a && )]", 10, "Add a test")]
    [InlineData("[?@.a.includes('x')]", 6, "@.a contains 'x'")]
    [InlineData("/a~b", 2, "~0 for a tilde")]
    [InlineData("[?@.a eq 1]", 6, "Write -eq for eq")]
    [InlineData("[?@.a == 1 and @.b]", 11, "Write && for and")]
    [InlineData("[?@.a <> 1]", 7, "!=")]
    [InlineData("[?@.a == web]", 9, "Write 'web' for text")]
    [InlineData("[?@.a == True]", 9, "lower case: true")]
    [InlineData("[?@.a == ]", 9, "single quotes")]
    [InlineData("[?.a == 1]", 2, "@.a")]
    [InlineData("[?@type == 1]", 3, "@['@type']")]
    [InlineData("[?@.a*2 > 1]", 5, "a blank on each side")]
    [InlineData("[?1 < @.a < 5]", 10, "Join two comparisons")]
    [InlineData("[?!@.a == 1]", 3, "!(@.a == 1)")]
    [InlineData("[?@.a[*] == 1]", 2, "several values")]
    [InlineData("[?length(@)]", 2, "needs a test")]
    [InlineData("[?match(@, 'a') == true]", 2, "this is a test")]
    [InlineData("[?keys(@) == 1]", 2, "@.a.keys()")]
    [InlineData("[?count(1) == 1]", 8, "takes a path")]
    [InlineData("[?@ == $v.a]", 7, "whole value")]
    [InlineData("[?@ =~ /(/]", 7, "regular expression is not valid")]
    [InlineData("[?@ =~ /a)|(b/]", 7, "regular expression is not valid")]
    [InlineData("[?@ =~ /a/b/]", 10, @"\/ for a slash")]
    [InlineData("a.lenght()", 2, "Did you mean length()?")]
    [InlineData("a.join()", 2, "takes one argument")]
    [InlineData("sum(a.b)", 0, "a.b.sum()")]
    [InlineData("a.sort('b')", 7, "sort(@.name)")]
    [InlineData("a.index(1.5)", 8, "whole number")]
    public void A_common_mistake_gets_its_fix(string text, int position, string says)
    {
        InvalidJsonPathException fault = Fault(text);
        Assert.Contains(says, fault.Message);
        Assert.Equal((position, "InvalidJsonPath"), (fault.Position, fault.ErrorId));
    }

    [Theory]
    [InlineData("a")]
    [InlineData("$.a ")]
    [InlineData("$.a-b")]
    [InlineData("$.0")]
    [InlineData("$.['a']")]
    [InlineData("$[‘a’]")]
    [InlineData("$.a^")]
    [InlineData("$.a.length()")]
    [InlineData("$[$v]")]
    [InlineData("$[?@ = 1]")]
    [InlineData("$[?@ in [1]]")]
    [InlineData("$[?@ + 1 == 2]")]
    [InlineData("$[?(@) == 1]")]
    [InlineData("$[?a == 1]")]
    [InlineData("$[?$_.a]")]
    [InlineData("$[?@ -eq 1]")]
    [InlineData("$[?@.a -and @.b]")]
    [InlineData("$[?@ == 1KB]")]
    [InlineData("$.{a}")]
    public void The_strict_dialect_refuses_each_addition_and_names_the_default(string text) =>
        Assert.Contains("leave out -Dialect Rfc9535", Fault(text, JsonPathDialect.Rfc9535).Message);

    [Theory]
    [InlineData("$", "[?@", 129, JsonPathDialect.Rfc9535, "128")]
    [InlineData("$[?", "(", 60_000, JsonPathDialect.Default, "128")]
    [InlineData("a", ".concat(@", 200, JsonPathDialect.Jayway, "128")]
    [InlineData("a", "|b[0]", 200, JsonPathDialect.JsonPathNg, "128")]
    [InlineData("a", ".{a: b", 200, JsonPathDialect.Default, "128")]
    [InlineData("[?a", " -or b -and c", 100, JsonPathDialect.Default, "128")]
    [InlineData("a", ".a", 32_768, JsonPathDialect.Default, "64 KiB")]
    [InlineData("[?@ == ", "1", 10_001, JsonPathDialect.Default, "10,000")]
    public void A_path_past_a_limit_names_it_briefly(string start, string piece, int count, JsonPathDialect dialect, string limit)
    {
        InvalidJsonPathException fault = Fault(start + string.Concat(Enumerable.Repeat(piece, count)), dialect);
        Assert.Equal("LimitExceeded", fault.ErrorId);
        Assert.Contains(limit, fault.Message);
        Assert.InRange(fault.Message.Length, 1, 400);
    }

    [Fact]
    public void A_path_at_the_limit_of_nesting_parses() =>
        Assert.Single(JsonPath.Parse("$" + string.Concat(Enumerable.Repeat("[?@", 128)) + new string(']', 128)).Segments);

    private static InvalidJsonPathException Fault(string text, JsonPathDialect dialect = default) =>
        Assert.Throws<InvalidJsonPathException>(() => JsonPath.Parse(text, dialect));
}
