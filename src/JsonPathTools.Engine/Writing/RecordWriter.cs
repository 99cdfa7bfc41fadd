using System.Runtime.CompilerServices;
using System.Text;
using JsonPathTools.Values;

namespace JsonPathTools.Writing;

/// <summary>Writes the records of a file, or of one part of it, into a buffer.</summary>
internal abstract class RecordWriter(Utf8Buffer output)
{
    public Utf8Buffer Output => output;

    /// <summary>How many cells got an apostrophe, so that a spreadsheet does not run them.</summary>
    public long GuardedCells { get; set; }

    public abstract void WriteItem(Node item);

    /// <summary>Takes one cell for each column. The default node is an empty cell.</summary>
    public abstract void WriteRow(ReadOnlySpan<Node> cells);
}

/// <summary>One compact value a line. In an array a comma precedes each, and the file mends the first.</summary>
/// <param name="prefixes">What stands before each cell of a row: see <see cref="PrefixesOf"/>.</param>
internal sealed class JsonRecordWriter(
    Utf8Buffer output, bool isArray, byte[][] prefixes, CancellationToken cancellation) : RecordWriter(output)
{
    private readonly JsonWriter _json =
        new(output, Style.Compact) { KeepsSpelling = true, Cancellation = cancellation };

    public static byte[][] PrefixesOf(string[] columns) =>
        [.. columns.Select((name, i) => Encoding.UTF8.GetBytes($"{(i > 0 ? "," : "")}{JsonString.Quote(name)}:"))];

    [MethodImpl(Hot.Path)]
    public override void WriteItem(Node item)
    {
        StartRecord();
        _json.Write(item);
        EndRecord();
    }

    [MethodImpl(Hot.Path)]
    public override void WriteRow(ReadOnlySpan<Node> cells)
    {
        StartRecord();
        Output.Append((byte)'{');
        for (int i = 0; i < cells.Length; i++)
        {
            Output.Append(prefixes[i]);
            _json.Write(cells[i].Exists ? cells[i] : ComputedValue.Null);
        }

        Output.Append((byte)'}');
        EndRecord();
    }

    [MethodImpl(Hot.Inline)]
    private void StartRecord()
    {
        if (isArray)
            Output.Append(",\n"u8);
    }

    [MethodImpl(Hot.Inline)]
    private void EndRecord()
    {
        if (!isArray)
            Output.Append((byte)'\n');
        Output.DrainIfFull();
    }
}
