using JsonPathTools.IO;
using JsonPathTools.Values;

namespace JsonPathTools.Writing;

internal enum RecordFormat
{
    JsonLines,
    JsonArray,
    Csv,
    Tsv,
}

/// <summary>
/// A file of records, written whole or not at all. Parts of it can be written on other threads, and are appended in
/// order. A failure to write is kept for <see cref="Commit"/> to throw, so that it is no error about one record.
/// </summary>
internal sealed class RecordFile : IDisposable
{
    // A smaller part is gathered with its neighbours before it is written.
    private const int LargePart = 64 << 10;

    private readonly string _path;
    private readonly RecordFormat _format;
    private readonly CancellationToken _cancellation;
    private readonly Utf8Buffer _buffer;
    private readonly Stack<Utf8Buffer> _spareBuffers = [];
    private byte[][] _prefixes = [];
    private RecordWriter? _writer;
    private OutputFile? _file;
    private Exception? _failure;
    private bool _isEmpty = true;

    public RecordFile(string fullPath, RecordFormat format, CancellationToken cancellation)
    {
        _path = fullPath;
        _format = format;
        _cancellation = cancellation;
        _buffer = new Utf8Buffer(drain: full => Write(full.Span));
    }

    /// <summary>Whether a file that is read-only, or open for writing elsewhere, is replaced.</summary>
    public bool Force { get; init; }

    /// <summary>Whether text that a spreadsheet would run is written as it is.</summary>
    public bool IsVerbatim { get; init; }

    public bool HasFailed => _failure is not null;

    /// <summary>Writes at the end of the file, on the caller's thread.</summary>
    public RecordWriter Writer => _writer ??= CreateWriter(_buffer);

    /// <summary>What a file's name asks for; null for an extension that is none of these.</summary>
    public static RecordFormat? FormatOf(string path)
    {
        string name = OutputFile.IsGzipName(path) ? Path.GetFileNameWithoutExtension(path) : path;
        return Path.GetExtension(name).ToUpperInvariant() switch
        {
            ".JSONL" or ".NDJSON" => RecordFormat.JsonLines,
            ".JSON" => RecordFormat.JsonArray,
            ".CSV" => RecordFormat.Csv,
            ".TSV" => RecordFormat.Tsv,
            _ => null,
        };
    }

    /// <summary>Opens the file unless it is open. A new one is no more public than its origin.</summary>
    public void Open(string? origin)
    {
        if (_file is not null || HasFailed)
            return;
        try
        {
            _file = new OutputFile(_path, origin, Force, _cancellation);
        }
        catch (Exception failure) when (failure is EditFailedException or IOException or UnauthorizedAccessException)
        {
            _failure = failure;
        }
    }

    /// <summary>Comes once, before any row.</summary>
    public void WriteColumns(string[] names)
    {
        if (_format is RecordFormat.Csv or RecordFormat.Tsv)
            Writer.WriteRow(Array.ConvertAll(names, ComputedValue.Of));
        else
            (_prefixes, _writer) = (JsonRecordWriter.PrefixesOf(names), null);
    }

    /// <summary>A writer for another thread. It is made, and appended, on the caller's.</summary>
    /// <remarks>Old buffers come to lie side by side, and two cores would then fight over one cache line.</remarks>
    public RecordWriter CreatePart() =>
        CreateWriter(_spareBuffers.Count > 0 ? _spareBuffers.Pop().Recycle() : new Utf8Buffer());

    public void Append(RecordWriter part)
    {
        Writer.GuardedCells += part.GuardedCells;
        if (part.Output.Length < LargePart)
        {
            _buffer.Append(part.Output.Span);
            _buffer.DrainIfFull();
        }
        else
        {
            _buffer.Drain();
            Write(part.Output.Span);
        }

        _spareBuffers.Push(part.Output);
    }

    /// <exception cref="EditFailedException">The file could not be written, and is as it was.</exception>
    public void Commit()
    {
        if (_format == RecordFormat.JsonArray)
            _buffer.Append(_isEmpty && _buffer.Length == 0 ? "[]\n"u8 : "\n]\n"u8);
        _buffer.Drain();
        if (_failure is not null)
            throw _failure;
        _file!.Commit();
    }

    public void Dispose() => _file?.Dispose();

    private RecordWriter CreateWriter(Utf8Buffer output) => _format switch
    {
        RecordFormat.Csv => new CsvWriter(output, (byte)',', !IsVerbatim, _cancellation),
        RecordFormat.Tsv => new CsvWriter(output, (byte)'\t', !IsVerbatim, _cancellation),
        _ => new JsonRecordWriter(output, _format == RecordFormat.JsonArray, _prefixes, _cancellation),
    };

    private void Write(ReadOnlySpan<byte> bytes)
    {
        Open(origin: null);
        if (HasFailed || bytes.IsEmpty)
            return;
        try
        {
            // The comma before the first record of an array gives way to the bracket.
            bool opensArray = _isEmpty && _format == RecordFormat.JsonArray;
            _isEmpty = false;
            if (opensArray)
                _file!.Write("["u8);
            _file!.Write(opensArray ? bytes[1..] : bytes);
        }
        catch (EditFailedException failure)
        {
            _failure = failure;
        }
    }
}
