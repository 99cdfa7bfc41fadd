using System.IO.Compression;
using System.Text;
using System.Text.Unicode;
using JsonPathTools.Text;

namespace JsonPathTools.Tests.Text;

public class EncodingTests
{
    private static readonly Encoding[] Unicode =
        [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32, new UTF32Encoding(bigEndian: true, byteOrderMark: true)];

    [Fact]
    public void Every_encoding_of_a_text_reads_the_same_with_or_without_a_mark_packed_or_not()
    {
        for (int seed = 0; seed < 200; seed++)
        {
            var random = new RandomJson(seed) { Comments = true };
            string text = random.Text(random.Value(3)) + "\n" + random.Text(random.Document());
            foreach (Encoding encoding in Unicode)
            {
                byte[] stored = encoding.GetBytes(seed % 2 == 0 ? text : $"\uFEFF{text}\n\uFEFF");
                Assert.Equal(Reading.Of(ByteSource.FromText(text)), Reading.Of(seed % 3 == 0 ? Gzip(stored) : stored));
            }
        }
    }

    [Theory]
    [InlineData(new byte[] { (byte)'[', (byte)'"', 0xC5, (byte)'r', (byte)'"', (byte)']' }, 3)]
    [InlineData(new byte[] { (byte)'/', (byte)'/', 0xE9, (byte)'\n', (byte)'1' }, 3)]
    [InlineData(new byte[] { (byte)'"', 0, 0x00, 0xD8, (byte)'"', 0 }, 2)]
    [InlineData(new byte[] { (byte)'[', 0, (byte)'1', 0, (byte)']' }, 3)]
    public void Bytes_that_cannot_be_decoded_are_an_error_that_names_the_parameter(byte[] stored, int column)
    {
        using var reader = new DocumentReader(ByteSource.FromStream(new MemoryStream(stored)), ReadOptions.Default);
        InvalidJsonException error = Assert.Throws<InvalidJsonException>(() => reader.TryRead(out _));
        Assert.Equal(column, error.Column);
        Assert.Contains("-Encoding", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_given_encoding_is_used_unless_a_mark_says_otherwise()
    {
        Assert.Equal(["\"Å\""], Reading.Of(Encoding.Latin1.GetBytes("\"Å\""), encoding: Encoding.Latin1));
        Assert.Equal(["\"Å\""], Reading.Of(Encoding.Unicode.GetBytes("\uFEFF\"Å\""), encoding: Encoding.Latin1));
        Assert.Equal(["!1:2"], Reading.Of(Encoding.Latin1.GetBytes("\"Å\""), encoding: Encoding.ASCII));
    }

    [Fact]
    public void Half_a_surrogate_pair_in_a_string_survives() => Assert.Equal("a\uD800b", JsonText.Parse("\"a\uD800b\"").GetString());

    [Fact]
    public void Gzip_members_in_a_row_are_one_text() => Assert.Equal(["[1]", "[2]"], Reading.Of([.. Gzip("[1]\n"u8), .. Gzip("[2]\n"u8)]));

    [Theory]
    [InlineData(2)]
    [InlineData(-6)]
    public void Damaged_gzip_is_an_error(int at)
    {
        byte[] packed = Gzip("[1]\n[2]\n"u8);
        packed[at < 0 ? packed.Length + at : at] ^= 0x55;
        Assert.StartsWith("!", Reading.Of(packed)[^1], StringComparison.Ordinal);
    }

    [Fact]
    public void Gzip_that_is_cut_off_between_two_records_is_an_error()
    {
        var packed = new MemoryStream();
        using var zip = new GZipStream(packed, CompressionLevel.Fastest);
        zip.Write("[1]\n[2]\n"u8);
        zip.Flush();
        Assert.Equal(["[1]", "[2]", "!3:1"], Reading.Of(packed.ToArray()));
    }

    [Fact]
    [Trait("Category", "Fuzz")]
    public void The_vector_check_of_utf8_agrees_with_the_runtime()
    {
        byte[] edges = [0x00, 0x7F, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC0, 0xC1, 0xC2, 0xDF, 0xE0, 0xE1, 0xED, 0xEF, 0xF0, 0xF1, 0xF4, 0xF5, 0xFF];
        byte[] sound = Encoding.UTF8.GetBytes(string.Concat(Enumerable.Repeat("abcdeé€😀\uD7FF\uE000\U0010FFFF", 50)));
        VectorKernels[] kernels = [.. Reading.Widths.Where(width => width != VectorWidth.Portable).Select(VectorKernels.For), VectorKernels.For(VectorWidth.Bits128)];
        foreach (int seed in FuzzSeeds.Take(quickCount: 20_000))
        {
            var random = new Random(seed);
            byte[] text = sound[random.Next(6)..^random.Next(70)];
            int at = random.Next(3) switch { 0 => random.Next(12), 1 => text.Length - 1 - random.Next(80), _ => random.Next(text.Length) };
            for (int changes = random.Next(5); changes > 0 && at < text.Length; changes--)
                text[at++] = edges[random.Next(edges.Length)];
            Assert.True(Utf8.IsValid(text) == kernels[seed % kernels.Length].IsUtf8(text), $"seed {seed}");
        }
    }

    private static byte[] Gzip(ReadOnlySpan<byte> bytes)
    {
        var packed = new MemoryStream();
        using (var zip = new GZipStream(packed, CompressionLevel.Fastest))
            zip.Write(bytes);
        return packed.ToArray();
    }
}
