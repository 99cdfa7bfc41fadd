using System.Globalization;
using JsonPathTools.Values;

namespace JsonPathTools.Tests.Values;

public class TypedStringTests
{
    [Theory]
    [InlineData("2024-03-15T10:00:00Z", "/Date(1710496800000)/", 0)]
    [InlineData("2024-03-15T10:00:00Z", "/Date(1710496800000-0500)/", 0)]
    [InlineData("1969-12-31T23:59:59.999Z", "/Date(-1)/", 0)]
    [InlineData("2024-03-15T10:00Z", "2024-03-15 15:30:00,000+0530", 0)]
    [InlineData("2024-03-15t10:00:00z", "2024-03-15T05:00:00-05", 0)]
    [InlineData("2024-03-15", "2024-03-15T00:00:00", 0)]
    [InlineData("2024-03-15T10:00:00.123456701Z", "2024-03-15T10:00:00.123456789Z", -1)]
    [InlineData("0001-01-01T00:00:00", "9999-12-31T23:59:59.9999999Z", -1)]
    public void Timestamps_are_ordered_by_their_instants(string x, string y, int order) =>
        Assert.Equal(order, Math.Sign(Instant.Of(x).Value.CompareTo(Instant.Of(y).Value)));

    [Theory]
    [InlineData("2023-02-29")]
    [InlineData("0000-01-01")]
    [InlineData("2024-03-15T")]
    [InlineData("2024-03-15T24:00:00Z")]
    [InlineData("2024-03-15T10:00:00.Z")]
    [InlineData("2024-03-15T10:00:00+2")]
    [InlineData("2024-03-15 10:00:00 disk full")]
    [InlineData("03/15/2024 10:00:00")]
    [InlineData("/Date(99999999999999999)/")]
    [InlineData("/Date(soon)/")]
    public void Other_text_is_no_timestamp(string text) => Assert.Null(Instant.Of(text));

    [Fact]
    public void A_timestamp_is_read_as_the_runtime_reads_it()
    {
        var random = new Random(11);
        for (int i = 0; i < 2000; i++)
        {
            long ticks = random.NextInt64(TimeSpan.TicksPerDay, DateTime.MaxValue.Ticks - TimeSpan.TicksPerDay);
            var date = new DateTimeOffset(ticks, TimeSpan.FromMinutes(random.Next(-840, 841)));
            Assert.Equal(date.UtcTicks, Instant.Of(date.ToString("o", CultureInfo.InvariantCulture)).Value.UtcTicks);
        }
    }

    [Fact]
    public void Versions_are_ordered_by_their_numbers_and_then_their_labels()
    {
        string[] ascending = ["2", "2.4", "2.5", "2.5.0-2", "2.5.0-rc", "2.5.0-rc.9", "2.5.0-rc.10", "v2.5.0+7", "2.15"];
        VersionText[] versions = Array.ConvertAll(ascending, text => VersionText.Of(text).Value);
        for (int i = 0; i < versions.Length; i++)
        {
            for (int j = 0; j < versions.Length; j++)
                Assert.Equal(Math.Sign(i - j), Math.Sign(versions[i].CompareTo(versions[j])));
        }

        Assert.All(["", "latest", "1.2.3.4.5", "1..2", "1.x", "2024-03-15"], text => Assert.Null(VersionText.Of(text)));
    }
}
