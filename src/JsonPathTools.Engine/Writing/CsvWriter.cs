using System.Buffers.Text;
using System.Runtime.CompilerServices;
using JsonPathTools.Values;

namespace JsonPathTools.Writing;

/// <summary>
/// Writes rows as RFC 4180 has them, with commas or tabs. A cell is quoted only where a reader would otherwise change
/// it. Null is an empty cell, the empty string is <c>""</c>, and a container is compact JSON.
/// </summary>
internal sealed class CsvWriter : RecordWriter
{
    private readonly byte _separator;
    private readonly bool _guardsFormulas;

    // The bytes of a JSON string that cannot be copied into a bare cell. A quote or a control comes with a backslash.
    private readonly bool[] _needsCare = new bool[256];
    private readonly Utf8Buffer _cell = new();
    private readonly JsonWriter _scalars;
    private readonly JsonWriter _containers;

    /// <param name="guardsFormulas">Whether text that a spreadsheet would run gets an apostrophe before it.</param>
    public CsvWriter(Utf8Buffer output, byte separator, bool guardsFormulas, CancellationToken cancellation)
        : base(output)
    {
        _separator = separator;
        _guardsFormulas = guardsFormulas;
        _needsCare['\\'] = _needsCare[';'] = _needsCare[separator] = true;
        _scalars = new JsonWriter(output, Style.Compact);
        _containers = new JsonWriter(_cell, Style.Compact) { Cancellation = cancellation };
    }

    public override void WriteItem(Node item) => WriteRow([item]);

    [MethodImpl(Hot.Path)]
    public override void WriteRow(ReadOnlySpan<Node> cells)
    {
        int start = Output.Length;
        for (int i = 0; i < cells.Length; i++)
        {
            if (i > 0)
                Output.Append(_separator);
            Node cell = cells[i];
            if (cell.Exists && !(cell.TryGetCompactText(out ReadOnlySpan<byte> text) && TryCopyBare(text)))
                WriteCell(cell);
        }

        // Readers pass over a blank line.
        if (cells.Length == 1 && Output.Length == start)
            Output.Append("\"\""u8);
        if (cells.Length > 0)
            Output.Append("\r\n"u8);
        Output.DrainIfFull();
    }

    [MethodImpl(Hot.Inline)]
    private static bool IsFormula(ReadOnlySpan<byte> text) => text switch
    {
        [(byte)'=' or (byte)'@' or (byte)'\t' or (byte)'\r', ..] => true,
        [(byte)'+' or (byte)'-', ..] => !IsNumber(text),
        _ => false,
    };

    private static bool IsNumber(ReadOnlySpan<byte> text) =>
        (char.IsAsciiDigit((char)text[^1]) || text[^1] == '.')
        && Utf8Parser.TryParse(text, out double _, out int used)
        && used == text.Length;

    // Most cells are a number, or a short word that needs no quotes and no guard, and their text is all that it takes.
    [MethodImpl(Hot.Inline)]
    private bool TryCopyBare(ReadOnlySpan<byte> text)
    {
        if (text[0] is (byte)'{' or (byte)'[' or (byte)'n')
            return false;
        if (text[0] == '"')
        {
            text = text[1..^1];
            if (text.IsEmpty || !char.IsAsciiLetterOrDigit((char)text[0]) || text[^1] == ' ')
                return false;
        }

        bool[] needsCare = _needsCare;
        Span<byte> target = Output.Reserve(text.Length)[..text.Length];
        for (int i = 0; i < text.Length; i++)
        {
            byte unit = text[i];
            if (needsCare[unit])
                return false;
            target[i] = unit;
        }

        Output.Length += text.Length;
        return true;
    }

    [MethodImpl(Hot.Loop)]
    private void WriteCell(Node value)
    {
        JsonType type = value.Type;
        if (type == JsonType.String)
        {
            WriteString(value.TryGetUtf8(out ReadOnlySpan<byte> content) ? content : Unescape(value));
        }
        else if (type >= JsonType.Array)
        {
            _cell.Length = 0;
            _containers.Write(value);
            WriteText(_cell.Span, isGuarded: false);
        }
        else if (type != JsonType.Null)
        {
            _scalars.Write(value);
        }
    }

    private ReadOnlySpan<byte> Unescape(Node value)
    {
        _cell.Length = 0;
        if (!StringBytes.TryAppend(value, _cell))
            _cell.Append(value.GetString());
        return _cell.Span;
    }

    [MethodImpl(Hot.Inline)]
    private void WriteString(ReadOnlySpan<byte> text)
    {
        bool isGuarded = _guardsFormulas && IsFormula(text);
        if (isGuarded)
            GuardedCells++;
        WriteText(text, isGuarded);
    }

    [MethodImpl(Hot.Path)]
    private void WriteText(ReadOnlySpan<byte> text, bool isGuarded)
    {
        if (!isGuarded && !NeedsQuotes(text))
        {
            Output.Append(text);
            return;
        }

        Output.Append(isGuarded ? "\"'"u8 : "\""u8);
        Span<byte> target = Output.Reserve(text.Length + text.Count((byte)'"') + 1);
        int written = 0;
        foreach (byte unit in text)
        {
            // A second quote is always written, and only counts after a first, which spares a branch.
            target[written] = unit;
            target[written + 1] = (byte)'"';
            written += unit == '"' ? 2 : 1;
        }

        Output.Length += written;
        Output.Append((byte)'"');
    }

    // Import-Csv trims the blanks around a bare cell, and some readers take # for a comment. Where a spreadsheet
    // splits at semicolons, one in a bare cell would start a new cell, which could be a formula.
    [MethodImpl(Hot.Inline)]
    private bool NeedsQuotes(ReadOnlySpan<byte> text)
    {
        if (text is [] or [(byte)' ' or (byte)'#', ..] or [.., (byte)' '] or [0xEF, 0xBB, 0xBF, ..])
            return true;
        foreach (byte unit in text)
        {
            if (unit <= ';' && (unit is < (byte)' ' or (byte)'"' or (byte)';' || unit == _separator))
                return true;
        }

        return false;
    }
}
