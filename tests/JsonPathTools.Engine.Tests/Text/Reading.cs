using System.Text;
using JsonPathTools.Text;
using JsonPathTools.Values;
using JsonPathTools.Writing;

namespace JsonPathTools.Tests.Text;

/// <summary>Reads a text into lines that two readings can be compared by: each document as compact JSON, and each error.</summary>
internal static class Reading
{
    public static readonly ReadOptions Strict = new() { Strict = true };

    public static readonly VectorWidth[] Widths = [.. Enum.GetValues<VectorWidth>().Where(width => width <= VectorWidths.Widest)];

    public static List<string> Of(string text, ReadOptions? options = null) => Of(Encoding.UTF8.GetBytes(text), options);

    public static List<string> Of(byte[] stored, ReadOptions? options = null, Encoding? encoding = null)
    {
        using var source = ByteSource.FromStream(new MemoryStream(stored), encoding);
        return Of(source, options);
    }

    public static List<string> Of(ByteSource source, ReadOptions? options = null)
    {
        using var reader = new DocumentReader(source, options ?? ReadOptions.Default);
        return Drain(reader);
    }

    /// <summary>Reads a text as the pipeline gives it.</summary>
    public static List<string> LineByLine(string text, ReadOptions? options = null, bool throws = false)
    {
        using var piped = new PipedText(options ?? ReadOptions.Default);
        var seen = new List<string>();
        foreach (string line in text.Split('\n'))
        {
            piped.Append(line);
            seen.AddRange(Drain(piped.Reader, throws));
        }

        piped.Close();
        seen.AddRange(Drain(piped.Reader, throws));
        return seen;
    }

    public static InvalidJsonException ErrorOf(string text)
    {
        using var reader = new DocumentReader(ByteSource.FromText(text), ReadOptions.Default);
        return Assert.Throws<InvalidJsonException>(() => Drain(reader, throws: true));
    }

    public static List<string> Drain(DocumentReader reader, bool throws = false)
    {
        var seen = new List<string>();
        while (true)
        {
            try
            {
                if (!reader.TryRead(out Node root))
                    return seen;
                seen.Add(JsonWriter.ToText(root));
            }
            catch (InvalidJsonException error) when (!throws)
            {
                seen.Add($"!{error.Line}:{error.Column}");
            }
            catch (LimitExceededException)
            {
                seen.Add("!limit");
            }
        }
    }

    /// <summary>Options under which a small text is paged, evicted and scanned again as a huge one is.</summary>
    public static ReadOptions Cramped(int pageSize, ReadOptions? options = null) =>
        (options ?? ReadOptions.Default) with { PageSize = pageSize, ResidentPages = 2, VectorsAfter = 0 };
}
