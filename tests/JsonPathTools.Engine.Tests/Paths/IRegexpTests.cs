using JsonPathTools.Paths;
using JsonPathTools.Patterns;

namespace JsonPathTools.Tests.Paths;

public class IRegexpTests
{
    [Theory]
    [InlineData(".", "😀", true)]
    [InlineData("..", "😀", false)]
    [InlineData(".", "\u2028", true)]
    [InlineData(".", "\r", false)]
    [InlineData("a", "a\n", false)]
    [InlineData("a|b", "ab", false)]
    [InlineData("😀{2}", "😀😀", true)]
    [InlineData("[^a]", "😀", true)]
    [InlineData("[^😀]+", "😁a", true)]
    [InlineData("[^😀]+", "a😀", false)]
    [InlineData("[a-🙏]{3}", "b𐐀😀", true)]
    [InlineData("[😀-🙏]", "🙐", false)]
    [InlineData(@"\p{Lu}\p{L}", "𐐀𐐨", true)]
    [InlineData(@"\P{Lu}", "𐐀", false)]
    [InlineData(@"[\P{L}x]+", "😀1x", true)]
    [InlineData(@"[-a\]-]+\.\n", "-]a.\n", true)]
    [InlineData("(ab){1,}#? ", "abab ", true)]
    public void A_pattern_reads_code_points(string pattern, string text, bool matches) => Assert.Equal(matches, new IRegexp(pattern, isWhole: true).IsMatch(text));

    [Theory]
    [InlineData(@"\d")]
    [InlineData("1+?")]
    [InlineData("(?:1)")]
    [InlineData(@"(1)\1")]
    [InlineData("1{,2}")]
    [InlineData("1{2,1}")]
    [InlineData("(1")]
    [InlineData("1)(")]
    [InlineData("[1")]
    [InlineData("[2-1]|1")]
    [InlineData("[0-9-[2]]")]
    [InlineData(@"\p{IsBasicLatin}")]
    public void What_is_not_an_I_Regexp_matches_nothing(string pattern) => Assert.False(new IRegexp(pattern, isWhole: false).IsMatch("11{,2}"));
}
