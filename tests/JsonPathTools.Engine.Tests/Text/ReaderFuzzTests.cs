using System.Text;
using System.Text.Json;
using System.Text.Unicode;
using JsonPathTools.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Tests.Text;

[Trait("Category", "Fuzz")]
public class ReaderFuzzTests
{
    [Fact]
    public void Strict_accepts_just_what_Utf8JsonReader_and_strict_decoding_accept()
    {
        foreach ((int seed, byte[] text) in Mutants(relaxed: false))
        {
            // A mark is the business of the encoding, and the judge knows none.
            if (text.AsSpan().IndexOf("\uFEFF"u8) >= 0)
                continue;
            ReadOptions options = Reading.Strict with { VectorsAfter = 0, Width = Reading.Widths[seed % Reading.Widths.Length], PageSize = seed % 3 == 0 ? 32 + (seed % 200) : Sizes.Page };
            Assert.True(JudgeAccepts(text) == Accepts(text, options), Describe(seed, text));
        }
    }

    [Fact]
    public void The_vector_scanner_writes_the_tape_of_the_token_scanner()
    {
        Page fast = new(), careful = new();
        foreach ((int seed, byte[] text) in Mutants(relaxed: false))
        {
            int length = Math.Min(text.Length, Sizes.Page);
            Load(fast, text.AsSpan(0, length));
            if (!new VectorScanner(new OpenContainers(), Reading.Widths[seed % Reading.Widths.Length]).TryScan(fast, length, default, ReadOptions.Default))
                continue;

            Load(careful, text.AsSpan(0, fast.End));
            new TokenScanner(new OpenContainers()).Scan(careful, fast.End, isLast: false, default, Reading.Strict);
            Assert.True(careful.Fault is null && TapeOf(fast) == TapeOf(careful), Describe(seed, text));
        }
    }

    [Fact]
    public void Long_text_of_any_density_gets_the_same_tape_on_every_width()
    {
        Page fast = new(), careful = new();
        foreach (int seed in FuzzSeeds.Take(100))
        {
            var json = new RandomJson(seed);
            string[] pieces = ["[[[[{}]]]]", "[1,2,3,4,5,6,7,8,9]", $"[\"{new string('x', 3000)}\"]", json.Text(json.Document())];
            byte[] text = Encoding.UTF8.GetBytes(string.Concat(
                Enumerable.Range(0, 12).SelectMany(_ => Enumerable.Repeat(json.Pick(pieces), json.Random.Next(1, 150))).Take(900)));
            int length = Math.Min(text.Length, Sizes.Page);
            Load(fast, text.AsSpan(0, length));
            if (!new VectorScanner(new OpenContainers(), Reading.Widths[seed % Reading.Widths.Length]).TryScan(fast, length, default, ReadOptions.Default))
            {
                // Only a page that is cut inside a token may be declined.
                Assert.True(length < text.Length, Describe(seed, text));
                continue;
            }

            Load(careful, text.AsSpan(0, fast.End));
            new TokenScanner(new OpenContainers()).Scan(careful, fast.End, isLast: false, default, Reading.Strict);
            Assert.True(careful.Fault is null && TapeOf(fast) == TapeOf(careful), Describe(seed, text));
        }
    }

    [Fact]
    public void A_window_of_a_few_dozen_bytes_reads_what_the_whole_text_does()
    {
        foreach ((int seed, byte[] text) in Mutants(relaxed: true))
        {
            ReadOptions options = new() { Strict = seed % 5 == 0 };
            AssertSame(Reading.Of(text, options), Reading.Of(text, Reading.Cramped(32 + (seed % 100), options)), seed, text);
        }
    }

    [Fact]
    public void Text_that_arrives_line_by_line_reads_as_the_whole_does()
    {
        foreach ((int seed, byte[] mutant) in Mutants(relaxed: true))
        {
            string text = Encoding.UTF8.GetString(mutant);
            AssertSame(Reading.Of(ByteSource.FromText(text)), Reading.LineByLine(text), seed, mutant);
        }
    }

    [Fact]
    public void Skipping_validation_is_safe_on_any_bytes_and_reads_sound_text_whole()
    {
        foreach ((int seed, byte[] text) in Mutants(relaxed: true))
        {
            List<string> skipped = Reading.Of(text, Reading.Cramped(32 + (seed % 500), new ReadOptions { SkipValidation = true }));
            List<string> validated = Reading.Of(text);

            // Values may differ, since of duplicate names the first wins here.
            if (!validated.Exists(line => line[0] == '!'))
                Assert.True(skipped.Count == validated.Count && !skipped.Exists(line => line[0] == '!'), Describe(seed, text));
        }
    }

    private static IEnumerable<(int Seed, byte[] Text)> Mutants(bool relaxed)
    {
        foreach (int seed in FuzzSeeds.Take(quickCount: 3000))
        {
            bool hasComments = relaxed && seed % 2 == 0;
            var random = new RandomJson(seed) { Comments = hasComments, TrailingCommas = hasComments };
            IEnumerable<string> documents = Enumerable.Range(0, relaxed ? 1 + (seed % 3) : 1)
                .Select(_ => random.OneIn(3) ? random.Document().ToJsonString() : random.Text(random.OneIn(10) ? random.Scalar() : random.Document()));
            yield return (seed, new ByteMutator(random.Random).Mutate(Encoding.UTF8.GetBytes(string.Join('\n', documents))));
        }
    }

    private static void AssertSame(List<string> expected, List<string> actual, int seed, byte[] text)
    {
        if (!expected.SequenceEqual(actual))
            Assert.Fail($"{Describe(seed, text)}\nexpected {string.Join(' ', expected)}\nactual   {string.Join(' ', actual)}");
    }

    private static bool Accepts(byte[] text, ReadOptions options)
    {
        try
        {
            return JsonText.Parse(text, options).Exists;
        }
        catch (JsonPathToolsException)
        {
            return false;
        }
    }

    private static bool JudgeAccepts(byte[] text)
    {
        try
        {
            var judge = new Utf8JsonReader(text, new JsonReaderOptions { MaxDepth = 1024 });
            while (judge.Read())
            {
            }

            return Utf8.IsValid(text);
        }
        catch (JsonException)
        {
            return false;
        }
    }

    private static void Load(Page page, ReadOnlySpan<byte> text)
    {
        text.CopyTo(page.Bytes);
        page.Bytes.AsSpan(text.Length, Sizes.Padding).Fill((byte)' ');
    }

    private static string TapeOf(Page page) =>
        $"{page.End} {page.EndState.Depth} {page.EndState.After} " +
        string.Join(' ', Enumerable.Range(0, page.TokenCount).Select(token => (page.Offsets[token], page.TokenAfter(token))));

    private static string Describe(int seed, byte[] text) => $"seed {seed}: {JsonString.Quote(Encoding.UTF8.GetString(text))}";
}
