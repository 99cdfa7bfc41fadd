using System.Text;
using JsonPathTools.Text;

namespace JsonPathTools.Tests.Text;

public class RecoveryTests
{
    [Theory]
    [InlineData("[1]~{~  `items`: [~    {`n`:2}", "[1]|!4:12")]
    [InlineData("[1]~{~  `a`: x,~  `b`: [~    [2]~  ]~}~[3]", "[1]|!3:8|[3]")]
    [InlineData("[1]~[~  [2],~[3]~[4]", "[1]|!5:1|[3]|[4]")]
    [InlineData("[1]~[~  [2],~WARNING: slow~  [5]~]~[3]", "[1]|!4:1|[3]")]
    [InlineData("[1]~[~WARNING: slow~  [5]~]~[3]", "[1]|!3:1|[3]")]
    [InlineData("[1]~{`a`: x,~ `b`:~  [2]}~[3]", "[1]|!2:7|[3]")]
    [InlineData("[1]~x = [~  [2]~]~[3]", "[1]|!2:1|[3]")]
    [InlineData("[1]~{~`a`: x,~`b`: [~[2]~]}", "[1]|!3:6")]
    [InlineData("[1]~[~[2],~[3],~[4]", "[1]|!5:4")]
    [InlineData("[1]~[~{~`a`: x,~`b`:~[2]", "[1]|!4:6")]
    [InlineData("[1]~{~[2]~[~[3]~[4]", "[1]|!2:2|[2]|!4:2|[3]|[4]")]
    [InlineData("[1]~[2,~[3,~[4,~[5]~[6]", "[1]|!2:4|!3:4|!4:4|[5]|[6]")]
    [InlineData("[1]~{`a`:1,~WARN disk~[3]", "[1]|!2:8|!3:1|[3]")]
    [InlineData("[1]~{`a`~ \u001A~ {~ }~[3]", "[1]|!2:5|[3]")]
    [InlineData("\u001E{`a`:~\u001E[2]~", "!1:7|[2]")]
    public void Reading_resumes_after_the_lines_of_a_broken_document_and_takes_nothing_from_them(string text, string expected)
    {
        foreach (string lineBreak in new[] { "\n", "\r\n" })
        {
            string spelled = text.Replace("~", lineBreak, StringComparison.Ordinal).Replace('`', '"');
            Assert.Equal(expected, string.Join('|', Reading.Of(spelled)));
            Assert.Equal(expected, string.Join('|', Reading.LineByLine(spelled.ReplaceLineEndings("\n"))));
        }
    }

    [Theory]
    [InlineData("")]
    [InlineData("[0]\n")]
    public void Many_cut_lines_in_a_row_are_truncated_and_not_too_deep(string before)
    {
        string text = before + string.Concat(Enumerable.Repeat("{\"id\":1,\"tags\":[\n", 1100));
        Assert.DoesNotContain("!limit", Reading.Of(text));
        Assert.DoesNotContain("!limit", Reading.LineByLine(text));
        Assert.Contains("truncated", Reading.ErrorOf(text).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("", "[3]")]
    [InlineData("\n", "!3:4")]
    public void A_huge_document_counts_as_a_line_just_as_a_small_one_does(string inside, string last)
    {
        string text = $"[{inside}{string.Concat(Enumerable.Repeat("1,", 100_000))}1]\n[2 x\n[3]";
        Assert.Equal(last, Reading.Of(text)[^1]);
        Assert.Equal(last, Reading.Of(text, new ReadOptions { CheckedBytes = 1000, PageSize = 1000 })[^1]);
    }

    [Fact]
    public void Broken_lines_that_each_run_to_the_end_of_the_text_are_not_all_scanned_that_far()
    {
        using var source = new CountingSpool();
        source.Append(Encoding.UTF8.GetBytes("[1]\n" + string.Concat(Enumerable.Repeat("[/* " + new string('x', 95) + "\n", 20_000))));
        source.Close();
        Assert.Equal("[1]", Reading.Of(source)[0]);
        Assert.InRange(source.BytesRead, 0, 100 * source.Length);
    }
}
