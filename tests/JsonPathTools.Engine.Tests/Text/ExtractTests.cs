using System.Text;
using JsonPathTools.Edits;
using JsonPathTools.Tests.Edits;
using JsonPathTools.Text;
using JsonPathTools.Values;
using JsonPathTools.Writing;

namespace JsonPathTools.Tests.Text;

public class ExtractTests
{
    private static readonly ReadOptions Extract = new() { Extract = true };

    private static readonly string[] Prefixes =
    [
        "", "", "2026-03-01T10:00:00.123Z ", "[INFO] ", "[12:00] ", "Mar  1 host sshd[812]: ", "[812] ", "data: ", "var x = ",
        "\u001B[32mok\u001B[0m ", "it's \"odd ", "[main] [] {} ", "größe → ", "/* ", "// ", "{0} of {1}: ", "[ 12.5] x[0]\t",
    ];

    private static readonly string[] Suffixes = ["", "", "", ";", ");", " (12 ms)", " \"", " done [ok]", "\u001B[0m", " }", " ]"];

    private static readonly string[] OtherLines =
    [
        "", "Starting", "HTTP/1.1 200 OK", ")]}'", "404 page not found", "\"quoted", "  at Main(String[] args) in a.cs",
        "sshd[812]: accepted", "[3] Starting", "@{name=web}", "&Pod{Spec:{Name:web}}", "data: [DONE]", "if (x) { return }",
    ];

    [Theory]
    [InlineData("WARNING: in preview [beta]~{~  `a`: 1~}~Done.", "{`a`:1}")]
    [InlineData("HTTP/2 200~report-to: {`a`:[1,2]}~< NEL: {`a`:1}~X-Page: {`n`:1}~~{`b`:1}~nginx: [3,4]", "{`b`:1}|[3,4]")]
    [InlineData(")]}'~[1,2]", "[1,2]")]
    [InlineData("cb([1]);~var a = ['x', 1], b = {c: 2, d: [3]};", "[1]|[`x`,1]|{`c`:2,`d`:[3]}")]
    [InlineData("cb([1]);~x = [];~y = {}", "[1]|[]|{}")]
    [InlineData("[INFO] [12:00] sshd[812] [812] [] [`main`] {`a`:1} [2,3]", "{`a`:1}|[2,3]")]
    [InlineData("\u001B[1;39m{\u001B[0m~  \u001B[34m`a`\u001B[0m: \u001B[0m[]\u001B[0m~\u001B[1m}\u001B[0m", "{`a`:[]}")]
    [InlineData("\u001B[1;39m[]\u001B[0m", "[]")]
    [InlineData("took [5] ms, [10.0.0.1, 10.0.0.2] [1/5] [==> ] [//host/x] {main} ${HOME} {A:1 B:2} f() {~return~}", "")]
    [InlineData("msg=`{\\`a\\`:[1,2]}` {`b`:1}", "{`b`:1}")]
    [InlineData("x {~{`a`:1}~12 `s` true", "{`a`:1}")]
    [InlineData("x = [~  1~]", "[1]")]
    [InlineData("x {`a`:1,~y {`a`:2}", "!1:10|{`a`:2}")]
    [InlineData("x {`a`: oops, `b`: {`c`:1}}~y [1,2]", "!1:9|[1,2]")]
    [InlineData("x {~  `a`: oops,~  `b`: [~    {`c`:1}~  ]~}~y [1,2]", "!2:8|[1,2]")]
    [InlineData("x {name: web, ports: [80, 443]}", "!1:10")]
    [InlineData("x {'a': True, 'b': {'c': 1}}", "!1:9")]
    [InlineData("[oops, {`a`:1}]", "!1:2")]
    [InlineData("d`:1,`b`:{`c`:1}}~[1,2]", "!1:10|[1,2]")]
    [InlineData("x [1,2]~y {", "[1,2]|!2:3")]
    public void Documents_are_told_from_text(string text, string expected)
    {
        (text, expected) = (Edited.Spelled(text), Edited.Spelled(expected));
        Assert.Equal(expected, string.Join('|', Reading.Of(text, Extract)));
        Assert.Equal(expected, string.Join('|', Reading.Of(text, Reading.Cramped(32, Extract))));
        Assert.Equal(expected, string.Join('|', Reading.LineByLine(text, Extract)));
    }

