using System.Globalization;
using JsonPathTools.Values;

namespace JsonPathTools.Tests.Values;

public class JsonNumberTests
{
    [Theory]
    [InlineData("1", "1.0", 0)]
    [InlineData("100", "1e2", 0)]
    [InlineData("0.1", "10E-2", 0)]
    [InlineData("0", "-0.0", 0)]
    [InlineData("9007199254740993", "9007199254740992", 1)]
    [InlineData("9007199254740993", "9007199254740992.5", 1)]
    [InlineData("-123456789012345678901234567891", "-123456789012345678901234567890", -1)]
    [InlineData("0.10000000000000000001", "0.1", 1)]
    [InlineData("1e999999999999", "2e999999999998", 1)]
    [InlineData("1e-999", "0", 1)]
    public void Numbers_compare_by_their_exact_value(string left, string right, int order)
    {
        JsonNumber x = JsonNumber.Parse(left), y = JsonNumber.Parse(right);
        Assert.Equal((order, -order), (x.CompareTo(y), y.CompareTo(x)));
        Assert.True(order != 0 || x.GetHashCode() == y.GetHashCode());
    }

    [Fact]
    public void A_double_stands_for_its_shortest_spelling() => Assert.True(new JsonNumber(0.1 + 0.2).Equals(JsonNumber.Parse("0.30000000000000004")));

    [Fact]
    public void No_number_reaches_infinity() => Assert.Equal(-1, JsonNumber.Parse("1e999").CompareTo(new JsonNumber(double.PositiveInfinity)));

    [Theory]
    [InlineData("-9223372036854775808", "Int64")]
    [InlineData("9223372036854775808", "BigInteger")]
    [InlineData("1.0", "Double")]
    [InlineData("1e2", "Double")]
    public void The_spelling_decides_the_type(string text, string type) => Assert.Equal(type, JsonNumber.Parse(text).ToObject().GetType().Name);

    [Theory]
    [InlineData("1e2", true, true)]
    [InlineData("1.5", false, true)]
    [InlineData("1e19", false, true)]
    [InlineData("1.00000000000000000000000000000001", false, false)]
    public void Nothing_is_rounded_to_fit(string text, bool isInt64, bool isDecimal) =>
        Assert.Equal((isInt64, isDecimal), (JsonNumber.Parse(text).TryGetInt64(out _), JsonNumber.Parse(text).TryGetDecimal(out _)));

    [Fact]
    public void A_short_number_is_read_as_the_runtime_reads_it()
    {
        var random = new Random(1);
        for (int round = 0; round < 20_000; round++)
        {
            string whole = random.NextInt64((long)Math.Pow(10, random.Next(0, 19))).ToString(CultureInfo.InvariantCulture);
            string decimals = string.Concat(Enumerable.Range(0, random.Next(9)).Select(_ => random.Next(10)));
            string text = (round % 2 == 0 ? "-" : "") + whole + (decimals.Length > 0 ? "." : "") + decimals;

            JsonNumber number = JsonNumber.Parse(text);
            Assert.Equal(double.Parse(text, CultureInfo.InvariantCulture), number.ToDouble());
            Assert.True(number.TryGetDecimal(out decimal exact), text);
            Assert.Equal(decimal.Parse(text, CultureInfo.InvariantCulture), exact);
            Assert.Equal(decimals.Length == 0, number.IsInt64);
        }
    }
}
