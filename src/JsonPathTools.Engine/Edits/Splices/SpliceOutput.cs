using System.Text;

namespace JsonPathTools.Edits;

/// <summary>Takes the next piece of an edited text, as UTF-8.</summary>
internal delegate void ByteSink(ReadOnlySpan<byte> bytes);

/// <summary>Takes the changes to a text, in order from its start to its end.</summary>
internal abstract class SpliceOutput
{
    /// <summary>Drops a range of the source; what is written next takes its place.</summary>
    public abstract void Cut(long start, long end);

    /// <summary>Writes a range of the source, from anywhere in it.</summary>
    public abstract void Copy(long start, long end);

    public abstract void Write(ReadOnlySpan<char> text);

    public void Write(Gap gap)
    {
        foreach (Trivia piece in gap)
            Write(piece.Text);
    }
}

/// <summary>Holds the changes to a part of a text that is not written where it stands.</summary>
internal sealed class SpliceList(TextWindow source) : SpliceOutput
{
    private readonly List<(long Start, long End, StringBuilder Text)> _splices = [];

    public override void Cut(long start, long end) => _splices.Add((start, end, new StringBuilder()));

    public override void Copy(long start, long end) => Write(source.GetString(start, end));

    public override void Write(ReadOnlySpan<char> text) => _splices[^1].Text.Append(text);

    public List<Splice> ToList() => _splices.ConvertAll(each => new Splice(each.Start, each.End, each.Text.ToString()));

    /// <summary>A range of the source that holds all the changes, with them made.</summary>
    public string ApplyTo(long start, long end)
    {
        var text = new StringBuilder();
        foreach ((long cutStart, long cutEnd, StringBuilder replacement) in _splices)
        {
            text.Append(source.GetString(start, cutStart)).Append(replacement);
            start = cutEnd;
        }

        return text.Append(source.GetString(start, end)).ToString();
    }
}