    [Fact]
    public void The_text_around_may_be_in_another_encoding_but_a_document_may_not() => Assert.Equal(
        ["[1,2]", "[3,4]", "!3:5"],
        Reading.Of(Encoding.Latin1.GetBytes("é [1,2] é\né [3,4]\nx [\"é\",1]"), Extract));

    [Fact]
    public void An_edit_is_refused_if_it_could_not_write_the_text_around_back()
    {
        using var source = ByteSource.FromStream(new MemoryStream(Encoding.Latin1.GetBytes("é {\"a\":1}")), Encoding.ASCII);
        using SetEdit edit = Edited.Set("a", "2");
        Assert.Throws<InvalidJsonException>(() => new TextEditor(edit, Extract).ToSpool(source));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_copy_of_a_value_has_no_color_codes(bool keepsPages)
    {
        string colored = $"x [{string.Join(',', Enumerable.Repeat("\u001B[0;32m\"a\"\u001B[0m", 30))}]";
        using var reader = new DocumentReader(ByteSource.FromText(colored), Reading.Cramped(64, Extract) with { KeepsPages = keepsPages });
        Assert.True(reader.TryRead(out Node root));
        Assert.Equal(30, JsonText.Parse(root.GetRawText(), Reading.Strict).CountChildren());
    }

    [Fact]
    public void Text_without_any_document_warns()
    {
        List<string> warnings = [];
        Assert.Empty(Reading.Of("404 page not found", Extract with { Warn = warnings.Add }));
        Assert.Contains("no object or array", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void A_log_with_timestamps_is_read_by_the_vector_scanner()
    {
        if (VectorWidths.Widest == VectorWidth.Portable)
            return;
        string log = string.Concat(Enumerable.Range(0, 5000).Select(id => $"10:00 [INFO] {{\"id\":{id},\"r\":[1,2,3]}} ok\r\n"));
        using var source = ByteSource.FromText(log);
        var scanner = new PageScanner(source, Extract);
        for (long start = 0; start < log.Length - Sizes.Page;)
        {
            Page page = scanner.ScanFrom(start, default);
            Assert.True(page.Span.IsKnownStrict && page.EndState == default);
            start += page.End;
        }
    }

    [Fact]
    [Trait("Category", "Fuzz")]
    public void Documents_amid_log_text_read_as_they_do_alone()
    {
        foreach (int seed in FuzzSeeds.Take(quickCount: 600))
        {
            (string[] documents, string[] around) = RandomLog(seed);
            string log = Interleave(documents, around);
            List<string> alone = [.. documents.Select(document => JsonWriter.ToText(JsonText.Parse(document)))];
            foreach ((string way, List<string> read) in EveryWayToRead(Encoding.UTF8.GetBytes(log), seed, Extract))
                Assert.True(alone.SequenceEqual(read), $"seed {seed}, {way}: {JsonString.Quote(log)}\n{string.Join('\n', read)}");
        }
    }

    [Fact]
    [Trait("Category", "Fuzz")]
    public void An_edit_keeps_the_text_around()
    {
        foreach (int seed in FuzzSeeds.Take(quickCount: 400))
        {
            (string[] documents, string[] around) = RandomLog(seed);
            string expected = Interleave([.. documents.Select(document => Edited.Remove("$..a").On(document))], around);
            using RemoveEdit edit = Edited.Remove("$..a");
            Assert.Equal(expected, TextEditor.Apply(edit, Interleave(documents, around), Extract));
        }
    }

    [Fact]
    [Trait("Category", "Fuzz")]
    public void A_damaged_log_reads_the_same_in_every_way()
    {
        foreach (int seed in FuzzSeeds.Take(quickCount: 1000))
        {
            (string[] documents, string[] around) = RandomLog(seed);
            var mutator = new ByteMutator(new Random(seed));
            byte[] log = mutator.Mutate(mutator.Mutate(Encoding.UTF8.GetBytes(Interleave(documents, around))));

            // Without the switch, a first record makes it JSON Lines, with an error for each other line.
            ReadOptions options = new() { Extract = seed % 4 > 0, Strict = seed % 7 == 0 };
            log = options.Extract ? log : [.. "[0]\n"u8, .. log];
            List<string> whole = Reading.Of(ByteSource.FromUtf8(log), options);
            foreach ((string way, List<string> read) in EveryWayToRead(log, seed, options))
            {
                Assert.True(
                    whole.SequenceEqual(read),
                    $"seed {seed}, {way}: {JsonString.Quote(Encoding.UTF8.GetString(log))}\n{string.Join(' ', whole)}\n{string.Join(' ', read)}");
            }
        }
    }

    // A search that looked ahead without bound would take hours on each of these.
    [Theory]
    [InlineData("[")]
    [InlineData("[]")]
    [InlineData("[1] ")]
    [InlineData("{a:")]
    [InlineData("x [\n")]
    [InlineData("x {\n\n")]
    [InlineData("['")]
    [InlineData("{\\\"")]
    [InlineData("[//x ")]
    [InlineData("[x ")]
    [InlineData("\u001B[")]
    [InlineData("[1,2] x")]
    public void No_repeated_text_makes_the_search_quadratic(string unit)
    {
        using var source = new CountingSpool();
        source.Append("x " + string.Concat(Enumerable.Repeat(unit, 60_000)) + "x\n[7,8]");
        source.Close();
        using var reader = new DocumentReader(source, Extract with { MaxDepth = int.MaxValue });
        for (bool hasMore = true; hasMore;)
            hasMore = Record.Exception(() => hasMore = reader.TryRead(out _)) is InvalidJsonException || hasMore;
        Assert.InRange(source.BytesRead, 0, (100 << 20) + (50 * source.Length));
    }

    private static IEnumerable<(string Way, List<string> Read)> EveryWayToRead(byte[] log, int seed, ReadOptions options)
    {
        ReadOptions small = Reading.Cramped(32 + (seed % 400), options) with { Width = Reading.Widths[seed % Reading.Widths.Length] };
        yield return ("by vectors", Reading.Of(ByteSource.FromUtf8(log), options with { VectorsAfter = 0 }));
        yield return ("in small pages", Reading.Of(ByteSource.FromUtf8(log), small with { SpareCores = 0 }));
        if (seed % 8 == 0)
            yield return ("on several cores", Reading.Of(ByteSource.FromUtf8(log), small with { PageSize = 64, SpareCores = 2 }));
        if (System.Text.Unicode.Utf8.IsValid(log))
            yield return ("piped", Reading.LineByLine(Encoding.UTF8.GetString(log), options));
    }

    // Each document has a member, or two elements that stay: a shorter one could pass for a tag, such as [812].
    private static (string[] Documents, string[] Around) RandomLog(int seed)
    {
        var random = new RandomJson(seed) { Comments = seed % 4 == 0 };
        string lineBreak = seed % 3 == 0 ? "\r\n" : "\n";
        string[] documents = [.. Enumerable.Range(0, 1 + (seed % 12)).Select(_ => Document())];
        string[] around = [.. Enumerable.Range(0, documents.Length + 1).Select(Text)];
        return (documents, around);

        string Document()
        {
            string inner = seed % 2 == 0 && random.OneIn(2) ? random.Text(random.Document(2)) : random.Document(2).ToJsonString();
            return random.OneIn(3) ? $"[1,{inner}]" : $"{{\"r\":{inner}}}";
        }

        string Text(int index) =>
            (index == 0 ? "" : random.Pick(Suffixes) + lineBreak)
            + (random.OneIn(3) ? random.Pick(OtherLines) + lineBreak : "")
            + (index == documents.Length ? "" : random.Pick(Prefixes));
    }

    private static string Interleave(string[] documents, string[] around) =>
        string.Concat(around.Zip(documents.Append(""), (text, document) => text + document));
}
